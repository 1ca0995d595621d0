package io.extremum.problem.nlp;

import java.util.List;

/** Problems that between them take the usual paths: dense and sparse, bounds, equations, inequalities, a QP, a file. */
final class WarmUp {
    static final List<String> BODIES = List.of("""
            {"variables": {"x": {"size": 4, "lower": 1, "upper": 5, "start": [1, 5, 5, 1]}},
             "minimize": "x[0]*x[3]*(x[0] + x[1] + x[2]) + x[2]",
             "constraints": ["prod(x[i] for i in 0..3) >= 25", "sum(x[i]^2 for i in 0..3) == 40"]}""", """
            {"variables": {"x": {"size": 12, "start": -1.2}},
             "minimize": "sum(100*(x[i+1] - x[i]^2)^2 + (1 - x[i])^4 + cos(x[i])/9 for i in 0..10)"}""", """
            {"variables": {"y": {"size": 61, "lower": -3}, "u": {"size": 60, "lower": 0.01, "start": 1}},
             "maximize": "sum(log(u[i]) - exp(y[i]) - sqrt(u[i])*sin(i)/4 for i in 0..59)",
             "constraints": ["y[0] == 1", "y[i+1] == y[i] + (u[i] - y[i]^3)/(9 + u[i]) for i in 0..59",
                             "-1 <= y[i]*u[i]^1.5 <= 2 for i in 0..59"]}""", """
            {"variables": {"x": {"size": 8, "lower": 0}},
             "minimize": "sum((x[i] - x[i+1] - 1)^2 for i in 0..6) + x[0]^2",
             "constraints": ["sum(x[i] for i in 0..7) == 5", "x[0] - x[7] <= 2"]}""", """
            g3 1 1 0
            2 1 1 0 0
            1 1
            0 0
            2 2 2
            0 0 0 1
            0 0 0 0 0
            2 2
            0 0
            0 0 0 0 0
            C0
            o0
            o5
            v0
            n2
            o44
            v1
            O0 1
            o2
            v0
            v1
            x1
            0 0.5
            r
            1 4
            b
            2 0
            0 0 9
            k1
            1
            J0 2
            0 0
            1 0
            G0 2
            0 1
            1 0
            """);

    private WarmUp() {}
}

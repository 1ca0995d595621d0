package io.extremum.engine.nonlinear.formula;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.KinkLifter;
import io.extremum.engine.expression.KinkLifter.Slack;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A model whose abs, max and min have become slacks wherever that keeps the optimum. All that is added comes last. */
public final class Epigraph {
    private Epigraph() {}

    /** Empty if the model has no kink that can be removed. */
    public static Optional<FormulaModel> of(FormulaModel model) {
        if (IntStream.range(0, model.graph().size())
                .noneMatch(node -> KinkLifter.isKink(model.graph().op(node)))) {
            return Optional.empty();
        }
        Graph graph = model.graph().copy();
        KinkLifter lifter = new KinkLifter(graph, kink -> true);
        int objective = lifter.lift(model.objective(), model.maximize() ? -1 : 1);
        Bounded own = model.rows();
        int[] rows = new int[own.count()];
        Arrays.setAll(rows, i -> lifter.lift(own.nodes()[i], KinkLifter.signOf(own.lower()[i], own.upper()[i])));
        List<Slack> slacks = lifter.slacks();
        if (slacks.isEmpty()) {
            return Optional.empty();
        }
        int[] excesses = slacks.stream()
                .flatMapToInt(slack -> IntStream.of(slack.first(), slack.second())
                        .map(side -> graph.scale(slack.sign(), graph.subtract(side, slack.node()))))
                .toArray();
        int[] variables = join(
                model.variables().nodes(), slacks.stream().mapToInt(Slack::node).toArray());
        IntFunction<String> names =
                k -> "an operand of " + graph.op(slacks.get(k).kink()).label();
        return Optional.of(new FormulaModel(
                graph,
                extended(model.variables(), variables, Double.POSITIVE_INFINITY, names),
                join(model.start(), kinksAtStart(model, slacks)),
                objective,
                model.maximize(),
                extended(own, join(rows, excesses), 0, row -> names.apply(row / 2))));
    }

    private static double[] kinksAtStart(FormulaModel model, List<Slack> slacks) {
        Subgraph kinks = Subgraph.of(
                model.graph(),
                model.variables().nodes(),
                slacks.stream().mapToInt(Slack::kink).toArray());
        double[] values = kinks.values(model.startWithinBounds());
        return IntStream.range(0, slacks.size())
                .mapToDouble(k -> values[kinks.root(k)])
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
    }

    private static Bounded extended(Bounded own, int[] nodes, double upper, IntFunction<String> names) {
        int added = nodes.length - own.count();
        return new Bounded(
                nodes,
                join(own.lower(), Vectors.filled(added, Double.NEGATIVE_INFINITY)),
                join(own.upper(), Vectors.filled(added, upper)),
                k -> k < own.count() ? own.name(k) : names.apply(k - own.count()));
    }

    private static int[] join(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}

package io.extremum.problem.qp;

import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.ProblemKind;
import io.extremum.problem.convex.Model;
import io.extremum.problem.convex.Models;
import io.extremum.problem.convex.ProgramRequest;
import io.extremum.problem.convex.ProgramResult;
import io.extremum.problem.convex.Programs;
import io.extremum.problem.formula.FormulaProblem.Form;
import java.util.List;

public final class QpKind implements ProblemKind<ProgramRequest, QpOptions, ProgramResult> {

    @Override
    public String name() {
        return "qp";
    }

    @Override
    public String summary() {
        return "A quadratic objective under linear constraints, in formulas, as matrices, or as a QPS or LP file.";
    }

    @Override
    public Class<ProgramRequest> requestType() {
        return ProgramRequest.class;
    }

    @Override
    public Class<QpOptions> optionsType() {
        return QpOptions.class;
    }

    @Override
    public Class<ProgramResult> resultType() {
        return ProgramResult.class;
    }

    @Override
    public Prepared<ProgramResult> prepare(ProgramRequest request, Context<QpOptions> context) {
        return prepareModel(Models.of(request, Form.QUADRATIC, context.limits()), context);
    }

    @Override
    public Prepared<ProgramResult> prepareFile(byte[] file, Context<QpOptions> context) {
        return prepareModel(Models.ofFile(file, Form.QUADRATIC, context.limits()), context);
    }

    private static Prepared<ProgramResult> prepareModel(Model model, Context<QpOptions> context) {
        Programs.requireConvexIfInteger(model);
        return Programs.prepare(model, context.options().settings(), context);
    }

    @Override
    public List<String> fileFormats() {
        return Models.FILE_FORMATS;
    }

    @Override
    public List<String> warmUpBodies() {
        return List.of("""
                {"variables": {"x": {"size": 12, "lower": 0, "upper": 9}},
                 "minimize": "sum((x[i] - i)^2 + (x[i+1] - x[i])^2 for i in 0..10)",
                 "constraints": {"link": "2*x[i] + x[i+1] + 3*x[i+2] <= 10 + i for i in 0..9",
                                 "total": "sum(x[i] for i in 0..11) == 20"}}""", """
                {"matrix": {"Q": [[4, 1], [1, 2]], "c": [-3, -2], "A": [[1, 2]], "rowUpper": [1], "lower": 0}}""", """
                min - x - y + [ 2 x^2 + x * y + 4 y^2 ] / 2
                st
                 a: x + y >= 1
                end""");
    }
}

package io.extremum.problem.convex;

import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Result;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Puts a solution into the user's names. */
final class Results {
    private Results() {}

    static Result<ProgramResult> of(Model model, QuadraticProgram program, ConvexSolution solution) {
        double[] activities = new double[program.rowCount()];
        program.a().addProduct(1, solution.x(), activities);
        double[] slacks = new double[activities.length];
        for (int i = 0; i < slacks.length; i++) {
            slacks[i] = Math.min(activities[i] - program.rowLower()[i], program.rowUpper()[i] - activities[i]);
        }
        keepTighterOfTwoRows(model.secondRows(), activities, slacks);
        boolean hasNoOptimum = solution.status() == Status.INFEASIBLE || solution.status() == Status.UNBOUNDED;
        Certificate proof = solution.certificate();
        NamedCertificate certificate = proof == null ? null : NamedCertificate.of(proof, model);
        ProgramResult details = new ProgramResult(
                model.variables().shape(solution.x()),
                hasNoOptimum ? null : model.rows().shape(solution.rowDuals()),
                hasNoOptimum ? null : model.variables().shape(solution.reducedCosts()),
                model.rows().shape(activities),
                model.rows().shape(slacks),
                certificate);
        return new Result<>(
                solution.status(),
                solution.message() + place(certificate),
                solution.method(),
                hasNoOptimum ? null : solution.objective(),
                solution.residuals(),
                solution.iterations(),
                solution.warnings(),
                details);
    }

    private static void keepTighterOfTwoRows(BitSet secondRows, double[] activities, double[] slacks) {
        for (int row = secondRows.nextSetBit(0); row >= 0; row = secondRows.nextSetBit(row + 1)) {
            int looser = slacks[row] < slacks[row - 1] ? row - 1 : row;
            activities[looser] = 0;
            slacks[looser] = 0;
        }
    }

    private static String place(@Nullable NamedCertificate certificate) {
        if (certificate == null) {
            return "";
        }
        String name = certificate.variable() != null ? certificate.variable() : certificate.constraint();
        return name == null ? "" : ", in " + Suggestions.quote(name);
    }
}

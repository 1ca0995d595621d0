package io.extremum.benchmark.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.format.mps.MpsReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** ojAlgo as a {@link Peer}. Building its model is not timed. */
public final class OjAlgoPeer {
    private OjAlgoPeer() {}

    public static void main(String[] arguments) throws IOException {
        BufferedReader files = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        System.out.println("answer");
        for (String file = files.readLine(); file != null; file = files.readLine()) {
            System.out.println(answer(
                    MpsReader.read(Files.readAllBytes(Path.of(file))).program().asMinimization()));
        }
    }

    private static String answer(QuadraticProgram program) {
        double shortest = Double.POSITIVE_INFINITY;
        double objective = Double.NaN;
        double spent = 0;
        for (int run = 0; run < Timing.RUNS && spent < Timing.ENOUGH_SECONDS; run++) {
            ExpressionsBasedModel model = model(program);
            long begun = System.nanoTime();
            Optimisation.Result result = model.minimise();
            double seconds = (System.nanoTime() - begun) * 1e-9;
            if (!result.getState().isOptimal()) {
                return "answer";
            }
            objective = program.objective(result.toRawCopy1D());
            shortest = Math.min(shortest, seconds);
            spent += seconds;
        }
        return "answer " + shortest + " " + objective;
    }

    private static ExpressionsBasedModel model(QuadraticProgram program) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression objective = model.addExpression("objective").weight(1);
        Expression[] rows = new Expression[program.rowCount()];
        for (int j = 0; j < program.variableCount(); j++) {
            bound(model.addVariable("x" + j), program.lower()[j], program.upper()[j]);
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i] = model.addExpression("row" + i);
            bound(rows[i], program.rowLower()[i], program.rowUpper()[i]);
        }
        SparseMatrix a = program.a();
        SparseMatrix q = program.q();
        for (int j = 0; j < program.variableCount(); j++) {
            objective.set(j, program.c()[j]);
            for (int p = a.start()[j]; p < a.start()[j + 1]; p++) {
                rows[a.index()[p]].set(j, a.value()[p]);
            }
            for (int p = q.start()[j]; p < q.start()[j + 1]; p++) {
                objective.set(q.index()[p], j, q.value()[p] / 2);
            }
        }
        return model;
    }

    private static void bound(ModelEntity<?> entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(lower);
        }
        if (Double.isFinite(upper)) {
            entity.upper(upper);
        }
    }
}

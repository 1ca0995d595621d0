package io.extremum.engine.leastsquares.formula;

import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.BatchEvaluator;
import io.extremum.engine.leastsquares.model.ResidualModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A residual for each row of a table, from one expression and its gradient. */
public final class TemplateResiduals extends FormulaResiduals {
    private final Template template;
    private final Lazy<BatchEvaluator> sharedValues;
    private final Lazy<BatchEvaluator> sharedDerivatives;
    private final double[][] outputs;
    private @Nullable BatchEvaluator values;
    private @Nullable BatchEvaluator derivatives;

    public static ResidualModel of(Template template, double dataNorm, IntFunction<String> rowNames) {
        Graph graph = template.graph();
        int root = template.root();
        Lazy<BatchEvaluator> derivatives = new Lazy<>(graph, () -> {
            int[] gradient = Derivatives.gradient(graph, root, template.parameters());
            return template.evaluator(IntStream.concat(IntStream.of(root), Arrays.stream(gradient))
                    .toArray());
        });
        Traits traits = Traits.of(graph, template.parameters(), new int[] {root}, dataNorm, rowNames);
        return new TemplateResiduals(template, traits, new Lazy<>(graph, () -> template.evaluator(root)), derivatives);
    }

    private TemplateResiduals(
            Template template, Traits traits, Lazy<BatchEvaluator> values, Lazy<BatchEvaluator> derivatives) {
        super(traits);
        this.template = template;
        sharedValues = values;
        sharedDerivatives = derivatives;
        outputs = new double[1 + traits.parameterCount()][];
    }

    @Override
    public int rowCount() {
        return template.rows();
    }

    @Override
    public void evaluate(int block, double[] x, double[] residuals, double @Nullable [][] jacobian) {
        outputs[0] = residuals;
        BatchEvaluator evaluator;
        if (jacobian == null) {
            values = values == null ? sharedValues.get().fork() : values;
            evaluator = values;
        } else {
            derivatives = derivatives == null ? sharedDerivatives.get().fork() : derivatives;
            evaluator = derivatives;
            System.arraycopy(jacobian, 0, outputs, 1, jacobian.length);
        }
        evaluator.evaluate(x, template.columns(), blockStart(block), blockSize(block), outputs, 0);
    }

    @Override
    public ResidualModel fork() {
        return new TemplateResiduals(template, traits, sharedValues, sharedDerivatives);
    }

    @Override
    OptionalInt firstFailure(double[] x) {
        double[] residuals = new double[BLOCK_ROWS];
        double[][] jacobian = new double[x.length][BLOCK_ROWS];
        for (int block = 0; block < blockCount(); block++) {
            evaluate(block, x, residuals, jacobian);
            for (int i = 0; i < blockSize(block); i++) {
                double sum = residuals[i];
                for (double[] column : jacobian) {
                    sum += column[i];
                }
                if (!Double.isFinite(sum)) {
                    return OptionalInt.of(blockStart(block) + i);
                }
            }
        }
        return OptionalInt.empty();
    }

    @Override
    Optional<String> explainRow(double[] x, int row) {
        return template.explain(x, row);
    }
}

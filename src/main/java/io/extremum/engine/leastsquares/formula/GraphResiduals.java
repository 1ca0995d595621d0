package io.extremum.engine.leastsquares.formula;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.leastsquares.residuals.Matrices;
import io.extremum.engine.leastsquares.residuals.StackedResiduals;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Residuals that are each an expression of their own. All are evaluated at once, and blocks are served from that. */
public final class GraphResiduals extends FormulaResiduals {
    /** With few parameters, passes for second derivatives visit each block at many points, so blocks must stand alone. */
    private static final int MOST_PARAMETERS_TO_SPLIT = 100;

    private final GraphRows rows;
    private @Nullable Snapshot values;
    private @Nullable Snapshot derivatives;

    private record Snapshot(
            double[] x, double[] residuals, @Nullable SparseMatrix byRows) {}

    public static ResidualModel of(
            Graph graph,
            int[] parameters,
            int[] roots,
            double dataNorm,
            IntFunction<String> rowNames,
            long memoryBytes) {
        int size = parameters.length <= MOST_PARAMETERS_TO_SPLIT ? BLOCK_ROWS : roots.length;
        List<ResidualModel> parts = new ArrayList<>();
        for (int from = 0; from < roots.length; from += size) {
            int first = from;
            int[] some = Arrays.copyOfRange(roots, from, Math.min(roots.length, from + size));
            Traits traits =
                    Traits.of(graph, parameters, some, from == 0 ? dataNorm : 0, row -> rowNames.apply(first + row));
            parts.add(new GraphResiduals(new GraphRows(graph, parameters, some, memoryBytes), traits));
        }
        return StackedResiduals.of(parts);
    }

    private GraphResiduals(GraphRows rows, Traits traits) {
        super(traits);
        this.rows = rows;
    }

    @Override
    public int rowCount() {
        return rows.roots.length;
    }

    @Override
    public void evaluate(int block, double[] x, double[] residuals, double @Nullable [][] jacobian) {
        Snapshot at = jacobian == null ? values : derivatives;
        if (at == null || !Arrays.equals(at.x, x)) {
            at = new Snapshot(
                    x.clone(),
                    rows.values(x),
                    jacobian == null ? null : rows.jacobian(x).transpose());
            values = jacobian == null ? at : values;
            derivatives = jacobian == null ? derivatives : at;
        }
        System.arraycopy(at.residuals, blockStart(block), residuals, 0, blockSize(block));
        if (jacobian != null) {
            Matrices.scatter(Objects.requireNonNull(at.byRows), blockStart(block), blockSize(block), jacobian);
        }
    }

    @Override
    public Optional<SparseMatrix> sparseJacobian(double[] x) {
        return Optional.of(rows.jacobian(x));
    }

    @Override
    public ResidualModel fork() {
        return new GraphResiduals(rows.fork(), traits);
    }

    @Override
    OptionalInt firstFailure(double[] x) {
        double[] sums = rows.values(x);
        rows.jacobian(x).addProduct(1, Vectors.filled(x.length, 1), sums);
        return IntStream.range(0, sums.length)
                .filter(row -> !Double.isFinite(sums[row]))
                .findFirst();
    }

    @Override
    Optional<String> explainRow(double[] x, int row) {
        return new Template(rows.graph, rows.parameters, rows.roots[row], new int[0], new double[0][], 1).explain(x, 0);
    }
}

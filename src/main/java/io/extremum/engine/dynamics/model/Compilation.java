package io.extremum.engine.dynamics.model;

import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.SparseNodes;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The code of a function and its derivatives, which its forks share. Each part is made when first asked for. */
final class Compilation {
    /** Code that writes a sparse matrix's entries in the order of its pattern. */
    record MatrixCode(SparseMatrix pattern, Evaluator entries) {
        MatrixCode fork() {
            return new MatrixCode(pattern.withValues(new double[pattern.entryCount()]), entries.fork());
        }
    }

    private final DynamicModel model;
    private final Graph graph;
    private final int[] outputs;
    private final boolean isFrozen;
    private @Nullable Evaluator values;
    private @Nullable Evaluator switches;
    private @Nullable MatrixCode jacobian;
    private @Nullable MatrixCode hessian;

    Compilation(DynamicModel model, int[] outputs, boolean isFrozen) {
        this.model = model;
        this.outputs = outputs.clone();
        this.isFrozen = isFrozen;
        graph = model.graph();
    }

    DynamicModel model() {
        return model;
    }

    int size() {
        return outputs.length;
    }

    boolean isFrozen() {
        return isFrozen;
    }

    Evaluator values() {
        synchronized (graph) {
            if (values == null) {
                values = Evaluator.of(graph, model.variableNodes(), outputs);
            }
            return values.fork();
        }
    }

    Evaluator switches() {
        synchronized (graph) {
            if (switches == null) {
                switches = Evaluator.of(
                        graph, model.variableNodes(), model.branches().switches());
            }
            return switches.fork();
        }
    }

    MatrixCode jacobian() {
        synchronized (graph) {
            if (jacobian == null) {
                jacobian = code(Derivatives.jacobian(graph, outputs, differentiated()), model.variableNodes());
            }
            return jacobian.fork();
        }
    }

    /** The upper triangle of the weighted sum of Hessians; its code reads the variables and then the weights. */
    MatrixCode hessian() {
        synchronized (graph) {
            if (hessian == null) {
                int[] weights = graph.inputs(outputs.length);
                hessian = code(
                        Derivatives.hessian(graph, outputs, weights, differentiated()),
                        DynamicModel.join(model.variableNodes(), weights));
            }
            return hessian.fork();
        }
    }

    private MatrixCode code(SparseNodes matrix, int[] inputs) {
        return new MatrixCode(matrix.pattern(), Evaluator.of(graph, inputs, matrix.nodes()));
    }

    /** A column for each variable up to the time. Those that need no derivative get an input that occurs nowhere. */
    private int[] differentiated() {
        int[] columns = Arrays.copyOf(model.variableNodes(), model.timeIndex() + 1);
        for (int k = 0; k < model.parameterCount(); k++) {
            if (!model.parameters().get(k).isDifferentiated()) {
                columns[model.parameterIndex(k)] = graph.input();
            }
        }
        if (!isFrozen) {
            columns[model.timeIndex()] = graph.input();
        }
        return columns;
    }
}

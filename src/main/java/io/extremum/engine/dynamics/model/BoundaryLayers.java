package io.extremum.engine.dynamics.model;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Thin layers in which jumps become straight ramps. Where the rates on both sides point at a switch, as with dry friction,
 * the solution slides along it. In a layer it settles at the blend of the two sides that keeps it there, which tends to
 * Filippov's solution as the layer gets thinner. The layered model is stiff.
 *
 * @param jumps the nodes of the signs and conditions
 * @param ramps what replaces each
 */
public record BoundaryLayers(int[] jumps, int[] ramps) {
    /** A thinner layer, relative to its function's size, would drown in rounding. */
    private static final double THINNEST = 1e-10;
    /** A function whose terms vanish on the switch takes its size from how far it moves in this share of the time. */
    private static final double TIME_SHARE = 1e-3;

    private static final double LEAST_CLOCK_TICKS = 1e3;
    private static final double NEARNESS = 1e-7;

    /** Layers around the jumps on which the point lies; {@code duration} is that of the whole integration. */
    public static BoundaryLayers around(DynamicModel model, Point point, double tolerance, double duration) {
        Graph graph = model.graph();
        int[] unknowns = Arrays.copyOf(model.variableNodes(), model.unknownCount());
        Subgraph part = Subgraph.of(graph, unknowns, DynamicModel.join(model.rates(), model.residuals()));
        int[] lastInput = part.lastInputs();
        int[] candidates = IntStream.range(0, part.size())
                .filter(k -> part.op(k).isStep() && lastInput[k] >= 0)
                .map(part::node)
                .toArray();
        ModelFunction functions =
                model.function(Arrays.stream(candidates).map(graph::left).toArray());
        double[] levels = new double[candidates.length];
        functions.evaluate(point, levels);
        functions.linearize(point);
        double[] rateJumps = rateJumps(model, point, candidates);
        double[] terms = weigh(functions.jacobian(), point.values());
        double[] speeds = weigh(functions.jacobian(), rateJumps);
        double thickness = Math.max(THINNEST, tolerance);
        IntStream.Builder jumps = IntStream.builder();
        IntStream.Builder ramps = IntStream.builder();
        for (int k = 0; k < candidates.length; k++) {
            double size = terms[k] + speeds[k] * TIME_SHARE * duration;
            size = size > 0 && speeds[k] > 0 ? size : Math.max(size, TIME_SHARE);
            double least = speeds[k] * LEAST_CLOCK_TICKS * Math.ulp(point.time());
            if (Math.abs(levels[k]) <= NEARNESS * size + least) {
                jumps.add(candidates[k]);
                ramps.add(ramp(graph, candidates[k], thickness * size + least));
            }
        }
        return new BoundaryLayers(jumps.build().toArray(), ramps.build().toArray());
    }

    public boolean isEmpty() {
        return jumps.length == 0;
    }

    /** How far each rate moves when all the jumps go from off to on; 0 where that is undefined. */
    private static double[] rateJumps(DynamicModel model, Point point, int[] jumps) {
        Subgraph rates = Subgraph.of(model.graph(), DynamicModel.join(model.variableNodes(), jumps), model.rates());
        double[] inputs = Arrays.copyOf(point.values(), model.variableCount() + jumps.length);
        double[] off = rates.values(inputs);
        Arrays.fill(inputs, model.variableCount(), inputs.length, 1);
        double[] on = rates.values(inputs);
        return IntStream.range(0, model.stateCount())
                .mapToDouble(i -> on[rates.root(i)] - off[rates.root(i)])
                .map(change -> Double.isFinite(change) ? change : 0)
                .toArray();
    }

    /** |J| |x|, over the leading columns that x covers. */
    private static double[] weigh(SparseMatrix jacobian, double[] x) {
        double[] sums = new double[jacobian.rows()];
        for (int column = 0; column < Math.min(x.length, jacobian.columns()); column++) {
            for (int p = jacobian.start()[column]; p < jacobian.start()[column + 1]; p++) {
                sums[jacobian.index()[p]] += Math.abs(jacobian.value()[p] * x[column]);
            }
        }
        return sums;
    }

    private static int ramp(Graph graph, int jump, double halfWidth) {
        int scaled = graph.scale(1 / halfWidth, graph.left(jump));
        int sign = graph.apply(Op.MAX, graph.apply(Op.MIN, scaled, Graph.ONE), Graph.MINUS_ONE);
        return graph.op(jump) == Op.SIGN ? sign : graph.scale(0.5, graph.add(Graph.ONE, sign));
    }
}

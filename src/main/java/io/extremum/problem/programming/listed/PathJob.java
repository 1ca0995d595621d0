package io.extremum.problem.programming.listed;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.control.bellman.model.BellmanMethod;
import io.extremum.engine.control.bellman.paths.Network;
import io.extremum.engine.control.bellman.paths.PathCheck;
import io.extremum.engine.control.bellman.paths.PathTree;
import io.extremum.engine.control.bellman.paths.ShortestPaths;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import io.extremum.problem.Result;
import io.extremum.problem.programming.model.ArcGraph;
import io.extremum.problem.programming.model.DynamicProgrammingOptions;
import io.extremum.problem.programming.model.DynamicProgrammingResult;
import io.extremum.problem.programming.model.Label;
import io.extremum.problem.table.TableSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shortest paths, from the arcs by name to the route by name. */
public final class PathJob {
    private static final int NO_START = -1;
    /** Sums of costs must not overflow. */
    private static final double LARGEST_COST = 1e290;

    private final Numbering nodes = new Numbering();
    private final Network network;
    private final int start;
    private final BellmanMethod method;
    private final Context<DynamicProgrammingOptions> context;

    public static Prepared<DynamicProgrammingResult> prepare(
            ArcGraph graph, TableSource table, Context<DynamicProgrammingOptions> context) {
        Listing<ArcGraph.GraphArc> arcs = Listing.arcs(graph, table, context.limits());
        PathJob job = new PathJob(graph, arcs, context);
        List<String> warnings = new ArrayList<>(arcs.warnings());
        job.nodes.lookAlikes("nodes").ifPresent(warnings::add);
        return new Prepared<>(Map.of("nodes", job.nodes.count(), "arcs", job.network.arcCount()), warnings, job::solve);
    }

    private PathJob(ArcGraph graph, Listing<ArcGraph.GraphArc> arcs, Context<DynamicProgrammingOptions> context) {
        this.context = context;
        int ways = Boolean.FALSE.equals(graph.directed()) ? 2 : 1;
        int[] from = new int[ways * arcs.rows().size()];
        int[] to = new int[from.length];
        double[] cost = new double[from.length];
        for (int k = 0; k < from.length; k++) {
            ArcGraph.GraphArc arc = arcs.rows().get(k / ways);
            if (!(Math.abs(arc.cost()) <= LARGEST_COST)) {
                throw arcs.faultIn(k / ways, "the cost is too large; leave out an arc that must not be taken");
            }
            boolean isBack = k % ways == 1;
            from[k] = nodes.add((isBack ? arc.to() : arc.from()).text());
            to[k] = nodes.add((isBack ? arc.from() : arc.to()).text());
            cost[k] = arc.cost();
        }
        network = new Network(
                nodes.count(), from, to, cost, nodes.require(graph.to().text(), "node", "/graph/to"));
        Label first = graph.from();
        start = first == null ? NO_START : nodes.require(first.text(), "node", "/graph/from");
        List<BellmanMethod> able = network.methods();
        String trait = switch (requireNonNullElse(context.options().method(), BellmanMethod.AUTO)) {
            case DIJKSTRA -> "a graph with negative costs";
            case BACKWARD_INDUCTION -> "a graph with cycles";
            default -> "a graph";
        };
        BellmanMethod asked = context.options().methodAmong(able, trait);
        method = asked == BellmanMethod.AUTO ? able.get(0) : asked;
    }

    private Result<DynamicProgrammingResult> solve(Budget budget) {
        PathTree tree = ShortestPaths.solve(network, method, budget).orElse(null);
        if (tree == null) {
            return new Result<>(
                    budget.reason(),
                    "Stopped before the paths were found.",
                    method,
                    null,
                    null,
                    0,
                    List.of(),
                    DynamicProgrammingResult.EMPTY);
        }
        Residuals residuals = PathCheck.of(network, tree);
        double cost = start == NO_START ? Arrays.stream(tree.costs()).min().orElseThrow() : tree.costs()[start];
        Status status = residuals.earned(context.tolerance(), Status.NUMERICAL_FAILURE);
        if (status == Status.OPTIMAL && Double.isInfinite(cost)) {
            status = cost > 0 ? Status.INFEASIBLE : Status.UNBOUNDED;
        }
        boolean hasOtherCycle = status != Status.UNBOUNDED
                && Arrays.stream(tree.costs()).anyMatch(each -> each == Double.NEGATIVE_INFINITY);
        Double objective = start == NO_START || Double.isInfinite(cost) ? null : cost;
        budget.record(requireNonNullElse(objective, Double.NaN), residuals.primal(), residuals.dual(), 0, Map.of());
        return new Result<>(
                status,
                messageOf(status),
                method,
                objective,
                residuals,
                0,
                hasOtherCycle
                        ? List.of(
                                "some nodes, but not the start, can reach a cycle of negative cost; their values are null")
                        : List.of(),
                DynamicProgrammingResult.ofGraph(route(tree, status), values(tree)));
    }

    private static String messageOf(Status status) {
        return switch (status) {
            case OPTIMAL -> "No arc offers a cheaper way to the target.";
            case INFEASIBLE -> "No path leads from the start to the target.";
            case UNBOUNDED ->
                "A cycle of negative cost lies on the way to the target, so the cost falls without limit.";
            default -> "Rounding keeps the costs from meeting Bellman's equation within the tolerance.";
        };
    }

    private @Nullable List<String> route(PathTree tree, Status status) {
        int first = start != NO_START
                ? start
                : IntStream.range(0, nodes.count())
                        .filter(node -> tree.costs()[node] == Double.NEGATIVE_INFINITY)
                        .findFirst()
                        .orElse(NO_START);
        return first == NO_START || status == Status.INFEASIBLE
                ? null
                : Arrays.stream(tree.route(network, first))
                        .mapToObj(nodes::name)
                        .toList();
    }

    private @Nullable Map<String, DynamicProgrammingResult.NodeValue> values(PathTree tree) {
        if (context.options().tables() == DynamicProgrammingOptions.ReturnedTables.NONE) {
            return null;
        }
        Map<String, DynamicProgrammingResult.NodeValue> values = new LinkedHashMap<>();
        for (int node = 0; node < nodes.count(); node++) {
            int arc = tree.arcs()[node];
            values.put(
                    nodes.name(node),
                    new DynamicProgrammingResult.NodeValue(
                            tree.costs()[node], arc == Network.NO_ARC ? null : nodes.name(network.head(arc))));
        }
        return values;
    }
}

package io.extremum.problem.nlp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.SparseNodes;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import io.extremum.engine.nonlinear.scenario.Aggregate;
import io.extremum.engine.nonlinear.scenario.FormulaSum;
import io.extremum.engine.nonlinear.scenario.FormulaSum.Piece;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.scenario.Coupling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All scenarios as one program. The worst case is a variable that no weighted objective may pass. A sum across scenarios
 * that enters the coupling linearly is added up in its rows; any other gets a variable, which keeps the scenarios apart.
 */
final class JoinedModel {
    private static final int NONE = -1;

    private record RowKey(int node, double lower, double upper) {}

    /** weight · the sum of that number is part of a row. */
    private record Link(int row, int sum, double weight) {}

    final FormulaSum sum;

    /** For each scenario, where the request's variables lie. */
    final int[][] variablesOf;

    /** For each scenario, where its rows lie; {@link #NONE} for one that an earlier scenario has brought. */
    private final int[][] rowsOf;

    private final ScenarioProblem problem;
    private final Graph graph;
    private final Map<RowKey, Integer> knownRows = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final int[] couplingRows;
    private final int[] variableOfSum;
    private final int worstNode;
    private final int worst;

    /** What the worst case is counted in. */
    private final double unit;

    JoinedModel(ScenarioProblem problem) {
        this.problem = problem;
        List<Case> cases = problem.cases();
        graph = cases.get(0).scope().graph();
        sum = new FormulaSum(graph, problem.study().maximize());
        int[] shared = new int[problem.sharing().unknowns().count()];
        addVariables(cases.get(0), problem.sharing().shared(), "", shared);
        boolean isWorstCase = problem.study().aggregate() == Aggregate.WORST_CASE;
        unit = isWorstCase ? unitOf(problem) : 1;
        worstNode = isWorstCase ? graph.input() : Graph.ZERO;
        worst = isWorstCase
                ? sum.variable(worstNode, NEGATIVE_INFINITY, POSITIVE_INFINITY, () -> "the worst case")
                : NONE;
        Coupling coupling = problem.couplings().get(0);
        couplingRows = new int[coupling.rows().count()];
        variableOfSum = new int[coupling.sums().length];
        addCommonPiece(coupling);
        variablesOf = new int[cases.size()][];
        rowsOf = new int[cases.size()][];
        for (int k = 0; k < cases.size(); k++) {
            variablesOf[k] = shared.clone();
            addScenario(k);
        }
    }

    /** The whole point, given the values of the request's variables in each scenario. */
    double[] start(List<double[]> values) {
        double[] x = new double[sum.variableCount()];
        double[] objectives = new double[values.size()];
        double[] sums = new double[variableOfSum.length];
        for (int k = 0; k < values.size(); k++) {
            Case each = problem.cases().get(k);
            for (int j = 0; j < variablesOf[k].length; j++) {
                x[variablesOf[k][j]] = values.get(k)[j];
            }
            objectives[k] = each.evaluate(values.get(k), each.objective())[0];
            Vectors.addScaled(
                    1, each.evaluate(values.get(k), problem.couplings().get(k).summands()), sums);
        }
        setStart(
                x,
                worst,
                problem.study()
                                .aggregate()
                                .of(
                                        objectives,
                                        problem.weights(),
                                        problem.study().maximize())
                        / unit);
        for (int s = 0; s < sums.length; s++) {
            setStart(x, variableOfSum[s], sums[s]);
        }
        return x;
    }

    /** From a vector over all variables, the entries of the request's variables in one scenario. */
    double[] valuesIn(int scenario, double[] whole) {
        return pick(whole, variablesOf[scenario]);
    }

    double[] dualsIn(int scenario, double[] rowDuals) {
        return pick(rowDuals, rowsOf[scenario]);
    }

    double[] couplingDuals(double[] rowDuals) {
        return pick(rowDuals, couplingRows);
    }

    private void addCommonPiece(Coupling coupling) {
        Bounded rows = coupling.rows().bounded();
        Arrays.setAll(couplingRows, i -> sum.row(rows.lower()[i], rows.upper()[i], () -> rows.name(i)));
        SparseNodes slopes = Derivatives.jacobian(graph, rows.nodes(), coupling.sums());
        SparseMatrix pattern = slopes.pattern();
        IntList linear = new IntList();
        Map<Integer, Integer> definitions = new LinkedHashMap<>();
        for (int s = 0; s < variableOfSum.length; s++) {
            int node = coupling.sums()[s];
            int first = pattern.start()[s];
            if (IntStream.range(first, pattern.start()[s + 1]).allMatch(p -> graph.isConstant(slopes.nodes()[p]))) {
                variableOfSum[s] = NONE;
                linear.add(node);
                for (int p = first; p < pattern.start()[s + 1]; p++) {
                    links.add(new Link(couplingRows[pattern.index()[p]], s, graph.value(slopes.nodes()[p])));
                }
            } else {
                String name = "across(…) in " + rows.name(pattern.index()[first]);
                variableOfSum[s] = sum.variable(node, NEGATIVE_INFINITY, POSITIVE_INFINITY, () -> name);
                int row = sum.row(0, 0, () -> name);
                links.add(new Link(row, s, 1));
                definitions.put(row, graph.negate(node));
            }
        }
        Piece common = sum.piece(
                "the coupling", IntStream.range(0, sum.variableCount()).toArray(), graph.scale(unit, worstNode));
        int[] rests = graph.substitute(rows.nodes(), linear.toArray(), new int[linear.size()]);
        for (int i = 0; i < rests.length; i++) {
            common.add(couplingRows[i], rests[i]);
        }
        definitions.forEach(common::add);
    }

    private void addScenario(int k) {
        Case each = problem.cases().get(k);
        String suffix = " in " + Suggestions.quote(each.setpoint().name());
        addVariables(each, problem.sharing().own(), suffix, variablesOf[k]);
        int weighted = each.weight() == 0 ? Graph.ZERO : graph.scale(each.weight(), each.objective());
        Piece piece = worst == NONE
                ? sum.piece(each.setpoint().toString(), variablesOf[k], weighted)
                : sum.piece(
                        each.setpoint().toString(),
                        IntStream.concat(Arrays.stream(variablesOf[k]), IntStream.of(worst))
                                .toArray(),
                        Graph.ZERO);
        if (worst != NONE && each.weight() > 0) {
            int excess = graph.scale(
                    problem.study().maximize() ? -1 : 1, graph.subtract(graph.scale(1 / unit, weighted), worstNode));
            piece.add(sum.row(NEGATIVE_INFINITY, 0, () -> "the objective" + suffix), excess);
        }
        Bounded rows = each.rows().bounded();
        rowsOf[k] = new int[rows.count()];
        Arrays.setAll(rowsOf[k], i -> addRow(k, piece, rows, i, suffix));
        Map<Integer, Integer> shares = new LinkedHashMap<>();
        int[] summands = problem.couplings().get(k).summands();
        links.forEach(link -> shares.merge(link.row(), graph.scale(link.weight(), summands[link.sum()]), graph::add));
        shares.forEach(piece::add);
    }

    /** A row that reads the same in several scenarios is kept once, since repeated equations have no unique duals. */
    private int addRow(int scenario, Piece piece, Bounded rows, int i, String suffix) {
        RowKey key = new RowKey(rows.nodes()[i], rows.lower()[i], rows.upper()[i]);
        if (knownRows.computeIfAbsent(key, unused -> scenario) != scenario) {
            return NONE;
        }
        int row = sum.row(key.lower(), key.upper(), () -> rows.name(i) + suffix);
        piece.add(row, key.node());
        return row;
    }

    private void addVariables(Case each, int[] declared, String suffix, int[] places) {
        Unknowns unknowns = problem.sharing().unknowns();
        for (int j : declared) {
            places[j] = sum.variable(
                    each.nodes()[j],
                    unknowns.lower()[j],
                    unknowns.upper()[j],
                    () -> unknowns.layout().name(j) + suffix);
        }
    }

    /**
     * A tolerance on the rows would swallow objectives far below 1, so these are counted in a power of two near their size
     * at the start and beside it.
     */
    private static double unitOf(ScenarioProblem problem) {
        Unknowns unknowns = problem.sharing().unknowns();
        double[] start = unknowns.start();
        double[] beside = new double[start.length];
        Arrays.setAll(
                beside,
                j -> Vectors.clamp(
                        start[j] + (start[j] < unknowns.upper()[j] ? 1 : -1) / (2.0 + j % 7),
                        unknowns.lower()[j],
                        unknowns.upper()[j]));
        double size = problem.cases().stream()
                .flatMapToDouble(each -> Stream.of(start, beside)
                        .mapToDouble(x -> each.weight() * Math.abs(each.evaluate(x, each.objective())[0])))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return size >= 1 || size < 1e-100 ? 1 : Math.scalb(1.0, Math.getExponent(size));
    }

    private static void setStart(double[] x, int variable, double value) {
        if (variable != NONE && Double.isFinite(value)) {
            x[variable] = value;
        }
    }

    private static double[] pick(double[] whole, int[] places) {
        return Arrays.stream(places)
                .mapToDouble(place -> place == NONE ? 0 : whole[place])
                .toArray();
    }
}

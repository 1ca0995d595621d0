package io.extremum.engine.expression.text;

import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.text.Syntax.Chain;
import io.extremum.engine.expression.text.Syntax.Range;
import io.extremum.engine.input.InvalidInputException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes one formula out into the graph: runs its ranges, folds its constants and checks each operation. */
final class Expander {
    private final Scope scope;
    private final Graph graph;
    private final Source source;
    private final Indices indices;
    private int maxDegree = Graph.NOT_QUADRATIC;
    private String degreeAdvice = "";
    /** Above 0 where the result may never be used, so that an undefined constant is no fault yet. */
    private int uncertainty;

    Expander(Scope scope, Source source) {
        this(scope, source, new Indices());
    }

    private Expander(Scope scope, Source source, Indices indices) {
        this.scope = scope;
        this.source = source;
        this.indices = indices;
        graph = scope.graph();
    }

    Scope scope() {
        return scope;
    }

    Graph graph() {
        return graph;
    }

    Source source() {
        return source;
    }

    Indices indices() {
        return indices;
    }

    void limitDegree(int degree, String advice) {
        maxDegree = degree;
        degreeAdvice = advice;
    }

    /** The members of each of several expressions over the same ranges. */
    List<Family> families(List<Syntax> bodies, List<Range> ranges) {
        List<IntList> nodes = Stream.generate(IntList::new).limit(bodies.size()).toList();
        IntList indexValues = new IntList();
        forEach(ranges, 0, () -> {
            for (int k = 0; k < bodies.size(); k++) {
                nodes.get(k).add(expand(bodies.get(k)));
            }
            for (int place = 0; place < ranges.size(); place++) {
                indexValues.add(indices.value(place));
            }
        });
        int[] allIndices = indexValues.toArray();
        return nodes.stream()
                .map(list -> new Family(list.toArray(), ranges.size(), allIndices))
                .toList();
    }

    int expand(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return graph.constant(literal.value());
        }
        scope.workload().descend(source);
        try {
            return withinDegree(expandInner(syntax), syntax.from(), syntax.to());
        } finally {
            scope.workload().ascend();
        }
    }

    int expandIn(Scope other, Syntax syntax) {
        Expander inner = new Expander(other, source, indices);
        inner.uncertainty = uncertainty;
        new TermCounter(inner).charge(syntax, List.of());
        return inner.expand(syntax);
    }

    /** Runs an expansion whose result may never be used. */
    <T> T uncertainly(Supplier<T> expansion) {
        uncertainty++;
        try {
            return expansion.get();
        } finally {
            uncertainty--;
        }
    }

    double number(Syntax syntax) {
        return graph.value(constant(expand(syntax), syntax));
    }

    int wholeNumber(Syntax syntax) {
        double value = number(syntax);
        if (value != (int) value) {
            String demand = value == Math.rint(value) ? "of magnitude below 2^31" : "a whole number";
            throw fault(
                    syntax,
                    " is " + (value == Math.rint(value) ? Diagnosis.show(value) : value) + ", but must be " + demand);
        }
        return (int) value;
    }

    boolean holds(Syntax condition) {
        return constant(Conditions.expand(this, condition), condition) == Graph.ONE;
    }

    void forEach(List<Range> ranges, int level, Runnable action) {
        if (level == ranges.size()) {
            action.run();
            return;
        }
        Range range = ranges.get(level);
        long first = wholeNumber(range.first());
        long last = wholeNumber(range.last());
        for (long value = first; value <= last; value++) {
            scope.workload().descend(source);
            indices.push(range.index(), (int) value);
            try {
                if (range.filter() == null || holds(range.filter())) {
                    forEach(ranges, level + 1, action);
                }
            } finally {
                indices.pop();
                scope.workload().ascend();
            }
        }
    }

    /** One operation, written from one offset to another. Constants may overflow to infinity, as in 1/(1 + exp(999)). */
    int apply(Op op, int a, int b, int from, int to) {
        if (graph.isConstant(a) && graph.isConstant(b)) {
            double left = graph.value(a);
            double right = graph.value(b);
            double result = op.apply(left, right);
            boolean isPole = Double.isInfinite(result) && Double.isFinite(left + right) && (left == 0 || right == 0);
            if (!Double.isNaN(result) && !isPole) {
                return graph.constant(result);
            }
            if (uncertainty == 0) {
                throw fault(from, to, " has no value: " + Diagnosis.show(op, left, right) + " is undefined");
            }
        } else if (uncertainty == 0 && op == Op.DIVIDE && b == Graph.ZERO) {
            throw fault(from, to, " divides by zero");
        } else if (uncertainty == 0 && isSumOrProduct(op) && (isInfinite(a) || isInfinite(b))) {
            throw fault(from, to, " has an infinite term");
        }
        return withinDegree(graph.apply(op, a, b), from, to);
    }

    /** A fault in the words "'x[3]' at column 5 (where i = 3){@code predicate}". */
    InvalidInputException fault(Syntax syntax, String predicate) {
        return fault(syntax.from(), syntax.to(), predicate);
    }

    private InvalidInputException fault(int from, int to, String predicate) {
        return source.fault(source.quote(from, to), from, indices.describe() + predicate);
    }

    private int expandInner(Syntax syntax) {
        if (syntax instanceof Syntax.Name name) {
            return Names.expand(this, name);
        }
        if (syntax instanceof Chain chain) {
            return expandChain(chain);
        }
        if (syntax instanceof Syntax.Negation negation) {
            int operand = expand(negation.operand());
            return apply(Op.NEGATE, operand, operand, syntax.from(), syntax.to());
        }
        return syntax instanceof Syntax.Aggregate aggregate
                ? Functions.aggregate(this, aggregate)
                : Functions.call(this, (Syntax.Application) syntax);
    }

    private int expandChain(Chain chain) {
        if (chain.isCondition()) {
            throw fault(chain, " is a comparison where a value is needed; to use one, write if(a < b, then, else)");
        }
        int result = expand(chain.children().get(0));
        for (int k = 1; k < chain.children().size(); k++) {
            Op op = switch (chain.operators().get(k - 1)) {
                case PLUS -> Op.ADD;
                case MINUS -> Op.SUBTRACT;
                case TIMES -> Op.MULTIPLY;
                case DIVIDE -> Op.DIVIDE;
                default -> Op.POWER;
            };
            result = apply(op, result, expand(chain.children().get(k)), chain.from(), chain.to());
        }
        return result;
    }

    private int constant(int node, Syntax syntax) {
        if (!graph.isConstant(node)) {
            String cause = Diagnosis.ofConstant(graph, node).orElse("it may use only numbers, constants and indices");
            throw fault(syntax, " must have a known value; " + cause);
        }
        return node;
    }

    private int withinDegree(int node, int from, int to) {
        if (graph.degree(node) > maxDegree) {
            throw fault(
                    from,
                    to,
                    Diagnosis.ofConstant(graph, node)
                            .map(cause -> " has no value: " + cause)
                            .orElse(" " + degreeAdvice));
        }
        return node;
    }

    private boolean isInfinite(int node) {
        return graph.isConstant(node) && Double.isInfinite(graph.value(node));
    }

    private static boolean isSumOrProduct(Op op) {
        return op == Op.ADD || op == Op.SUBTRACT || op == Op.MULTIPLY;
    }
}

package io.extremum.engine.expression.text;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.text.Syntax.Aggregate;
import io.extremum.engine.expression.text.Syntax.Application;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The functions of the language, and the call of those that a scope adds. */
final class Functions {
    private static final Map<String, Op> PLAIN = Stream.of(
                    Op.SIN, Op.COS, Op.TAN, Op.ASIN, Op.ACOS, Op.ATAN, Op.ATAN2, Op.SINH, Op.COSH, Op.TANH, Op.ASINH,
                    Op.ACOSH, Op.ATANH, Op.EXP, Op.LOG, Op.LOG10, Op.SQRT, Op.ABS, Op.SIGN, Op.ERF)
            .collect(Collectors.toUnmodifiableMap(Op::label, op -> op));
    private static final Map<String, Op> FOLDS =
            Map.of("sum", Op.ADD, "prod", Op.MULTIPLY, "min", Op.MIN, "max", Op.MAX);
    private static final Map<String, String> OTHER_SPELLINGS = Map.of(
            "ln", "'log'", "pow", "x^y", "power", "x^y", "arcsin", "'asin'", "arccos", "'acos'", "arctan", "'atan'",
            "product", "'prod'", "sgn", "'sign'");

    private Functions() {}

    static Set<String> names(Scope scope) {
        Set<String> names = new TreeSet<>(List.of("if", "mod", "floor"));
        names.addAll(PLAIN.keySet());
        names.addAll(FOLDS.keySet());
        names.addAll(scope.functionNames());
        return names;
    }

    static int call(Expander expander, Application call) {
        List<Syntax> arguments = call.children();
        Scope.Added added = expander.scope().findFunction(call.name());
        if (added != null) {
            checkCount(expander, call, added.fewest(), added.most());
            return added.body().applyAsInt(new Call(expander, call));
        }
        Op op = PLAIN.get(call.name());
        if (op != null) {
            checkCount(expander, call, op.arity(), op.arity());
            int a = expander.expand(arguments.get(0));
            int b = op.arity() == 2 ? expander.expand(arguments.get(1)) : a;
            return expander.apply(op, a, b, call.from(), call.to());
        }
        return switch (call.name()) {
            case "if" -> {
                checkCount(expander, call, 3, 3);
                yield Conditions.choose(expander, arguments.get(0), arguments.get(1), arguments.get(2));
            }
            case "min", "max" -> extremeOf(expander, call);
            case "floor" -> {
                checkCount(expander, call, 1, 1);
                yield expander.graph().constant(Math.floor(expander.number(arguments.get(0))));
            }
            case "mod" -> remainder(expander, call);
            case "sum", "prod" ->
                throw expander.fault(call, " needs a range, as in " + call.name() + "(x[i] for i in 0..n-1)");
            default -> throw unknown(expander, call, call.name());
        };
    }

    static int aggregate(Expander expander, Aggregate aggregate) {
        Op op = FOLDS.get(aggregate.name());
        if (op == null) {
            throw names(expander.scope()).contains(aggregate.name())
                    ? expander.fault(aggregate, " cannot take a range; only sum, prod, min and max do")
                    : unknown(expander, aggregate, aggregate.name());
        }
        IntList terms = new IntList();
        expander.forEach(aggregate.ranges(), 0, () -> terms.add(expander.expand(aggregate.body())));
        if (!terms.isEmpty()) {
            return fold(expander, op, terms.toArray(), aggregate);
        }
        if (op == Op.MIN || op == Op.MAX) {
            throw expander.fault(aggregate, " has no value, since its range is empty");
        }
        return op == Op.ADD ? Graph.ZERO : Graph.ONE;
    }

    private static int extremeOf(Expander expander, Application call) {
        checkCount(expander, call, 2, Integer.MAX_VALUE);
        IntList terms = new IntList();
        for (Syntax argument : call.children()) {
            terms.add(expander.expand(argument));
        }
        return fold(expander, call.name().equals("min") ? Op.MIN : Op.MAX, terms.toArray(), call);
    }

    /** Sums run left to right. The others pair off, since each link of a chain would hold a gradient of its own. */
    private static int fold(Expander expander, Op op, int[] terms, Syntax whole) {
        if (op == Op.ADD) {
            for (int k = 1; k < terms.length; k++) {
                terms[0] = expander.apply(op, terms[0], terms[k], whole.from(), whole.to());
            }
            return terms[0];
        }
        for (int stride = 1; stride < terms.length; stride *= 2) {
            for (int k = 0; k + stride < terms.length; k += 2 * stride) {
                terms[k] = expander.apply(op, terms[k], terms[k + stride], whole.from(), whole.to());
            }
        }
        return terms[0];
    }

    /** With the sign of the divisor, so that mod(-1, n) is n − 1. */
    private static int remainder(Expander expander, Application call) {
        checkCount(expander, call, 2, 2);
        double a = expander.number(call.children().get(0));
        double b = expander.number(call.children().get(1));
        double rest = a % b;
        if (Double.isNaN(rest)) {
            throw expander.fault(call, " has no value");
        }
        return expander.graph().constant(rest * b < 0 ? rest + b : rest);
    }

    private static void checkCount(Expander expander, Application call, int fewest, int most) {
        int count = call.children().size();
        if (count < fewest || count > most) {
            String range = fewest == most ? "" : most == Integer.MAX_VALUE ? " or more" : " to " + most;
            String noun = most == 1 ? " argument" : " arguments";
            throw expander.fault(call, " takes " + fewest + range + noun + ", but has " + count);
        }
    }

    private static InvalidInputException unknown(Expander expander, Syntax call, String name) {
        String advice;
        if (expander.scope().isDeclared(name) || expander.indices().find(name) >= 0) {
            advice = "; a product needs '*', and an index needs [ ]";
        } else if (OTHER_SPELLINGS.containsKey(name)) {
            advice = "; did you mean " + OTHER_SPELLINGS.get(name) + "?";
        } else {
            advice = Suggestions.didYouMean(name, names(expander.scope()));
        }
        return expander.source().fault("unknown function " + Suggestions.quote(name), call.from(), advice);
    }
}

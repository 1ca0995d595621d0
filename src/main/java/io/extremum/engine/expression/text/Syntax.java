package io.extremum.engine.expression.text;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parsed expression. A run of operators of one precedence is one node, so only nesting makes the tree deep. */
sealed interface Syntax {

    /** The offset of the first character. */
    int from();

    /** The offset after the last character. */
    int to();

    List<Syntax> children();

    record Literal(int from, int to, double value) implements Syntax {
        @Override
        public List<Syntax> children() {
            return List.of();
        }
    }

    /** A name; its children are its indices. */
    record Name(int from, int to, String name, List<Syntax> children) implements Syntax {}

    /** A function; its children are its arguments. */
    record Application(int from, int to, String name, List<Syntax> children) implements Syntax {}

    /** Operator k stands between children k and k + 1. */
    record Chain(int from, int to, List<Token> operators, List<Syntax> children) implements Syntax {
        boolean isCondition() {
            return operators.get(0).isRelation() || operators.get(0).isLogical();
        }
    }

    record Negation(int from, int to, Syntax operand) implements Syntax {
        @Override
        public List<Syntax> children() {
            return List.of(operand);
        }
    }

    /** {@code sum}, {@code prod}, {@code min} or {@code max} over ranges. */
    record Aggregate(int from, int to, String name, Syntax body, List<Range> ranges) implements Syntax {
        @Override
        public List<Syntax> children() {
            return Stream.concat(ranges.stream().flatMap(Range::parts), Stream.of(body))
                    .toList();
        }
    }

    /** {@code for index in first..last if filter}. */
    record Range(
            String index,
            Syntax first,
            Syntax last,
            @Nullable Syntax filter) {
        Stream<Syntax> parts() {
            return filter == null ? Stream.of(first, last) : Stream.of(first, last, filter);
        }
    }
}

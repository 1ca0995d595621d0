package io.extremum.engine.expression;

import java.util.Arrays;
import java.util.Random;

/** Seeded expressions that use every operation, share their parts, and stay moderate and inside every domain. */
public final class RandomExpressions {
    private static final Op[] OPS =
            Arrays.stream(Op.values()).filter(op -> op.arity() > 0).toArray(Op[]::new);

    private RandomExpressions() {}

    /** The last {@code outputs} of {@code steps} random operations. */
    public static int[] over(Graph g, int[] inputs, int steps, int outputs, Random random) {
        IntList pool = new IntList();
        pool.addAll(inputs);
        for (int step = 0; step < steps; step++) {
            int a = g.add(pick(pool, random), g.scale(random.nextDouble() - 0.5, pick(pool, random)));
            int b = random.nextInt(5) == 0
                    ? g.constant(random.nextInt(5) + 0.5 * random.nextInt(2))
                    : pick(pool, random);
            int result = apply(g, OPS[random.nextInt(OPS.length)], g.add(a, g.constant(random.nextDouble())), b);
            pool.add(g.add(g.apply(Op.ATAN, result), g.scale(0.3, pick(pool, random))));
        }
        return Arrays.copyOfRange(pool.toArray(), pool.size() - outputs, pool.size());
    }

    public static double[] point(int length, Random random) {
        return random.doubles(length, -1, 1).toArray();
    }

    private static int pick(IntList pool, Random random) {
        return pool.get(random.nextInt(pool.size()));
    }

    private static int apply(Graph g, Op op, int a, int b) {
        int aboveOne = g.add(g.constant(1.5), g.square(a));
        return switch (op) {
            case SQRT, LOG, LOG10, ACOSH -> g.apply(op, aboveOne);
            case ASIN, ACOS, ATANH, TAN -> g.apply(op, g.divide(a, aboveOne));
            case POWER -> g.power(aboveOne, b);
            case DIVIDE, ATAN2 -> g.apply(op, b, aboveOne);
            case MASK -> g.select(g.less(a, b), g.square(a), g.multiply(a, b));
            default -> op.arity() == 1 ? g.apply(op, a) : g.apply(op, a, b);
        };
    }
}

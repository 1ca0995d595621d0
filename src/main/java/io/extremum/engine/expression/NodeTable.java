package io.extremum.engine.expression;

import java.util.Arrays;

/** Stores each distinct (operation, left, right) once. A constant keeps the two halves of its bits as operands. */
final class NodeTable {
    private static final Op[] OPS = Op.values();
    private static final int FIRST_CAPACITY = 64;

    private byte[] ops = new byte[FIRST_CAPACITY];
    private byte[] degrees = new byte[FIRST_CAPACITY];
    private long[] operands = new long[FIRST_CAPACITY];
    /** Open addressing, at most half full; an entry is a node plus 1. */
    private int[] buckets = new int[2 * FIRST_CAPACITY];

    private int size;

    NodeTable copy() {
        NodeTable copy = new NodeTable();
        copy.ops = ops.clone();
        copy.degrees = degrees.clone();
        copy.operands = operands.clone();
        copy.buckets = buckets.clone();
        copy.size = size;
        return copy;
    }

    int size() {
        return size;
    }

    Op op(int node) {
        return OPS[ops[node]];
    }

    long operands(int node) {
        return operands[node];
    }

    @SuppressWarnings("EnumOrdinal") // The codes never leave this table.
    int intern(Op op, long key) {
        if (size == ops.length) {
            grow();
        }
        byte code = (byte) op.ordinal();
        int bucket = firstBucket(code, key);
        for (int entry = buckets[bucket]; entry != 0; entry = buckets[bucket]) {
            if (operands[entry - 1] == key && ops[entry - 1] == code) {
                return entry - 1;
            }
            bucket = (bucket + 1) & (buckets.length - 1);
        }
        ops[size] = code;
        degrees[size] = (byte) Math.min(degreeOf(op, (int) (key >>> 32), (int) key), Graph.NOT_QUADRATIC);
        operands[size] = key;
        buckets[bucket] = ++size;
        return size - 1;
    }

    int degree(int node) {
        return degrees[node];
    }

    private int degreeOf(Op op, int a, int b) {
        if (op.arity() == 0) {
            return op == Op.INPUT ? 1 : 0;
        }
        if (degrees[a] == 0 && degrees[b] == 0) {
            // Constants that were not folded have no finite result.
            return Graph.NOT_QUADRATIC;
        }
        return switch (op) {
            case ADD, SUBTRACT, NEGATE -> Math.max(degrees[a], degrees[b]);
            case MULTIPLY, SQUARE -> degrees[a] + degrees[b];
            case DIVIDE -> degrees[b] == 0 && b != Graph.ZERO ? degrees[a] : Graph.NOT_QUADRATIC;
            default -> Graph.NOT_QUADRATIC;
        };
    }

    private int firstBucket(byte code, long key) {
        long mixed = (key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L + code;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return (int) (mixed >>> 32) & (buckets.length - 1);
    }

    private void grow() {
        ops = Arrays.copyOf(ops, 2 * size);
        degrees = Arrays.copyOf(degrees, 2 * size);
        operands = Arrays.copyOf(operands, 2 * size);
        buckets = new int[4 * size];
        for (int node = 0; node < size; node++) {
            int bucket = firstBucket(ops[node], operands[node]);
            while (buckets[bucket] != 0) {
                bucket = (bucket + 1) & (buckets.length - 1);
            }
            buckets[bucket] = node + 1;
        }
    }
}

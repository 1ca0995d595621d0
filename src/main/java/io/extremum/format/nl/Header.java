package io.extremum.format.nl;

import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The counts in the ten lines of text that open every .nl file.
 *
 * @param linearEntries of the Jacobian and the objectives' gradients together
 */
record Header(
        int variables,
        int rows,
        int objectives,
        long integers,
        long linearEntries,
        long definedVariables,
        ByteOrder byteOrder) {
    static final int LINES = 10;

    private static final int MOST_COUNTS = 8;
    private static final int BIG_ENDIAN_ARITHMETIC = 2;

    /** Reads the lines after the first. */
    static Header read(TextTokens tokens) {
        int[] sizes = line(tokens, 3);
        if (sizes[5] > 0) {
            throw tokens.fault("logical constraints are not supported");
        }
        if (line(tokens, 2)[2] > 0) {
            throw tokens.fault(
                    "complementarity constraints are not supported; write each as a product that is at most 0");
        }
        line(tokens, 2);
        line(tokens, 2);
        int[] features = line(tokens, 2);
        if (features[1] > 0) {
            throw tokens.fault("imported functions are not supported");
        }
        ByteOrder order = features[2] == BIG_ENDIAN_ARITHMETIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        long integers = sum(line(tokens, 2));
        long linearEntries = sum(Arrays.copyOf(line(tokens, 2), 2));
        line(tokens, 2);
        return new Header(sizes[0], sizes[1], sizes[2], integers, linearEntries, sum(line(tokens, 5)), order);
    }

    private static int[] line(TextTokens tokens, int required) {
        int[] counts = new int[MOST_COUNTS];
        for (int k = 0; k < required || (k < counts.length && tokens.hasMoreOnLine()); k++) {
            counts[k] = tokens.integer();
            if (counts[k] < 0) {
                throw tokens.fault("a count in the header cannot be " + counts[k]);
            }
        }
        tokens.endLine();
        return counts;
    }

    private static long sum(int[] counts) {
        return Arrays.stream(counts).asLongStream().sum();
    }
}

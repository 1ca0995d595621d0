package io.extremum.format.table;

import io.extremum.format.FormatException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the header from the titles and notes above it, in the first rows of a file. */
final class HeaderFinder {
    private final List<RawRow> rows;
    private final Set<String> expected;
    private final int[] numericColumns;

    /** The rows are not blank, and there is at least one. */
    HeaderFinder(List<RawRow> rows, Collection<String> expectedNames) {
        this.rows = rows;
        expected = expectedNames.stream().map(HeaderNames::bare).collect(Collectors.toSet());
        List<RawRow> body = rows.subList(rows.size() / 2, rows.size());
        int width = body.stream().mapToInt(RawRow::width).max().orElse(0);
        numericColumns = IntStream.range(0, width)
                .filter(column -> isMostlyNumbers(body, column))
                .toArray();
    }

    private static boolean isMostlyNumbers(List<RawRow> body, int column) {
        long numbers =
                body.stream().filter(row -> Cells.isNumber(row.cell(column))).count();
        return numbers > 0
                && 2 * numbers
                        >= body.stream()
                                .filter(row -> Cells.isWord(row.cell(column)))
                                .count();
    }

    /**
     * The header's position: of the rows with words, that with the most expected names, then the most words. Among equals,
     * one that data follow wins over a title, and the first such over a repeat.
     */
    int find() {
        int best = -1;
        long bestScore = 0;
        boolean belowData = false;
        for (int k = 0; k < rows.size(); k++) {
            RawRow row = rows.get(k);
            long names = row.count(cell -> !cell.isEmpty() && expected.contains(HeaderNames.bare(cell)));
            long score = (names << 20) + (isBracketed(row) ? 0 : row.count(Cells::isWord));
            if (isData(row)) {
                belowData |= best >= 0;
            } else if (belowData ? names > bestScore >> 20 : score > 0 && score >= bestScore) {
                best = k;
                bestScore = score;
                belowData = false;
            }
        }
        if (best < 0) {
            throw new FormatException(
                    rows.get(0).line(), "the table has no header; put a row of column names above the numbers");
        }
        return best;
    }

    /** Whether a row right below the header gives units: it has no number, and brackets or several words. */
    boolean isUnits(RawRow row) {
        long words = Arrays.stream(numericColumns)
                .filter(column -> Cells.isWord(row.cell(column)))
                .count();
        return row.count(Cells::isNumber) == 0 && (words >= 2 || (words == 1 && isBracketed(row)));
    }

    private boolean isData(RawRow row) {
        return Arrays.stream(numericColumns).noneMatch(column -> Cells.isWord(row.cell(column)))
                && row.count(Cells::isNumber) > 0;
    }

    private static boolean isBracketed(RawRow row) {
        return row.count(cell -> !cell.isEmpty() && !cell.startsWith("(") && !cell.startsWith("[")) == 0;
    }
}

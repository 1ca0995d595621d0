package io.extremum.format.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.extremum.format.FormatException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits text into rows and cells, at the separator that is stated, declared by a {@code sep=} line, or detected. */
final class DelimitedText {
    private static final char BLANKS = ' ';
    /** The unit separator, which stands for none. */
    private static final char NONE = '\u001f';
    /** A comma comes late because it also occurs inside numbers. */
    private static final String CANDIDATES = "\t;|,";

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*+(\\n|$)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");

    private final String text;
    private final int linesBefore;
    private final char separator;

    DelimitedText(String content, @Nullable Character stated) {
        Matcher declaration = DECLARATION.matcher(content);
        boolean declared = declaration.lookingAt();
        text = declared ? content.substring(declaration.end()) : content;
        linesBefore = declared ? 1 : 0;
        separator = stated != null ? stated : declared ? declaration.group(1).charAt(0) : detect();
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw new FormatException("a quotation mark or a line end cannot separate cells");
        }
    }

    /** Spreadsheets separate by semicolons where the comma is the decimal mark. */
    DecimalMark usualMark() {
        return separator == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** Between blanks an empty cell leaves no trace, so a short row cannot be placed. */
    boolean allowsShortRows() {
        return separator != BLANKS;
    }

    Iterator<RawRow> rows() {
        return rows(separator).iterator();
    }

    private Stream<RawRow> rows(char at) {
        if (at == BLANKS) {
            int[] line = {linesBefore};
            return text.lines().map(row -> new RawRow(++line[0], words(row)));
        }
        return CsvReader.builder()
                .fieldSeparator(at)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)
                .stream()
                .map(row -> new RawRow(linesBefore + (int) row.getStartingLineNumber(), row.getFields()));
    }

    private static List<String> words(String line) {
        return WORD.matcher(line.startsWith("#") ? line.substring(1) : line)
                .results()
                .map(word -> word.group(word.group(1) == null ? 0 : 1))
                .toList();
    }

    /** The first candidate that splits the header, and most of the later rows into cells with a number among them. */
    private char detect() {
        char fallback = NONE;
        for (char candidate : (CANDIDATES + BLANKS).toCharArray()) {
            List<RawRow> sample = text.indexOf(candidate) < 0 && candidate != BLANKS ? List.of() : sample(candidate);
            if (sample.stream().noneMatch(row -> row.cells().size() > 1 && row.count(Cells::isWord) > 0)) {
                continue;
            }
            List<RawRow> body = sample.subList(sample.size() / 2, sample.size());
            long split = body.stream()
                    .filter(row -> row.cells().size() > 1 && row.count(Cells::isNumber) > 0)
                    .count();
            if (2 * split >= body.size()) {
                return candidate;
            }
            boolean splitsAll = sample.stream().allMatch(row -> row.cells().size() > 1);
            fallback = fallback == NONE && candidate != BLANKS && splitsAll ? candidate : fallback;
        }
        return fallback;
    }

    private List<RawRow> sample(char candidate) {
        List<RawRow> sample = new ArrayList<>();
        try {
            rows(candidate)
                    .filter(row -> row.width() > 0)
                    .limit(TableReader.SAMPLE_ROWS)
                    .forEach(sample::add);
        } catch (CsvParseException malformed) {
            // The rows before the fault still count; if this separator wins, reading reports the fault.
            return sample;
        }
        return sample;
    }
}

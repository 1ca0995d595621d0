package io.extremum.format.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.format.program.NamedProgram;
import io.extremum.format.program.SamplePrograms;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Writes random programs in random styles, and reads them back. */
class MpsRoundTripTest {
    private static final List<String> AWKWARD = List.of("RHS", "BOUNDS", "x(1,2)", "größe", "NAME", "ENDATA");

    @Test
    void fixedFilesWithSpacesInNames() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            roundTrip(SamplePrograms.random(random, j -> "X " + j, i -> i + " R  1"), true, random);
        }
    }

    @Test
    void freeFilesWithNamesLikeKeywordsAndNumbers() {
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            roundTrip(SamplePrograms.random(random, AWKWARD::get, i -> "a_long_row_name_" + i), false, random);
            roundTrip(SamplePrograms.random(random, j -> "1" + j, i -> "" + i), false, random);
        }
    }

    private static void roundTrip(NamedProgram program, boolean fixed, Random random) {
        String file = new Writer(program, fixed, random).write();
        SamplePrograms.assertSame(program, MpsReader.read(file.getBytes(UTF_8)), file);
    }

    private static final class Writer {
        private final NamedProgram named;
        private final QuadraticProgram p;
        private final boolean fixed;
        private final Random random;
        private final String set;
        private final String indent;
        private final StringBuilder text = new StringBuilder();

        Writer(NamedProgram named, boolean fixed, Random random) {
            this.named = named;
            this.p = named.program();
            this.fixed = fixed;
            this.random = random;
            set = random.nextBoolean() ? "SET" : "";
            indent = random.nextBoolean() ? " " : "";
        }

        String write() {
            heading("NAME          round trip");
            heading("OBJSENSE" + (random.nextBoolean() ? "\n" : "") + (p.maximize() ? "    MAX" : "    MIN"));
            heading("ROWS");
            line("N", "COST", "", "");
            char[] types = new char[p.rowCount()];
            for (int i = 0; i < types.length; i++) {
                types[i] = type(p.rowLower()[i], p.rowUpper()[i]);
                line("" + types[i], named.rowNames().get(i), "", "");
            }
            columns();
            sides(types);
            bounds();
            quadratic(random.nextBoolean());
            heading("ENDATA");
            return text.toString().replace("\n", random.nextBoolean() ? "\n" : "\r\n");
        }

        private char type(double low, double high) {
            if (Double.isInfinite(low)) {
                return Double.isInfinite(high) ? 'N' : 'L';
            }
            return Double.isInfinite(high) ? 'G' : "ELG".charAt(random.nextInt(3));
        }

        private void columns() {
            heading("COLUMNS");
            for (int j = 0; j < p.variableCount(); j++) {
                String name = named.variableNames().get(j);
                marker(j, "INTORG");
                line("", name, "COST", number(p.c()[j]));
                for (int e = p.a().start()[j]; e < p.a().start()[j + 1]; e++) {
                    String row = named.rowNames().get(p.a().index()[e]);
                    line("", random.nextBoolean() ? name : "", row, number(p.a().value()[e]));
                }
                marker(j, "INTEND");
            }
        }

        private void marker(int column, String word) {
            if (named.integer()[column]) {
                heading("    MARKER    'MARKER'                 '" + word + "'");
            }
        }

        private void sides(char[] types) {
            boolean[] fromUpper = new boolean[types.length];
            heading("RHS");
            line("", set, "COST", number(-p.offset()));
            for (int i = 0; i < types.length; i++) {
                fromUpper[i] = types[i] == 'L' || (types[i] == 'E' && random.nextBoolean());
                if (types[i] != 'N') {
                    line("", set, named.rowNames().get(i), number((fromUpper[i] ? p.rowUpper() : p.rowLower())[i]));
                }
            }
            heading("RANGES");
            for (int i = 0; i < types.length; i++) {
                double range = p.rowUpper()[i] - p.rowLower()[i];
                boolean negative = types[i] == 'E' ? fromUpper[i] : random.nextBoolean();
                if (Double.isFinite(range)) {
                    line("", set, named.rowNames().get(i), number(negative ? -range : range));
                }
            }
        }

        private void bounds() {
            heading("BOUNDS");
            for (int j = 0; j < p.variableCount(); j++) {
                String name = named.variableNames().get(j);
                double low = p.lower()[j];
                double high = p.upper()[j];
                if (low == high) {
                    line("FX", set, name, number(low));
                } else if (Double.isInfinite(low) && Double.isInfinite(high)) {
                    line("FR", set, name, "");
                } else {
                    line(Double.isFinite(high) ? "UP" : "PL", set, name, Double.isFinite(high) ? number(high) : "");
                    line(Double.isFinite(low) ? "LO" : "MI", set, name, Double.isFinite(low) ? number(low) : "");
                }
            }
        }

        private void quadratic(boolean whole) {
            heading(whole ? "QMATRIX" : "QUADOBJ");
            List<String> names = named.variableNames();
            for (int j = 0; j < names.size(); j++) {
                for (int i = whole ? 0 : j; i < names.size(); i++) {
                    if (p.q().get(i, j) != 0) {
                        line("", names.get(j), names.get(i), number(p.q().get(i, j)));
                    }
                }
            }
        }

        private String number(double value) {
            return random.nextBoolean() ? Double.toString(value) : Math.round(1000 * value) + "D-3";
        }

        private void heading(String words) {
            text.append(random.nextBoolean() ? words : words.toLowerCase(Locale.ROOT));
            text.append(random.nextInt(4) == 0 ? "\n\n* a comment\n" : "\n");
        }

        private void line(String type, String first, String second, String value) {
            text.append(
                    fixed
                            ? " %-2s %-8s  %-8s  %12s".formatted(type, first, second, value)
                            : indent
                                    + String.join(random.nextBoolean() ? " " : "\t", type, first, second, value)
                                            .strip());
            text.append('\n');
        }
    }
}

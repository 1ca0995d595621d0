package io.extremum.problem.table;

import static io.extremum.format.table.Workbooks.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.format.ExpansionLimitException;
import io.extremum.format.table.DecimalMark;
import io.extremum.format.table.TableLayout;
import io.extremum.format.table.TableReader;
import io.extremum.format.table.Workbooks;
import io.extremum.problem.Limits;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataTableTest {
    private static final Limits LIMITS = Limits.forHeap(1 << 28);
    private static final double[] TIME = {0.5, 1, 1234.5};
    private static final double[] LEVEL = {-2.25, Double.NaN, 3e-4};

    private static DataTable open(byte[] file, DataFormat format) {
        return new TableSource("", null, Optional.of(file), null, format).open(List.of("time", "level"), LIMITS);
    }

    private static DataTable open(String text) {
        return open(text.getBytes(StandardCharsets.UTF_8), null);
    }

    private static void assertClean(DataTable table) {
        assertThat(table.require("time")).containsExactly(TIME);
        assertThat(Arrays.toString(table.require("level"))).isEqualTo(Arrays.toString(LEVEL));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,level\n0.5,-2.25\n1,\n1234.5,3e-4",
                "\ufefftime,level\r\n0.5,-2.25\r\n1,NA\r\n1234.5,3e-4\r\n\r\n",
                "time\tlevel\n0.5\t-2.25\n1\tNaN\n1234.5\t0.0003\n",
                "time;level\n0,5;-2,25\n1;\n1.234,5;3E-04\n",
                "time;level\n0,5;\u22122,25\n1;#N/A\n1\u00a0234,5;0,0003\n",
                "\"time\",\"level\"\n\"0.5\",\"-2.25\"\n\"1\",\"\"\n\"1,234.5\",\"3e-4\"\n",
                "time,level\n\"0,5\",\"-2,25\"\n1,\n\"1234,5\",\"0,0003\"\n",
                "sep=|\ntime|level\n0.5|-2.25\n1\n1'234.5|3e-4\n",
                "Tank 3, second run\nSamples,3\n\ntime,level\n0.5,-2.25\n1,\n1234.5,3e-4\n",
                "Tank 3, run 2;\nby A, B, C;\ntime;level\n0,5;-2,25\n1;\n1234,5;3e-4\n",
                ",,,\n, time ,, level \n,0.5,,-2.25\n,,,\n,1,,\n,1234.5,,3e-4\n",
                "note,TIME,Level\n\"a;b\nc\",0.5,-2.25\nd;e,1,\nf;g,1234.5,3e-4\n",
                "Time (s),Level [m]\n0.5,-2.25\n1,null\n1234.5,3e-4\n",
                "time,level\ns,m\n0.5,-2.25\n# the probe fell out\n1,\n1234.5,3e-4\n",
                "run,time,level\nA,0.5,-2.25\nmean,1,\nC,1234.5,3e-4\n",
                "run,time,level\nA,0.5,-2.25\nB,1,\nC,1234.5,3e-4\nTotal,1236,-2.2497\n",
                "# time level\n 0.5   -2.25\n 1  nan\n1234.5 3e-4\n"
            })
    void readsLikeTheCleanFile(String text) {
        assertClean(open(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void readsOtherEncodings(String encoding) {
        assertClean(
                open("time,level,Größe\n0.5,-2.25,é\n1,,\n1234.5,3e-4,\n".getBytes(Charset.forName(encoding)), null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "time,level/1,2/2,high/3,4 @ row 3, column 'level': 'high'",
                "time,level/1,2/2,inf @ row 3, column 'level'",
                "time,level/1,\"1,234\"/2,\"5,678\" @ '1,234' is ambiguous",
                "time;level/1;1.234/2;5.678 @ '1.234' is ambiguous",
                "time;level/1;1,5/2;2.5 @ row 3, column 'level': '2.5' has another decimal mark",
                "time,level/1,2,5/2,3,5 @ row 2 has 3 cells",
                "time,Level,LEVEL/1,2,3 @ 'level' is ambiguous",
                "time,level,level/1,2,3 @ 'level' is ambiguous",
                "time,levle/1,2 @ did you mean 'levle'",
                "time,level/1,\"2/3,4 @ quotation mark",
                "time level/1 2/3/4 5/6 7 @ row 3 has 1 cells",
                "1,2/3,4 @ no header"
            })
    void namesWhatItCannotRead(String lines, String message) {
        assertThatThrownBy(() -> open(lines.replace('/', '\n')).require("level"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void otherColumnsOrTheUserSettleAnAmbiguousMark() {
        DataTable table = open("time;level\n0,5;1.234\n");
        assertThat(table.require("level")).containsExactly(1234);
        assertThat(table.warnings()).singleElement().asString().contains("1234");
        byte[] file = "time;level\n1;1.234\n".getBytes(StandardCharsets.UTF_8);
        assertThat(open(file, new DataFormat(null, DecimalMark.POINT, null, null))
                        .require("level"))
                .containsExactly(1.234);
    }

    @Test
    void aSingleColumnMayHaveDecimalCommas() {
        assertThat(open("level\n1,5\n2,25\n").require("level")).containsExactly(1.5, 2.25);
    }

    @Test
    void randomNumbersSurviveEveryDialect() {
        double[] values =
                new Random(1).doubles(300).map(u -> Math.tan(3 * u) * 1e4).toArray();
        for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))) {
            String rows = Arrays.stream(values)
                    .mapToObj(value -> String.format(locale, "1\t%,.6f\n", value))
                    .collect(Collectors.joining());
            assertThat(open("time\tlevel\n" + rows).require("level")).containsExactly(values, within(1e-6));
        }
    }

    @Test
    void readsTheSheetWithNumbers() {
        byte[] file = Workbooks.of(
                row(1, "Notes"),
                row(1, "Tank 3")
                        + row(3, "", "Time (s)", "Level")
                        + row(4, "", "0.5", "-2.25", "checked")
                        + row(5, "", "=B4*2=1", "#N/A")
                        + row(7, "", "1234.5", "3E-4"));
        assertClean(open(file, null));
        assertThatThrownBy(() -> open(file, new DataFormat(null, null, null, "Results")))
                .hasMessageContaining("'Sheet2'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!", "=A2*2="})
    void aFailedOrUnsavedFormulaIsNoMissingValue(String cell) {
        byte[] file = Workbooks.of(row(1, "time", "level") + row(2, "1", cell) + row(3, "2", "5"));
        assertThatThrownBy(() -> open(file, null).require("level")).hasMessageContaining("row 2, column 'level'");
    }

    @Test
    void refusesDamagedAndOversizedFiles() {
        byte[] file = Workbooks.of(row(1, "time") + " ".repeat(100_000) + row(2, "1"));
        assertThatThrownBy(() -> open(Arrays.copyOf(file, 200), null)).hasMessageContaining("no readable xlsx");
        assertThatThrownBy(() -> TableReader.read(file, TableLayout.DETECTED, 5000, 100))
                .isInstanceOf(ExpansionLimitException.class);
        byte[] rows = ("a,b\n" + "1,2\n".repeat(1000)).getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> TableReader.read(rows, TableLayout.DETECTED, 5000, 1000))
                .isInstanceOf(LimitException.class);
    }
}

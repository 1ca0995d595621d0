package io.extremum.web;

import io.extremum.job.model.HistoryLine;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A history as CSV: the common columns, then the method's own. A number that is absent or not finite is an empty cell. */
final class HistoryCsv {
    private HistoryCsv() {}

    static String of(List<HistoryLine> lines) {
        List<String> details = lines.stream()
                .flatMap(line -> detailsOf(line).keySet().stream())
                .distinct()
                .sorted()
                .toList();
        StringBuilder csv = new StringBuilder("iteration,objective,primal,dual,step,seconds");
        details.forEach(name -> csv.append(',').append(heading(name)));
        csv.append("\r\n");
        for (HistoryLine line : lines) {
            Stream<String> common = Stream.of(line.objective(), line.primal(), line.dual(), line.step(), line.seconds())
                    .map(HistoryCsv::cell);
            Stream<String> own =
                    details.stream().map(name -> cell(detailsOf(line).get(name)));
            csv.append(line.iteration())
                    .append(Stream.concat(common, own).collect(Collectors.joining(",", ",", "\r\n")));
        }
        return csv.toString();
    }

    private static Map<String, @Nullable Double> detailsOf(HistoryLine line) {
        return Objects.requireNonNullElse(line.details(), Map.of());
    }

    /** Any name but a plain word is quoted, and marked as text so that no spreadsheet runs it as a formula. */
    private static String heading(String name) {
        return name.matches("\\p{L}[\\p{L}\\p{N}_.]*") ? name : "\"'" + name.replace("\"", "\"\"") + "\"";
    }

    private static String cell(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? "" : value.toString();
    }
}

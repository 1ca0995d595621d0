package io.extremum.web.report;

import io.extremum.problem.Submission;
import io.extremum.problem.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** A report in the making. A section takes the fields that it shows, and those that none takes are shown plainly. */
final class Draft {
    final List<Plot> plots = new ArrayList<>();
    final List<Table> tables = new ArrayList<>();
    final List<Figures.Fact> facts = new ArrayList<>();

    private final JsonNode result;
    private final Submission sent;
    private final Set<String> taken = new HashSet<>();
    private @Nullable JsonNode request;

    Draft(JsonNode result, Submission sent) {
        this.result = result;
        this.sent = sent;
    }

    JsonNode peek(String field) {
        return result.path(field);
    }

    JsonNode take(String field) {
        taken.add(field);
        return peek(field);
    }

    List<String> fieldsLeft() {
        return result.propertyNames().stream()
                .filter(field -> !taken.contains(field))
                .toList();
    }

    /** A missing node if the problem came as a model file. */
    JsonNode request() {
        if (request == null) {
            request = Json.isJson(sent.body()) ? Json.mapper().readTree(sent.body()) : MissingNode.getInstance();
        }
        return request;
    }

    void table(String name, String title, int rowCount, List<Table.Column> columns) {
        if (rowCount > 0) {
            tables.add(new Table(name, title, rowCount, columns));
        }
    }

    void plot(String title, String xLabel, List<Series> series) {
        if (series.stream().anyMatch(each -> Arrays.stream(each.y()).anyMatch(Double::isFinite))) {
            plots.add(new Plot(title, xLabel, series));
        }
    }
}

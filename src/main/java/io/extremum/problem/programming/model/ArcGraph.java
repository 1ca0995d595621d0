package io.extremum.problem.programming.model;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph in which to find the cheapest way to one node. */
public record ArcGraph(
        @Schema(description = "The arcs. Default: the table 'data', with the columns from, to and cost.") @Nullable
        List<GraphArc> arcs,

        @Schema(description = "Where the route begins. Default: none, so only the costs to go are given.") @Nullable
        Label from,

        @Schema(description = "The target.") Label to,

        @Schema(description = "Whether arcs are one-way. Default: true.") @Nullable
        Boolean directed) {

    public record GraphArc(
            @Schema(description = "The node that it leaves.")
            Label from,

            @Schema(description = "The node that it enters.")
            Label to,

            @Schema(description = "What taking it costs; it may be negative.")
            double cost) {}
}

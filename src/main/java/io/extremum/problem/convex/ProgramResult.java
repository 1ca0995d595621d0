package io.extremum.problem.convex;

import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code lp} and {@code qp} add to every result. */
public record ProgramResult(
        @Schema(description = "The point by name; `x` for the matrix form.")
        Map<String, Numbers> variables,

        @Schema(
                description =
                        "For each constraint, the objective's rate of change as its right-hand side rises; `rows` for the matrix form. Absent if infeasible or unbounded.")
        @Nullable
        Map<String, Numbers> duals,

        @Schema(
                description =
                        "For each variable, the objective's rate of change as its active bound rises. Absent if infeasible or unbounded.")
        @Nullable
        Map<String, Numbers> reducedCosts,

        @Schema(description = "For each constraint, the sum of its terms in the variables, without constants.")
        Map<String, Numbers> activities,

        @Schema(
                description =
                        "For each constraint, the distance to its nearer limit: negative if it is violated, null if it has no limit.")
        Map<String, Numbers> slacks,

        @Schema(description = "The proof that comes with `infeasible` and `unbounded`.") @Nullable
        NamedCertificate certificate) {}

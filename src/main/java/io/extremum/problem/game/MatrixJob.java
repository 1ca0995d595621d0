package io.extremum.problem.game;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.saddle.MatrixGame;
import io.extremum.engine.solve.Budget;
import io.extremum.problem.Context;
import io.extremum.problem.Result;
import io.extremum.problem.matrix.Matrix;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A matrix game, turned so that the rows minimize. */
final class MatrixJob {
    /** Differences of entries must not overflow. */
    private static final double LARGEST_ENTRY = 1e150;

    private final double sign;
    private final MatrixGame game;
    private final ConvexOptions options;

    MatrixJob(Matrix matrix, GameRequest.@Nullable RowPlayer rowPlayer, Context<GameOptions> context) {
        if (rowPlayer == null) {
            throw InvalidInputException.at(
                    "/rowPlayer", "say whether the player of the rows wants to 'minimize' or to 'maximize' the payoff");
        }
        if (matrix.rowCount() == 0 || matrix.columnCount() == 0) {
            throw InvalidInputException.at("/matrix", "at least one row and one column are needed");
        }
        context.limits().checkVariables(matrix.rowCount(), "/matrix");
        context.limits().checkConstraints(matrix.columnCount(), "/matrix");
        sign = rowPlayer == GameRequest.RowPlayer.MINIMIZE ? 1 : -1;
        double[][] payments = matrix.toDense(context.limits(), "/matrix");
        for (double[] row : payments) {
            if (!(Vectors.maxNorm(row) <= LARGEST_ENTRY)) {
                throw InvalidInputException.at("/matrix", "an entry is above 1e150 in size; use a larger unit");
            }
            Vectors.scale(sign, row);
        }
        game = new MatrixGame(payments);
        GameOptions.GameMethod method = context.options()
                .methodAmong(
                        "a matrix",
                        GameOptions.GameMethod.INTERIOR_POINT,
                        GameOptions.GameMethod.DUAL_SIMPLEX,
                        GameOptions.GameMethod.PRIMAL_SIMPLEX);
        options = new ConvexOptions(ConvexMethod.valueOf(method.name()), context.tolerance());
    }

    Map<String, Integer> sizes() {
        return Map.of("rows", game.rowCount(), "columns", game.columnCount());
    }

    Result<GameResult> solve(Budget budget) {
        budget.admit(64L * game.rowCount() * game.columnCount(), "the game's linear program");
        MatrixGame.Equilibrium found = game.solve(
                options,
                budget.nested(
                        budget.maxIterations(),
                        line -> budget.record(
                                sign * line.objective(), line.primal(), line.dual(), line.step(), line.details())));
        double minMax = game.minMax();
        double maxMin = game.maxMin();
        GameResult.PureStrategies pure = new GameResult.PureStrategies(
                sign > 0 ? minMax : -maxMin,
                sign > 0 ? maxMin : -minMax,
                placesOf(minMax, game.rowMaxima()),
                placesOf(maxMin, game.columnMinima()));
        String message = switch (found.status()) {
            case OPTIMAL ->
                "Neither player gains by another strategy. The game has " + (minMax == maxMin ? "a" : "no")
                        + " pure saddle point.";
            case INACCURATE -> "A player can gain a little more than the tolerance by another strategy.";
            default -> "Stopped without an equilibrium; the residuals say how much each player can gain.";
        };
        return new Result<>(
                found.status(),
                message,
                found.method(),
                sign * found.value(),
                found.residuals(),
                found.iterations(),
                List.of(),
                new GameResult(found.rows(), found.columns(), pure, null, null));
    }

    private static int[] placesOf(double value, double[] values) {
        return IntStream.range(0, values.length).filter(k -> values[k] == value).toArray();
    }
}

package io.extremum.problem.leastsquares;

import io.extremum.engine.leastsquares.formula.Template;
import io.extremum.engine.leastsquares.formula.TemplateResiduals;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.leastsquares.residuals.Sweep;
import io.extremum.engine.leastsquares.statistics.FitStatistics;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The model at requested points. Each field is an array over the points, or one such for each of several formulas. */
public record Predictions(
        @Schema(description = "The model's values.") Numbers values,

        @Schema(description = "Their standard errors, from the parameters' covariance.")
        Numbers standardErrors,

        @Schema(description = "The lower edge of the band for the model's true value.")
        Numbers confidenceLower,

        @Schema(description = "The upper edge of the band for the model's true value.")
        Numbers confidenceUpper,

        @Schema(description = "The lower edge of the band for a new measurement; null where its sigma is unknown.")
        Numbers predictionLower,

        @Schema(description = "The upper edge of the band for a new measurement; null where its sigma is unknown.")
        Numbers predictionUpper) {

    /** One formula over the points, and the standard deviation that a measurement there would be given. */
    record Request(Template model, double[] sigmas) {}

    static Predictions of(List<Request> requests, double[] x, @Nullable FitStatistics statistics, Budget budget) {
        int points = requests.get(0).sigmas.length;
        double[] values = new double[requests.size() * points];
        double[] errors = Vectors.filled(values.length, Double.NaN);
        double[] spreads = errors.clone();
        for (int k = 0; k < requests.size(); k++) {
            Request request = requests.get(k);
            System.arraycopy(request.model.values(x), 0, values, k * points, points);
            if (statistics != null) {
                double[] own = standardErrors(request.model, x, statistics::standardErrorAlong, budget);
                for (int i = 0; i < points; i++) {
                    errors[k * points + i] = own[i];
                    spreads[k * points + i] =
                            Math.hypot(own[i], request.sigmas[i] * Math.sqrt(statistics.residualVariance()));
                }
            }
        }
        List<Integer> shape = requests.size() == 1 ? List.of(points) : List.of(requests.size(), points);
        return around(shape, values, errors, spreads, statistics == null ? Double.NaN : statistics.quantile());
    }

    /** The bands around values with these standard errors, and these spreads of a new measurement. */
    public static Predictions around(
            List<Integer> shape, double[] values, double[] errors, double[] spreads, double quantile) {
        BiFunction<Double, double[], Numbers> edge = (factor, widths) -> {
            double[] edges = values.clone();
            Vectors.addScaled(factor, widths, edges);
            return new Numbers(shape, edges);
        };
        return new Predictions(
                new Numbers(shape, values),
                new Numbers(shape, errors),
                edge.apply(-quantile, errors),
                edge.apply(quantile, errors),
                edge.apply(-quantile, spreads),
                edge.apply(quantile, spreads));
    }

    static double[] standardErrors(
            Template template, double[] x, ToDoubleFunction<double[]> errorAlong, Budget budget) {
        ResidualModel model = TemplateResiduals.of(template, 0, row -> "point " + row);
        double[] gradient = new double[x.length];
        return new Sweep(model, budget).runInOrder(new double[template.rows()], (errors, space, block) -> {
            double[][] jacobian = space.differentiate(block, x).jacobian();
            for (int i = 0; i < space.rows(); i++) {
                int row = i;
                Arrays.setAll(gradient, j -> jacobian[j][row]);
                errors[model.blockStart(block) + i] = errorAlong.applyAsDouble(gradient);
            }
        });
    }
}

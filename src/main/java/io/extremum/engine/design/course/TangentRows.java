package io.extremum.engine.design.course;

import io.extremum.engine.design.model.Aim;
import io.extremum.engine.dynamics.Adjoint;
import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.IntegratorSettings.Recording;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Rows from the integrator's own forward sensitivities, which follow the jumps at switches. Their gradient takes a
 * second-order reverse sweep for each parameter. There is no robust layer.
 */
final class TangentRows implements RowSource {
    private final Procedure procedure;
    private final Aim aim;
    private final Bench bench;
    private final IntegratorSettings settings;
    private final DynamicModel model;
    private final Schedule schedule;
    private final int[] places;
    private final Course forward;
    private final ModelFunction observables;
    private final ModelFunction sigmas;
    private final double[] sigmaValues;
    private @Nullable Course recorded;

    TangentRows(Procedure procedure, Aim aim, double tolerance, Bench bench) {
        this.procedure = procedure;
        this.aim = aim;
        this.bench = bench;
        settings = IntegratorSettings.DEFAULT.withTolerance(tolerance);
        model = Bench.partFor(procedure.model(), procedure.observables(), procedure.sigmas());
        schedule = Schedule.of(procedure, procedure.times());
        places = schedule.places(procedure.times());
        observables = model.function(procedure.observables());
        sigmas = model.function(procedure.sigmas());
        sigmaValues = new double[procedure.measurementCount()];
        forward = course(settings.withDirections(aim.parameterCount()));
    }

    private Course course(IntegratorSettings chosen) {
        Integrator integrator = bench.integrator(procedure, model, chosen);
        for (int k = 0; k < aim.parameterCount(); k++) {
            integrator.initial().seed(model.indexOf(procedure.parameters()[k]), k);
        }
        return new Course(procedure, integrator, schedule, aim.parameterCount(), bench);
    }

    @Override
    public boolean observe(double[] given, double[] rows) {
        return walk(forward, given, rows);
    }

    private boolean walk(Course course, double[] given, double[] rows) {
        int count = observables.size();
        int n = aim.parameterCount();
        int directions = course.integrator.settings().directions();
        double[] slopes = new double[count * directions];
        double[] noise = new double[count];
        return course.walk(given, (stop, point) -> {
            if (places[stop] < 0) {
                return true;
            }
            observables.differentiate(point, slopes);
            sigmas.evaluate(point, noise);
            boolean isDefined = true;
            for (int i = 0, row = places[stop] * count; i < count; i++, row++) {
                sigmaValues[row] = noise[i];
                for (int k = 0; k < n; k++) {
                    rows[row * n + k] = unit(k) * slopes[i * directions + k] / noise[i];
                    isDefined &= noise[i] > 0 && Double.isFinite(rows[row * n + k]);
                }
            }
            return isDefined;
        });
    }

    /** A row is yₖ / σ, so its derivative is a mixed second derivative of y over σ, less the row times σ′ / σ. */
    @Override
    public boolean pullBack(double[] given, double[] weights, double[] gradient) {
        int n = aim.parameterCount();
        int directions = n + given.length;
        if (recorded == null) {
            recorded = course(settings.withDirections(directions).withRecording(Recording.HESSIAN));
        }
        double[] rows = new double[weights.length];
        IntToDoubleFunction bySigma = row -> -DenseKernels.dot(n, weights, row * n, rows, row * n) / sigmaValues[row];
        if (!walk(recorded, given, rows)
                || recorded.walkBack(terms(sigmas, bySigma), gradient).isEmpty()) {
            return false;
        }
        for (int k = 0; k < n; k++) {
            int parameter = k;
            IntToDoubleFunction bySlope = row -> unit(parameter) * weights[row * n + parameter] / sigmaValues[row];
            Optional<Adjoint> sweep = recorded.walkBack(terms(observables, bySlope), new double[given.length]);
            if (sweep.isEmpty()) {
                return false;
            }
            DenseKernels.addScaled(given.length, 1, sweep.get().hessian(), k * directions + n, gradient, 0);
        }
        return true;
    }

    private Course.Terms terms(ModelFunction function, IntToDoubleFunction weightOfRow) {
        double[] weights = new double[function.size()];
        return (stop, adjoint) -> {
            if (places[stop] >= 0) {
                Arrays.setAll(weights, i -> weightOfRow.applyAsDouble(places[stop] * weights.length + i));
                adjoint.add(function, weights);
            }
        };
    }

    private double unit(int parameter) {
        return aim.isRelative() ? aim.values()[parameter] : 1;
    }

    /** It remembers nothing from call to call. */
    @Override
    public RowSource fork() {
        return this;
    }
}

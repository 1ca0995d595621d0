package io.extremum.engine.design.course;

import io.extremum.engine.design.information.RowFormulas;
import io.extremum.engine.design.model.Aim;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.IntegratorSettings;
import io.extremum.engine.dynamics.model.IntegratorSettings.Recording;
import io.extremum.engine.dynamics.model.ModelFunction;
import io.extremum.engine.dynamics.model.Point;
import io.extremum.engine.dynamics.model.VariationalModel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rows from the variational equations, integrated as states. One reverse sweep over them solves the adjoint of the
 * second-order equations, and gives the gradient by all settings at a cost that does not grow with their number.
 */
final class VariationalRows implements RowSource {
    private final Course course;
    private final ModelFunction rows;
    private final ModelFunction sigmas;
    private final int[] places;
    private final double[] work;
    private double @Nullable [] walked;

    private VariationalRows(Course course, ModelFunction rows, ModelFunction sigmas, int[] places) {
        this.course = course;
        this.rows = rows;
        this.sigmas = sigmas;
        this.places = places;
        work = new double[rows.size()];
    }

    static VariationalRows of(Procedure procedure, Aim aim, double tolerance, Bench bench) {
        VariationalModel first =
                bench.extend(procedure, Bench.partFor(procedure.model(), procedure.observables(), procedure.sigmas()));
        VariationalModel last = aim.isRobust() ? bench.extend(procedure, first.model()) : first;
        DynamicModel model = last.model();
        int[] nodes = new RowFormulas(model.graph(), aim, procedure.parameters())
                .rows(procedure.observables(), procedure.sigmas(), first::derivatives, last::derivatives);
        IntegratorSettings settings = IntegratorSettings.DEFAULT
                .withTolerance(tolerance)
                .withRecording(procedure.settingCount() > 0 ? Recording.GRADIENT : Recording.NOTHING);
        Schedule schedule = Schedule.of(procedure, procedure.times());
        return new VariationalRows(
                new Course(procedure, bench.integrator(procedure, model, settings), schedule, 0, bench),
                model.function(nodes),
                model.function(procedure.sigmas()),
                schedule.places(procedure.times()));
    }

    @Override
    public boolean observe(double[] settings, double[] into) {
        boolean isDefined = course.walk(settings, (stop, point) -> places[stop] < 0 || read(point, into, places[stop]));
        walked = isDefined ? settings.clone() : null;
        return isDefined;
    }

    private boolean read(Point point, double[] into, int place) {
        sigmas.evaluate(point, work);
        boolean isDefined =
                Arrays.stream(work, 0, sigmas.size()).allMatch(sigma -> sigma > 0) && rows.evaluate(point, work);
        System.arraycopy(work, 0, into, place * work.length, work.length);
        return isDefined;
    }

    @Override
    public boolean pullBack(double[] settings, double[] weights, double[] gradient) {
        if (!Arrays.equals(settings, walked) && !observe(settings, new double[weights.length])) {
            return false;
        }
        Course.Terms terms = (stop, adjoint) -> {
            if (places[stop] >= 0) {
                System.arraycopy(weights, places[stop] * work.length, work, 0, work.length);
                adjoint.add(rows, work);
            }
        };
        return course.walkBack(terms, gradient).isPresent();
    }

    @Override
    public RowSource fork() {
        return new VariationalRows(course.fork(course.schedule), rows, sigmas, places);
    }
}

package io.extremum.engine.design.course;

import io.extremum.engine.dynamics.Adjoint;
import io.extremum.engine.dynamics.Integrator;
import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.dynamics.model.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Takes an integrator through a schedule under given settings, and back again. */
final class Course {
    /** Is shown the point at each stop, and tells whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(int stop, Point point);
    }

    /** Adds the terms of a stop to a reverse sweep. */
    @FunctionalInterface
    interface Terms {
        void add(int stop, Adjoint adjoint);
    }

    final Integrator integrator;
    final Schedule schedule;
    private final Procedure procedure;
    private final Bench bench;
    private final int firstDirection;
    private final int[] fixed;
    private final int[] controls;

    /** The settings are seeded from {@code firstDirection} on, as far as the integrator has directions. */
    Course(Procedure procedure, Integrator integrator, Schedule schedule, int firstDirection, Bench bench) {
        this.procedure = procedure;
        this.integrator = integrator;
        this.schedule = schedule;
        this.firstDirection = firstDirection;
        this.bench = bench;
        DynamicModel model = integrator.model();
        List<Integer> variables = Arrays.stream(model.variableNodes()).boxed().toList();
        fixed = Arrays.stream(procedure.fixed()).map(variables::indexOf).toArray();
        controls = Arrays.stream(procedure.controls()).map(variables::indexOf).toArray();
        System.arraycopy(
                procedure.values(), 0, integrator.initial().values(), model.unknownCount(), model.parameterCount());
    }

    /** The same course with an integrator of its own, over these stops. */
    Course fork(Schedule stops) {
        return new Course(procedure, integrator.fork(), stops, firstDirection, bench);
    }

    boolean walk(double[] settings, Visitor visitor) {
        for (int j = 0; j < fixed.length; j++) {
            set(fixed[j], j, settings);
        }
        for (int c = 0; c < controls.length; c++) {
            set(controls[c], procedure.settingOf(0, c), settings);
        }
        boolean isGoing = integrator.startFromInitialValues(procedure.start());
        boolean isDefined = isGoing && visitor.visit(0, integrator.point());
        for (int stop = 1; stop < schedule.count() && isDefined; stop++) {
            for (int c = 0; c < controls.length && schedule.followsChange(stop); c++) {
                int setting = procedure.settingOf(schedule.intervals()[stop], c);
                integrator.change(controls[c], settings[setting], directionOf(setting));
            }
            isGoing = integrator.advanceTo(schedule.times()[stop]);
            isDefined = isGoing && visitor.visit(stop, integrator.point());
        }
        bench.note(integrator, isGoing, isDefined);
        return isDefined;
    }

    /** Sweeps back over the last walk, and writes the gradient of the terms by the settings. */
    Optional<Adjoint> walkBack(Terms terms, double[] gradient) {
        Arrays.fill(gradient, 0);
        Adjoint adjoint = integrator.reverse();
        for (int stop = schedule.count() - 1; stop >= 0; stop--) {
            terms.add(stop, adjoint);
            if (!(stop == 0 ? adjoint.finish() : adjoint.retreat())) {
                return Optional.empty();
            }
            for (int c = 0; c < controls.length && (stop == 0 || schedule.followsChange(stop)); c++) {
                gradient[procedure.settingOf(schedule.intervals()[stop], c)] = adjoint.take(controls[c]);
            }
        }
        for (int j = 0; j < fixed.length; j++) {
            gradient[j] = fixed[j] < 0 ? 0 : adjoint.gradient()[fixed[j]];
        }
        return Optional.of(adjoint);
    }

    /** A state that this model does without has the variable number −1. */
    private void set(int variable, int setting, double[] settings) {
        if (variable >= 0) {
            integrator.initial().values()[variable] = settings[setting];
            integrator.initial().seed(variable, directionOf(setting));
        }
    }

    private int directionOf(int setting) {
        int direction = firstDirection + setting;
        return direction < integrator.settings().directions() ? direction : Point.NO_DIRECTION;
    }
}

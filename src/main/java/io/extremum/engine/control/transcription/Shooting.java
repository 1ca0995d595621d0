package io.extremum.engine.control.transcription;

import io.extremum.engine.control.program.Element;
import io.extremum.engine.control.program.ProgramBuilder;
import io.extremum.engine.control.program.Use;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The matching conditions of shooting (Bock and Plitt), and those of discrete time, which need no integrator. */
final class Shooting {
    private static final int MOST_EXPLICIT_STEPS = 16;
    private static final int IMPLICIT_STEPS = 2;

    /** A guess at rest hides fast modes, so the pilot starts this share of each state's scale beside it. */
    private static final double NUDGE = 1e-3;

    private Shooting() {}

    /** Adds x(end) = the element's outputs at the step's start. */
    static List<Sample> join(StageVariables stage, Element element, double[] data, int step) {
        ProgramBuilder builder = stage.builder;
        Use use = builder.use(element, stage.start(step).variables(), data, stage.owner(step));
        int[] ends = stage.states[step + 1];
        for (int i = 0; i < ends.length; i++) {
            builder.link(use, i, builder.define(ends[i], stage.owner(step)), -1);
        }
        return List.of(new Sample(use, 1));
    }

    /**
     * The data for a {@link ShootingElement}. The number of steps is doubled until the guess's flow stays within the
     * tolerance; where many do not suffice the model is stiff, and implicit steps take over.
     */
    static double[] plan(StageVariables stage, ShootingElement flow, int step, double tolerance) {
        Site site = stage.start(step);
        int extra = site.data().length;
        double[] data = Arrays.copyOf(site.data(), extra + Shot.EXTRA_DATA);
        data[extra] = stage.mesh.position(step);
        data[extra + 1] = stage.mesh.position(step + 1);
        data[extra + 2] = 1;
        double[] coarse = shoot(stage, flow, site, data);
        for (int steps = 1; steps <= MOST_EXPLICIT_STEPS; steps *= 2) {
            data[extra + 2] = 2 * steps;
            double[] fine = shoot(stage, flow, site, data);
            if (agree(coarse, fine, stage.stateScales, tolerance)) {
                data[extra + 2] = steps;
                return data;
            }
            coarse = fine;
        }
        data[extra + 2] = IMPLICIT_STEPS;
        data[extra + 3] = 1;
        return data;
    }

    private static double[] shoot(StageVariables stage, ShootingElement flow, Site site, double[] data) {
        double[][] in = DoubleStream.concat(
                        Arrays.stream(site.variables()).mapToDouble(stage.builder::startOf), Arrays.stream(data))
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new);
        for (int i = 0; i < site.states().length; i++) {
            double nudged = in[i][0] + NUDGE * stage.stateScales[i] * (1 + Math.sin(i) / 2);
            in[i][0] = stage.frame.stage.states().get(i).quantity().clamp(nudged);
        }
        double[][] out = new double[flow.jacobianPattern().rows()][1];
        flow.values(in, 0, 1, out);
        return Arrays.stream(out).mapToDouble(column -> column[0]).toArray();
    }

    private static boolean agree(double[] coarse, double[] fine, double[] scales, double tolerance) {
        return IntStream.range(0, scales.length).allMatch(i -> Math.abs(coarse[i] - fine[i]) <= tolerance * scales[i]);
    }
}

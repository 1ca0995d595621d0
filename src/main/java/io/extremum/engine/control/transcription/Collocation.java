package io.extremum.engine.control.transcription;

import io.extremum.engine.control.model.CollocationRule;
import io.extremum.engine.control.program.Element;
import io.extremum.engine.control.program.ProgramBuilder;
import io.extremum.engine.control.program.Use;
import java.util.ArrayList;
import java.util.List;

/** Ties the states at the points of a step to their rates. */
final class Collocation {
    private Collocation() {}

    /** Adds the equations of one step. */
    static List<Sample> join(CollocationRule rule, StageVariables stage, Element motion, int step) {
        double[] points = rule.points();
        double[][] states = rule.states();
        double[][] rates = rule.rates();
        double[] weights = rule.weights();
        ProgramBuilder builder = stage.builder;
        int size = stage.stateScales.length;
        int firstRow = builder.rowCount();
        for (int row = 0; row < states.length * size; row++) {
            builder.row(0, 0, stage.stateScales[row % size]);
        }
        double length = stage.mesh.length(step);
        List<Sample> samples = new ArrayList<>();
        for (int j = 0; j < points.length; j++) {
            Site site = j == 0
                    ? stage.start(step)
                    : j == points.length - 1 ? stage.end(step) : stage.inside(step, points[j]);
            for (int e = 0; e < states.length; e++) {
                for (int i = 0; i < size && states[e][j] != 0; i++) {
                    builder.addLinear(firstRow + e * size + i, site.states()[i], states[e][j], stage.owner(step));
                }
            }
            if (weights[j] != 0) {
                Use use = stage.use(motion, site, stage.owner(step));
                for (int e = 0; e < rates.length; e++) {
                    for (int i = 0; i < size && rates[e][j] != 0; i++) {
                        builder.link(use, i, firstRow + e * size + i, -length * rates[e][j]);
                    }
                }
                samples.add(new Sample(use, length * weights[j]));
            }
        }
        return samples;
    }
}

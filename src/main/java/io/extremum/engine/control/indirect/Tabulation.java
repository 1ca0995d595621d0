package io.extremum.engine.control.indirect;

import io.extremum.engine.control.model.Mesh;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An extremal under the control law, written out at any positions, with the switches of its bang-bang controls. */
final class Tabulation {
    private static final int PROBES = 500;
    private static final int BISECTIONS = 36;

    /** A free end makes a switching function vanish there, which is no switch. */
    private static final double MARGIN = 1e-7;

    /** For each control, the positions at which it jumps. */
    final double[][] switches;

    private final ControlLaw law;
    private final Flow flow;
    private final Extremal extremal;
    private final double[] firstControls;

    Tabulation(ControlLaw law, Flow flow, Extremal extremal) {
        this.law = law;
        this.flow = flow;
        this.extremal = extremal;
        boolean hasJumps = IntStream.range(0, law.shapes.length).anyMatch(law::isBangBang);
        Extremal probes = integrated(Arrays.stream(Mesh.evenGrid(hasJumps ? PROBES : 1))
                .map(position -> Vectors.clamp(position, MARGIN, 1 - MARGIN))
                .toArray());
        firstControls = probes.controls()[0];
        switches = new double[law.shapes.length][];
        Arrays.setAll(
                switches,
                j -> IntStream.range(0, probes.steps())
                        .filter(step ->
                                law.isBangBang(j) && probes.controls()[step][j] != probes.controls()[step + 1][j])
                        .mapToDouble(step -> locate(probes, step, j))
                        .toArray());
    }

    /** At a switch, a control has the value that follows. */
    Extremal at(double[] positions) {
        Extremal table = integrated(positions);
        for (int j = 0; j < switches.length; j++) {
            Quantity control = law.quantity(j);
            double value = firstControls[j];
            int passed = 0;
            for (int node = 0; node < positions.length && law.isBangBang(j); node++) {
                for (;
                        passed < switches[j].length && switches[j][passed] <= positions[node] + Grids.RESOLUTION;
                        passed++) {
                    value = value == control.lower() ? control.upper() : control.lower();
                }
                table.controls()[node][j] = value;
            }
        }
        return table;
    }

    /** Each step starts anew from its own row. Where its integration fails, the values are interpolated. */
    private Extremal integrated(double[] positions) {
        Extremal table = extremal.on(positions, false);
        int step = -1;
        boolean isFollowed = false;
        for (int node = 0; node < positions.length; node++) {
            if (extremal.stepAt(positions[node]) != step) {
                step = extremal.stepAt(positions[node]);
                isFollowed = flow.start(extremal, step);
            }
            isFollowed = isFollowed && flow.advanceTo(positions[node]);
            if (isFollowed) {
                table.rows()[node] = flow.row();
                table.controls()[node] = flow.controls();
            }
        }
        return table;
    }

    private double locate(Extremal probes, int step, int control) {
        double before = probes.positions()[step];
        double after = probes.positions()[step + 1];
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = (before + after) / 2;
            if (flow.start(probes, step)
                    && flow.advanceTo(middle)
                    && flow.controls()[control] == probes.controls()[step][control]) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return after;
    }
}

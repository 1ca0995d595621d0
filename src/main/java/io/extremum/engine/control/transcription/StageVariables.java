package io.extremum.engine.control.transcription;

import io.extremum.engine.control.model.Arc;
import io.extremum.engine.control.model.Mesh;
import io.extremum.engine.control.model.Quantity;
import io.extremum.engine.control.model.Stage;
import io.extremum.engine.control.program.Element;
import io.extremum.engine.control.program.ProgramBuilder;
import io.extremum.engine.control.program.Use;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The variables of one stage on one mesh, and the sites at which expressions are evaluated. */
final class StageVariables {
    /** A site lies this far inside its step, so that an input that jumps at a node has the step's own value. */
    private static final double INSET = 1e-13;

    final Frame frame;
    final Mesh mesh;
    final ProgramBuilder builder;
    final double[] stateScales;

    /** By node of the mesh. */
    final int[][] states;

    /** By node of the grid. */
    final int[][] controls;

    private final Stage stage;
    private final Arc guess;
    private final int firstBlock;
    private final double[] algebraicScales;
    private final int[][] parameters;
    private final @Nullable Element consistency;

    /** The sites at the start and the end of each step, as far as they have been asked for. */
    private final @Nullable Site[] ends;

    StageVariables(Frame frame, Mesh mesh, Arc guess, int[] ownParameters, Placement placement) {
        this.frame = frame;
        this.mesh = mesh;
        this.guess = guess;
        builder = placement.builder();
        stage = frame.stage;
        stateScales = Scaling.of(stage.stateQuantities(), Arc.peaks(guess.states()));
        algebraicScales = Scaling.of(stage.algebraicQuantities(), Arc.peaks(guess.algebraics()));
        consistency = stage.algebraics().isEmpty()
                ? null
                : frame.element(
                        stage.residuals(),
                        j -> "the equation of '"
                                + stage.algebraics().get(j).quantity().name() + "'");
        firstBlock = builder.nextBlock();
        ends = new Site[2 * mesh.stepCount() + 1];
        states = new int[mesh.stepCount() + 1][];
        parameters = new int[mesh.stepCount()][];
        states[0] = newStates(0, firstBlock);
        for (int step = 0; step < mesh.stepCount(); step++) {
            states[step + 1] = newStates(mesh.position(step + 1), builder.nextBlock());
            parameters[step] = placement.copiesParameters()
                    ? copies(step == 0 ? ownParameters : parameters[step - 1], step)
                    : ownParameters;
        }
        controls = new int[mesh.intervalCount() + 1][stage.controls().size()];
        double[] scales = Scaling.of(stage.controlQuantities(), Arc.peaks(guess.controls()));
        for (int j = 0; j < scales.length; j++) {
            addControl(j, scales[j], placement);
        }
    }

    /** The block of the states at a node, which is also the owner of the step that ends there. */
    int block(int node) {
        return firstBlock + node;
    }

    int owner(int step) {
        return block(step + 1);
    }

    Site start(int step) {
        return end(2 * step, () -> site(step, mesh.position(step) + INSET, states[step], owner(step)));
    }

    Site end(int step) {
        return end(2 * step + 1, () -> site(step, mesh.position(step + 1) - INSET, states[step + 1], owner(step)));
    }

    /** A new site with states of its own. */
    Site inside(int step, double fraction) {
        double position = mesh.position(step) + fraction * mesh.length(step);
        return site(step, position, newStates(position, owner(step)), owner(step));
    }

    /** The start of the step from this node on. The last node has a site that belongs to no step. */
    Site atNode(int node) {
        return node < mesh.stepCount()
                ? start(node)
                : end(2 * node, () -> site(node - 1, 1 - INSET, states[node], ProgramBuilder.NO_OWNER));
    }

    Use use(Element element, Site site, int owner) {
        return builder.use(element, site.variables(), site.data(), owner);
    }

    private Site end(int key, Supplier<Site> maker) {
        Site site = ends[key];
        if (site == null) {
            site = maker.get();
            ends[key] = site;
        }
        return site;
    }

    private Site site(int step, double position, int[] theStates, int owner) {
        int[] algebraics = consistency == null
                ? new int[0]
                : variables(stage.algebraicQuantities(), guess.algebraicsAt(position), algebraicScales, owner(step));
        int interval = mesh.intervalOf(step);
        int[] variables = Arrays.copyOf(theStates, frame.inputs.length);
        int next = theStates.length;
        for (int algebraic : algebraics) {
            variables[next++] = algebraic;
        }
        for (int control : controls[interval]) {
            variables[next++] = control;
        }
        for (int j = 0; j < controls[interval].length; j++) {
            if (stage.controls().get(j).isLinear()) {
                variables[next++] = controls[interval + 1][j];
            }
        }
        System.arraycopy(parameters[step], 0, variables, next, parameters[step].length);
        Site site = new Site(theStates, algebraics, variables, data(step, position));
        if (consistency != null) {
            Use use = use(consistency, site, owner);
            for (int j = 0; j < algebraics.length; j++) {
                builder.link(use, j, builder.row(0, 0, 1), 1);
            }
        }
        return site;
    }

    private double[] data(int step, double position) {
        boolean isDiscrete = frame.problem.isDiscrete();
        double time = guess.start() + position * (guess.end() - guess.start());
        int interval = mesh.intervalOf(step);
        double[] data = new double[frame.data.length];
        data[0] = isDiscrete ? Math.rint(time) : position;
        data[1] = mesh.gridPosition(interval);
        data[2] = mesh.gridPosition(interval + 1) - data[1];
        double middle = guess.start() + (mesh.position(step) + mesh.length(step) / 2) * (guess.end() - guess.start());
        for (int k = 3; k < data.length; k++) {
            data[k] = stage.tables().get(k - 3).input().valueAt(isDiscrete ? data[0] : middle);
        }
        return data;
    }

    private int[] newStates(double position, int block) {
        double[] values = guess.statesAt(position);
        int[] variables = new int[values.length];
        for (int i = 0; i < variables.length; i++) {
            Quantity state = stage.states().get(i).quantity();
            variables[i] = builder.variable(state.lower(), state.upper(), values[i], stateScales[i], block);
        }
        return variables;
    }

    private int[] variables(List<Quantity> quantities, double[] values, double[] scales, int block) {
        return IntStream.range(0, values.length)
                .map(i -> builder.variable(
                        quantities.get(i).lower(), quantities.get(i).upper(), values[i], scales[i], block))
                .toArray();
    }

    private int[] copies(int[] originals, int step) {
        int[] copies = new int[originals.length];
        for (int p = 0; p < copies.length; p++) {
            copies[p] = builder.variable(
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    builder.startOf(originals[p]),
                    builder.scaleOf(originals[p]),
                    owner(step));
            builder.addLinear(
                    builder.define(copies[p], ProgramBuilder.NO_OWNER), originals[p], -1, ProgramBuilder.NO_OWNER);
        }
        return copies;
    }

    /** A control with levels is held at its guess. */
    private void addControl(int j, double scale, Placement placement) {
        Stage.Control control = stage.controls().get(j);
        Quantity quantity = control.quantity();
        int last = mesh.intervalCount();
        for (int i = 0; i < (control.isLinear() ? last + 1 : last); i++) {
            double position = mesh.gridPosition(i);
            double value =
                    guess.controlAt(j, control.isLinear() ? position : (position + mesh.gridPosition(i + 1)) / 2);
            double lower = control.hasLevels() ? value : quantity.lower();
            double upper = control.hasLevels() ? value : quantity.upper();
            int firstStep = mesh.gridNode(control.isLinear() ? Math.max(0, i - 1) : i);
            if (placement.shares().test(quantity.name())) {
                int shared = builder.sharedVariable(
                        stage.name() + "/" + quantity.name() + "/" + i, lower, upper, value, scale);
                controls[i][j] = placement.copiesParameters() ? copies(new int[] {shared}, firstStep)[0] : shared;
            } else {
                controls[i][j] = builder.variable(lower, upper, value, scale, owner(firstStep));
            }
        }
        if (!control.isLinear()) {
            controls[last][j] = controls[last - 1][j];
        }
    }
}

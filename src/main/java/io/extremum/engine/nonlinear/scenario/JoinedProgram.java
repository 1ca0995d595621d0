package io.extremum.engine.nonlinear.scenario;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.kkt.KktSolvers;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.Summands;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The sum of several programs. The objective is the sum of theirs, and a row, with its bounds, the sum of the rows that
 * are placed on it. A variable that several use keeps within the bounds of each, and starts where the last one does.
 *
 * <p>The parts are evaluated in parallel and added up in their order, so the result does not depend on the threads.
 * Newton systems are condensed onto the variables and rows that several parts share.
 */
public final class JoinedProgram implements NonlinearProgram {
    /** Variables and Jacobian entries that take a thread some tens of microseconds. */
    private static final int SIZE_OF_A_TASK = 1000;

    private final Joint joint;
    private final Share[] shares;
    private final int tasks;

    /** Where the shares hold their values, and where their first derivatives. */
    private final double[] evaluatedAt;

    private final double[] differentiatedAt;

    private JoinedProgram(Joint joint, List<Part> parts) {
        this.joint = joint;
        shares = parts.stream().map(Share::new).toArray(Share[]::new);
        long size = Arrays.stream(shares)
                .mapToLong(share -> (long) share.gradient.length + share.jacobian.length)
                .sum();
        tasks = (int) Math.max(1, Math.min(shares.length, size / SIZE_OF_A_TASK));
        evaluatedAt = Vectors.filled(joint.start.length, Double.NaN);
        differentiatedAt = evaluatedAt.clone();
    }

    /** The parts must all minimize, or all maximize. */
    public static JoinedProgram of(List<Part> parts) {
        if (parts.stream()
                        .map(part -> part.program().isMaximization())
                        .distinct()
                        .count()
                != 1) {
            throw new IllegalArgumentException("there must be parts, and all of one sense");
        }
        return new JoinedProgram(new Joint(parts), parts);
    }

    @Override
    public double[] start() {
        return joint.start;
    }

    @Override
    public double[] lower() {
        return joint.lower;
    }

    @Override
    public double[] upper() {
        return joint.upper;
    }

    @Override
    public double[] rowLower() {
        return joint.rowLower;
    }

    @Override
    public double[] rowUpper() {
        return joint.rowUpper;
    }

    @Override
    public SparseMatrix jacobianPattern() {
        return joint.jacobian.matrix();
    }

    @Override
    public SparseMatrix hessianPattern() {
        return joint.hessian().matrix();
    }

    /** The sum is compensated, since a line search compares the last digits. */
    @Override
    public double objective(double[] x) {
        bringTo(x, evaluatedAt, share -> share.evaluate(x));
        return Arrays.stream(shares).mapToDouble(share -> share.objective).sum();
    }

    @Override
    public void constraints(double[] x, double[] values) {
        bringTo(x, evaluatedAt, share -> share.evaluate(x));
        Arrays.fill(values, 0, rowCount(), 0);
        for (Share share : shares) {
            add(share.rows, share.part.rows(), 0, values);
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        bringTo(x, differentiatedAt, share -> share.differentiate(x));
        Arrays.fill(gradient, 0, variableCount(), 0);
        for (Share share : shares) {
            add(share.gradient, share.part.variables(), 0, gradient);
        }
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        bringTo(x, differentiatedAt, share -> share.differentiate(x));
        Arrays.fill(values, 0, jacobianPattern().entryCount(), 0);
        int first = 0;
        for (Share share : shares) {
            first = add(share.jacobian, joint.jacobian.places(), first, values);
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] rowWeights, double[] values) {
        Joint.Pattern pattern = joint.hessian();
        forEachShare(share -> share.curve(x, objectiveWeight, rowWeights));
        Arrays.fill(values, 0, pattern.matrix().entryCount(), 0);
        int first = 0;
        for (Share share : shares) {
            first = add(share.hessian, pattern.places(), first, values);
        }
    }

    @Override
    public boolean hasHessian() {
        return Arrays.stream(shares).allMatch(share -> share.program.hasHessian());
    }

    @Override
    public boolean hasDeclinedHessian() {
        return Arrays.stream(shares).anyMatch(share -> share.program.hasDeclinedHessian());
    }

    @Override
    public boolean isMaximization() {
        return shares[0].program.isMaximization();
    }

    @Override
    public boolean isLinearRow(int row) {
        return joint.isLinearRow[row];
    }

    @Override
    public Optional<String> explainFailure(double[] x) {
        return Arrays.stream(shares)
                .flatMap(share -> share
                        .program
                        .explainFailure(share.pointAt(x))
                        .map(cause -> "in " + share.part.name() + ", " + cause)
                        .stream())
                .findFirst();
    }

    @Override
    public Optional<KktSolver> structuredKktSolver(Budget budget) {
        return KktSolvers.condensingOnto(
                joint.sharedVariables, joint.sharedRows, hessianPattern(), jacobianPattern(), budget);
    }

    @Override
    public Optional<Summands> summands() {
        int[][] variables =
                Arrays.stream(shares).map(share -> share.part.variables()).toArray(int[][]::new);
        return Optional.of(new Summands(variables, (x, objectiveWeight, rowWeights) -> {
            bringTo(x, differentiatedAt, share -> share.differentiate(x));
            return Arrays.stream(shares)
                    .map(share -> share.lagrangianGradient(objectiveWeight, rowWeights))
                    .toArray(double[][]::new);
        }));
    }

    @Override
    public JoinedProgram fork() {
        return new JoinedProgram(
                joint, Arrays.stream(shares).map(share -> share.part.fork()).toList());
    }

    private void bringTo(double[] x, double[] held, Consumer<Share> work) {
        if (!Arrays.equals(x, 0, held.length, held, 0, held.length)) {
            forEachShare(work);
            System.arraycopy(x, 0, held, 0, held.length);
        }
    }

    private void forEachShare(Consumer<Share> work) {
        Parallel.forEach(tasks, (worker, task) -> {
            int end = (int) ((task + 1L) * shares.length / tasks);
            for (int k = (int) ((long) task * shares.length / tasks); k < end; k++) {
                work.accept(shares[k]);
            }
        });
    }

    /** Returns where the places of the next share begin. */
    private static int add(double[] own, int[] places, int first, double[] whole) {
        for (int k = 0; k < own.length; k++) {
            whole[places[first + k]] += own[k];
        }
        return first + own.length;
    }
}

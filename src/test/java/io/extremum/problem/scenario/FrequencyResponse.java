package io.extremum.problem.scenario;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import tools.jackson.databind.JsonNode;

/**
 * The car's steady motion without any integration: (K − ω²M + iωC) q = f, summed from its springs and solved as a real
 * system of twice the size. The coordinates are the engine's six, the body's heave, roll and pitch, and the four wheels.
 */
final class FrequencyResponse {
    private static final int SIZE = 13;
    private static final int FIRST_WHEEL = 9;

    private final JsonNode car;
    private final double[] mass;
    private final double[][] stiffness = new double[SIZE][SIZE];
    private final double[][] damping = new double[SIZE][SIZE];

    /** {@code design} is a result's parameters. */
    FrequencyResponse(JsonNode car, JsonNode design) {
        this.car = car;
        double engine = number("engineMass");
        double wheel = number("wheelMass");
        double[] inertia = vector(car.get("engineInertia"));
        double[] body = vector(car.get("bodyInertia"));
        mass = new double[] {
            engine,
            engine,
            engine,
            inertia[0],
            inertia[1],
            inertia[2],
            number("bodyMass"),
            body[0],
            body[1],
            wheel,
            wheel,
            wheel,
            wheel
        };
        for (int m = 0; m < 3; m++) {
            double[] arm = vector(car.get("mountAt").get(m));
            Vectors.addScaled(1e-3, vector(design.get("shift").get(m)), arm);
            double[] bodyArm = vector(car.get("engineAt"));
            Vectors.addScaled(1, arm, bodyArm);
            for (int axis = 0; axis < 3; axis++) {
                double[] strain = Arrays.copyOf(rigid(arm, axis), SIZE);
                Vectors.addScaled(-1, onBody(bodyArm, axis), strain);
                double rate = vector(design.get("stiffness").get(m))[axis];
                addSpring(strain, rate, number("loss") * rate);
            }
        }
        for (int w = 0; w < 4; w++) {
            double[] strain = new double[SIZE];
            strain[FIRST_WHEEL + w] = 1;
            addSpring(strain, number("tyre"), 0);
            Vectors.addScaled(-1, onBody(Arrays.copyOf(vector(car.get("wheelAt").get(w)), 3), 2), strain);
            addSpring(strain, number("spring"), number("damper"));
        }
    }

    /** The squared amplitude of the seat's acceleration, weighted as the example's objective is. */
    double cost(double frequency, double bump, double shake) {
        double omega = 2 * Math.PI * frequency;
        DMatrixRMaj system = new DMatrixRMaj(2 * SIZE, 2 * SIZE);
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                double real = stiffness[i][j] - (i == j ? omega * omega * mass[i] / 1000 : 0);
                system.set(i, j, real);
                system.set(SIZE + i, SIZE + j, real);
                system.set(i, SIZE + j, -omega * damping[i][j]);
                system.set(SIZE + i, j, omega * damping[i][j]);
            }
        }
        DMatrixRMaj force = new DMatrixRMaj(2 * SIZE, 1);
        force.set(4, shake);
        force.set(FIRST_WHEEL, number("tyre") * bump);
        force.set(FIRST_WHEEL + 1, number("tyre") * bump);
        DMatrixRMaj motion = new DMatrixRMaj(2 * SIZE, 1);
        CommonOps_DDRM.solve(system, force, motion);
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int first = 0; first <= SIZE; first += SIZE) {
                double[] part = Arrays.copyOfRange(motion.data, first, first + SIZE);
                squares +=
                        Math.pow(omega * omega / 1000 * Vectors.dot(onBody(vector(car.get("seatAt")), axis), part), 2);
            }
        }
        return squares * Math.pow(1.25 / Math.hypot(1, 3 / frequency) / Math.hypot(1, frequency / 12), 2);
    }

    private void addSpring(double[] strain, double rate, double damper) {
        for (int i = 0; i < SIZE; i++) {
            Vectors.addScaled(rate * strain[i], strain, stiffness[i]);
            Vectors.addScaled(damper * strain[i], strain, damping[i]);
        }
    }

    private static double[] onBody(double[] at, int axis) {
        double[] row = new double[SIZE];
        System.arraycopy(rigid(at, axis), 2, row, 6, 3);
        return row;
    }

    /** How far a point moves along an axis with each of a body's three translations and three small rotations. */
    private static double[] rigid(double[] at, int axis) {
        return new double[][] {{1, 0, 0, 0, at[2], -at[1]}, {0, 1, 0, -at[2], 0, at[0]}, {0, 0, 1, at[1], -at[0], 0}}
                [axis];
    }

    private double number(String name) {
        return car.get(name).doubleValue();
    }

    private static double[] vector(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
    }
}

package io.extremum.problem.controller;

import io.extremum.problem.json.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** A machine to control, with equations and an integrator that share nothing with the service's. */
public record Plant(List<String> names, List<String> controls, double[] state, BinaryOperator<double[]> rates) {
    private static final double GRAVITY = 9.81;
    private static final int STEPS = 10;

    /** Mass and inertia are those of the example times {@code heavier}. */
    public static Plant quadrotor(double heavier) {
        return new Plant(
                List.of("x", "y", "z", "vx", "vy", "vz", "qw", "qx", "qy", "qz", "wx", "wy", "wz"),
                List.of("f1", "f2", "f3", "f4"),
                new double[] {0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0},
                (s, f) -> {
                    double lift = (f[0] + f[1] + f[2] + f[3]) / heavier;
                    double inertia = 0.01 * heavier;
                    return new double[] {
                        s[3],
                        s[4],
                        s[5],
                        2 * (s[7] * s[9] + s[6] * s[8]) * lift - 0.1 * s[3],
                        2 * (s[8] * s[9] - s[6] * s[7]) * lift - 0.1 * s[4],
                        (1 - 2 * (s[7] * s[7] + s[8] * s[8])) * lift - GRAVITY - 0.1 * s[5],
                        -(s[7] * s[10] + s[8] * s[11] + s[9] * s[12]) / 2,
                        (s[6] * s[10] + s[8] * s[12] - s[9] * s[11]) / 2,
                        (s[6] * s[11] + s[9] * s[10] - s[7] * s[12]) / 2,
                        (s[6] * s[12] + s[7] * s[11] - s[8] * s[10]) / 2,
                        0.2 * (f[1] - f[3]) / inertia - s[11] * s[12],
                        0.2 * (f[2] - f[0]) / inertia + s[10] * s[12],
                        0.02 * (f[0] - f[1] + f[2] - f[3]) / (2 * inertia)
                    };
                });
    }

    /** Solves the two equations of Lagrange for the accelerations. */
    public static Plant cartPole(double heavier, double angle) {
        double cart = heavier;
        double pole = 0.1 * heavier;
        double length = 0.5;
        return new Plant(
                List.of("x", "v", "theta", "omega"), List.of("force"), new double[] {0, 0, angle, 0}, (s, u) -> {
                    double cos = Math.cos(s[2]);
                    double push = u[0] + pole * length * s[3] * s[3] * Math.sin(s[2]);
                    double tip = GRAVITY * Math.sin(s[2]);
                    double determinant = (cart + pole) * length - pole * length * cos * cos;
                    return new double[] {
                        s[1],
                        (push * length - pole * length * cos * tip) / determinant,
                        s[3],
                        ((cart + pole) * tip - cos * push) / determinant
                    };
                });
    }

    /** x″ = u. */
    public static Plant mass(double x, double v) {
        return new Plant(List.of("x", "v"), List.of("u"), new double[] {x, v}, (s, u) -> new double[] {s[1], u[0]});
    }

    public double at(String name) {
        return state[names.indexOf(name)];
    }

    public Map<String, Numbers> measure() {
        Map<String, Numbers> measured = new LinkedHashMap<>();
        names.forEach(name -> measured.put(name, Numbers.of(at(name))));
        return measured;
    }

    public void run(Map<String, Numbers> control, double seconds) {
        run(controls.stream().mapToDouble(name -> control.get(name).values()[0]).toArray(), seconds);
    }

    /** By the classical Runge-Kutta method. */
    public void run(double[] control, double seconds) {
        double h = seconds / STEPS;
        for (int step = 0; step < STEPS; step++) {
            double[] k1 = rates.apply(state, control);
            double[] k2 = rates.apply(moved(k1, h / 2), control);
            double[] k3 = rates.apply(moved(k2, h / 2), control);
            double[] k4 = rates.apply(moved(k3, h), control);
            for (int i = 0; i < state.length; i++) {
                state[i] += h / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
            }
        }
    }

    private double[] moved(double[] rate, double time) {
        double[] moved = state.clone();
        for (int i = 0; i < moved.length; i++) {
            moved[i] += time * rate[i];
        }
        return moved;
    }
}

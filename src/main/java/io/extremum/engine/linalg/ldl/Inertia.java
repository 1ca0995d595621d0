package io.extremum.engine.linalg.ldl;

/** How many eigenvalues of a symmetric matrix are positive, negative and, to working precision, zero. */
public record Inertia(int positive, int negative, int zero) {

    public boolean isPositiveDefinite() {
        return negative == 0 && zero == 0;
    }
}

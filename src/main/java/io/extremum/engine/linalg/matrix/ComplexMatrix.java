package io.extremum.engine.linalg.matrix;

/** A complex matrix as its real and imaginary parts. */
public record ComplexMatrix(Dense re, Dense im) {
    public static ComplexMatrix of(Dense real) {
        return new ComplexMatrix(real, Dense.zeros(real.rows(), real.columns()));
    }

    public ComplexMatrix times(ComplexMatrix other) {
        return new ComplexMatrix(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    public ComplexMatrix times(Dense real) {
        return new ComplexMatrix(re.times(real), im.times(real));
    }

    public ComplexMatrix transposed() {
        return new ComplexMatrix(re.transposed(), im.transposed());
    }

    public ComplexMatrix conjugate() {
        return new ComplexMatrix(re, im.times(-1));
    }

    public Complex get(int row, int column) {
        return new Complex(re.get(row, column), im.get(row, column));
    }

    public double maxNorm() {
        return Math.max(re.maxNorm(), im.maxNorm());
    }
}

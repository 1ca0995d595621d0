package io.extremum.engine.linalg.matrix;

/** A complex number: an eigenvalue, or a value of a transfer function. */
public record Complex(double re, double im) {
    public double abs() {
        return Math.hypot(re, im);
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex over(Complex other) {
        double size = Math.max(Math.abs(other.re), Math.abs(other.im));
        double c = other.re / size;
        double d = other.im / size;
        double divisor = size * (c * c + d * d);
        return new Complex((re * c + im * d) / divisor, (im * c - re * d) / divisor);
    }

    public Complex sqrt() {
        double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
        double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }
}

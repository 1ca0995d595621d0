package io.extremum.engine.expression;

import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;

/** The operations that {@link Math} lacks. Tapes and compiled code call the same ones, so they agree to the bit. */
public final class Arithmetic {
    /** The slope of erf at 0. */
    public static final double ERF_SLOPE = 2 / Math.sqrt(Math.PI);

    private static final double ERF_IS_LINEAR_BELOW = 1e-9;
    private static final double ERF_IS_ONE_ABOVE = 6;
    private static final double SQUARE_OVERFLOWS_ABOVE = 1e150;

    private Arithmetic() {}

    public static double mask(double a, double b) {
        double product = a * b;
        return Double.isNaN(product) && (a == 0 || b == 0) ? 0 : product;
    }

    /** Small whole powers are multiplied out, which is several times faster than {@link Math#pow}. */
    public static double power(double base, double exponent) {
        if (exponent == 3) {
            return base * base * base;
        }
        if (exponent == 4) {
            return (base * base) * (base * base);
        }
        return Math.pow(base, exponent);
    }

    public static double asinh(double a) {
        return Math.abs(a) > SQUARE_OVERFLOWS_ABOVE
                ? Math.copySign(Math.log(Math.abs(a)) + Math.log(2), a)
                : FastMath.asinh(a);
    }

    public static double acosh(double a) {
        return a > SQUARE_OVERFLOWS_ABOVE ? Math.log(a) + Math.log(2) : a < 1 ? Double.NaN : FastMath.acosh(a);
    }

    public static double atanh(double a) {
        return 0.5 * (Math.log1p(a) - Math.log1p(-a));
    }

    public static double erf(double a) {
        double size = Math.abs(a);
        if (size > ERF_IS_ONE_ABOVE) {
            return Math.signum(a);
        }
        return size > ERF_IS_LINEAR_BELOW ? Erf.erf(a) : ERF_SLOPE * a;
    }

    public static double positive(double a) {
        return a > 0 ? 1 : a <= 0 ? 0 : a;
    }

    public static double nonnegative(double a) {
        return a >= 0 ? 1 : a < 0 ? 0 : a;
    }
}

package io.extremum.engine.expression;

import java.util.Locale;

/** What a node of a {@link Graph} computes. */
public enum Op {
    CONSTANT(0),
    INPUT(0),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    /** A product that is 0 if either factor is, even where the other is infinite or NaN. */
    MASK(2),
    POWER(2),
    ATAN2(2),
    MIN(2),
    MAX(2),
    NEGATE(1),
    SQUARE(1),
    SQRT(1),
    EXP(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    ASINH(1),
    ACOSH(1),
    ATANH(1),
    ERF(1),
    ABS(1),
    SIGN(1),
    FLOOR(1),
    /** 1 if the operand is above 0, else 0. */
    POSITIVE(1),
    /** 1 if the operand is 0 or above, else 0. */
    NONNEGATIVE(1);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    /** The name as a formula spells it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the result is piecewise constant, so that its derivative counts as 0. */
    public boolean isStep() {
        return this == SIGN || this == FLOOR || this == POSITIVE || this == NONNEGATIVE;
    }

    /** Whether the result or its slope jumps somewhere. */
    public boolean isNonsmooth() {
        return isStep() || this == ABS || this == MIN || this == MAX;
    }

    /** Whether a finite result can have a slope that is not finite, or hide an operand that is not. */
    public boolean isSingular() {
        return this == SQRT || this == POWER || this == MASK || this == ASIN || this == ACOS || this == ACOSH;
    }

    /** The result for these operands. An operation of one operand ignores {@code b}. */
    public double apply(double a, double b) {
        return switch (this) {
            case CONSTANT, INPUT -> a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MASK -> Arithmetic.mask(a, b);
            case POWER -> Arithmetic.power(a, b);
            case ATAN2 -> Math.atan2(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case NEGATE -> -a;
            case SQUARE -> a * a;
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Arithmetic.asinh(a);
            case ACOSH -> Arithmetic.acosh(a);
            case ATANH -> Arithmetic.atanh(a);
            case ERF -> Arithmetic.erf(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case POSITIVE -> Arithmetic.positive(a);
            case NONNEGATIVE -> Arithmetic.nonnegative(a);
        };
    }
}

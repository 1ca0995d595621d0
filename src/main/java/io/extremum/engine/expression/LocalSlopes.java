package io.extremum.engine.expression;

import static io.extremum.engine.expression.Arithmetic.mask;

/** The first and second derivatives of one operation y = op(a, b) at given numbers. Reused from call to call. */
public final class LocalSlopes {
    private static final double LOG_TEN = Math.log(10);
    /** Outside 1/this to this, a power divided by its base may have lost digits to underflow or overflow. */
    private static final double SAFE_SIZE = 1e250;

    private double left;
    private double right;
    private double leftLeft;
    private double leftRight;
    private double rightRight;

    /** Derivatives with respect to an operand that does not vary are 0. */
    public void set(Op op, double a, double b, double y, boolean leftVaries, boolean rightVaries) {
        left = 0;
        right = 0;
        leftLeft = 0;
        leftRight = 0;
        rightRight = 0;
        if (op.arity() == 1) {
            setUnary(op, a, y);
            return;
        }
        setBinary(op, a, b, y, rightVaries);
        if (!leftVaries) {
            setLeft(0, 0);
            leftRight = 0;
        }
        if (!rightVaries) {
            setRight(0, 0, 0);
        }
    }

    private void setUnary(Op op, double a, double y) {
        switch (op) {
            case NEGATE -> setLeft(-1, 0);
            case SQUARE -> setLeft(2 * a, 2);
            case SQRT -> setLeft(0.5 / y, -0.25 / (a * y));
            case EXP -> setLeft(y, y);
            case LOG -> setLeft(1 / a, -1 / (a * a));
            case LOG10 -> setLeft(1 / (a * LOG_TEN), -1 / (a * a * LOG_TEN));
            case SIN -> setLeft(Math.cos(a), -y);
            case COS -> setLeft(-Math.sin(a), -y);
            case TAN -> setWithRatio(1 + y * y, 2 * y);
            case ASIN -> setWithRatio(1 / Math.sqrt(1 - a * a), a / (1 - a * a));
            case ACOS -> setWithRatio(-1 / Math.sqrt(1 - a * a), a / (1 - a * a));
            case ATAN -> setWithRatio(1 / (1 + a * a), -2 * a / (1 + a * a));
            case SINH -> setLeft(Math.cosh(a), y);
            case COSH -> setLeft(Math.sinh(a), y);
            case TANH -> setWithRatio(1 - y * y, -2 * y);
            case ASINH -> setWithRatio(1 / Math.sqrt(a * a + 1), -a / (a * a + 1));
            case ACOSH -> setWithRatio(1 / Math.sqrt(a * a - 1), -a / (a * a - 1));
            case ATANH -> setWithRatio(1 / (1 - a * a), 2 * a / (1 - a * a));
            case ERF -> setWithRatio(Arithmetic.ERF_SLOPE * Math.exp(-a * a), -2 * a);
            case ABS -> setLeft(Math.signum(a), 0);
            default -> setLeft(0, 0);
        }
    }

    private void setBinary(Op op, double a, double b, double y, boolean rightVaries) {
        switch (op) {
            case ADD, SUBTRACT -> {
                left = 1;
                right = op == Op.ADD ? 1 : -1;
            }
            case MULTIPLY, MASK -> {
                left = b;
                setRight(a, 1, 0);
            }
            case DIVIDE -> {
                left = 1 / b;
                setRight(-y * left, -left * left, 2 * y * left * left);
            }
            case POWER -> setPower(a, b, y, rightVaries);
            case ATAN2 -> {
                double inverse = 1 / (a * a + b * b);
                setWithRatio(b * inverse, -2 * a * inverse);
                setRight(-a * inverse, (a * a - b * b) * inverse * inverse, -leftLeft);
            }
            case MIN, MAX -> {
                left = Arithmetic.nonnegative(op == Op.MIN ? b - a : a - b);
                right = 1 - left;
            }
            default -> setLeft(0, 0);
        }
    }

    private void setPower(double a, double b, double y, boolean exponentVaries) {
        boolean canDivide = a != 0 && Math.abs(y) > 1 / SAFE_SIZE && Math.abs(y) < SAFE_SIZE;
        double oneLess = canDivide ? y / a : Math.pow(a, b - 1);
        double twoLess = canDivide ? oneLess / a : Math.pow(a, b - 2);
        setLeft(mask(b, oneLess), mask(b * (b - 1), twoLess));
        if (exponentVaries) {
            double log = Math.log(a);
            setRight(mask(y, log), mask(oneLess, 1 + mask(b, log)), mask(y, log * log));
        }
    }

    private void setLeft(double first, double second) {
        left = first;
        leftLeft = second;
    }

    private void setWithRatio(double first, double secondOverFirst) {
        setLeft(first, first * secondOverFirst);
    }

    private void setRight(double first, double mixed, double second) {
        right = first;
        leftRight = mixed;
        rightRight = second;
    }

    public double left() {
        return left;
    }

    public double right() {
        return right;
    }

    public double leftLeft() {
        return leftLeft;
    }

    public double leftRight() {
        return leftRight;
    }

    public double rightRight() {
        return rightRight;
    }
}

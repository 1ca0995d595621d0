package io.extremum.engine.control.check;

import static io.extremum.engine.expression.Diagnosis.show;

/**
 * The worst violation of one constraint or bound.
 *
 * @param subject such as "the constraint 'floor'"
 * @param time NaN for a constraint that is not on the path
 * @param share the amount over 1 + the size of what is constrained
 */
public record Breach(String subject, double time, double amount, double share) {
    public String describe() {
        return subject + " is broken by " + show(amount) + (Double.isNaN(time) ? "" : " at t = " + show(time));
    }
}

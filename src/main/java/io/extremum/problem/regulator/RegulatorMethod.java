package io.extremum.problem.regulator;

import io.extremum.engine.control.regulator.riccati.RiccatiMethod;

/** How a regulator is found. */
public enum RegulatorMethod {
    AUTO,
    DOUBLING,
    SCHUR,
    /** The Riccati recursion or differential equation, back from the end of a finite horizon. */
    SWEEP,
    /** The search for a static output feedback. */
    BFGS;

    static RegulatorMethod of(RiccatiMethod method) {
        return valueOf(method.name());
    }

    RiccatiMethod forRiccati() {
        return this == DOUBLING || this == SCHUR ? RiccatiMethod.valueOf(name()) : RiccatiMethod.AUTO;
    }
}

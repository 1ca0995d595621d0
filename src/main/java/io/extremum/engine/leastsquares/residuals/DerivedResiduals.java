package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.ResidualModel;
import java.util.Optional;

/** A model whose rows are fixed linear combinations of another model's rows. */
abstract class DerivedResiduals implements ResidualModel {
    final ResidualModel source;
    private final double dataNorm;

    DerivedResiduals(ResidualModel source, double dataNorm) {
        this.source = source;
        this.dataNorm = dataNorm;
    }

    @Override
    public int parameterCount() {
        return source.parameterCount();
    }

    @Override
    public boolean isLinear() {
        return source.isLinear();
    }

    @Override
    public int[] linearParameters() {
        return source.linearParameters();
    }

    @Override
    public double dataNorm() {
        return dataNorm;
    }

    @Override
    public double accuracy() {
        return source.accuracy();
    }

    @Override
    public Optional<String> explainFailure(double[] x) {
        return source.explainFailure(x);
    }
}

package io.extremum.format.nl;

import io.extremum.engine.nonlinear.formula.FormulaModel;
import java.util.List;

/**
 * What an .nl file holds. The format has no names, so variables and rows keep their order.
 *
 * @param integerCount how many variables the file marks as whole numbers; the model does not know of it
 */
public record NlFile(FormulaModel model, long integerCount, List<String> warnings) {}

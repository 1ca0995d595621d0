package io.extremum.engine.expression.text;

import java.util.List;

/** A whole formula: an expression or a relation, and the ranges that make it a family. */
record Statement(Source source, Syntax body, List<Syntax.Range> ranges) {}

package io.extremum.engine.control.transcription;

/** A point of a step, with the program's variables and the data that fill a {@link Frame} there. */
record Site(int[] states, int[] algebraics, int[] variables, double[] data) {}

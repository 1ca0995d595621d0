package io.extremum.engine.control.program;

/** One use of an element in a program that is being built. */
public record Use(int part, int index) {}

package io.extremum.engine.control.transcription;

import io.extremum.engine.control.program.Use;

/** A weighted use of the motion, or of its flow, whose outputs after the states' add to a step's integrals. */
record Sample(Use use, double weight) {}

package io.extremum.job.model;

import io.extremum.problem.EarlierJob;
import io.extremum.problem.Submission;
import java.util.Optional;

/** All that a worker needs. The warm start is a copy, so the job does not depend on the earlier one being kept. */
public record Input(Submission submission, Optional<EarlierJob> warmStart) {}

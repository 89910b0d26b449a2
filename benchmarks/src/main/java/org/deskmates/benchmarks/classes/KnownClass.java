package org.deskmates.benchmarks.classes;

import org.deskmates.model.PlanRequest;
import org.deskmates.model.Quality;

/** A class, and the best layout known for it. That need not be optimal. */
public record KnownClass(PlanRequest request, Quality bestKnown) {}

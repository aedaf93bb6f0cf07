package org.sustain.reports.search;

import org.sustain.strategy.Candidate;

/** A strategy with its figures, under the name that the user knows it by. */
public record Named(String name, Candidate candidate) {}

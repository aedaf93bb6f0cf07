package org.sustain.plot;

/** The part of a chart that is in view. */
public record Viewport(Range x, Range y) {}

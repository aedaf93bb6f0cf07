package org.sustain.plot;

/** A reading, at the pixel of the point that gave it. */
public record Hit<T>(double x, double y, Reading<T> reading) {}

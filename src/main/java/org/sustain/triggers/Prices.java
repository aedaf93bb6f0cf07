package org.sustain.triggers;

/**
 * What a maintenance, a planned replacement and a failure cost. A failure's includes the new part.
 */
public record Prices(double maintenance, double replacement, double failure) {}

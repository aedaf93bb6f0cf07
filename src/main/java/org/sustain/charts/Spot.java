package org.sustain.charts;

/** An age in a part's life, in the interval that ends at the trigger with this number. */
public record Spot(int trigger, double age) {}

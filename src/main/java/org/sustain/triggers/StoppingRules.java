package org.sustain.triggers;

/**
 * What makes a trigger the replacement: being number {@code maxTriggers}, being followed by an
 * interval under {@code minimumInterval}, or restoring reliability to under {@code replaceBelow}.
 *
 * @param riskCeiling the highest chance of failure that an interval may have; 1 for no limit
 */
public record StoppingRules(
    int maxTriggers, double minimumInterval, double replaceBelow, double riskCeiling) {}

package org.sustain.triggers;

/**
 * What makes a trigger the replacement: being number {@code maxTriggers}, being followed by an
 * interval under {@code minimumInterval}, or restoring reliability to under {@code replaceBelow}.
 */
public record StoppingRules(int maxTriggers, double minimumInterval, double replaceBelow) {}

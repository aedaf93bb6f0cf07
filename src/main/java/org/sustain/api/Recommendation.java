package org.sustain.api;

import org.sustain.project.Project;
import org.sustain.reports.Summary;

/**
 * The best strategy that a search found. Both performances are from the same simulated runs.
 *
 * @param project the project that was searched, with that strategy adopted
 * @param before how the project fared with the strategy that it had
 * @param after how it fares with the new one
 * @param summary the answer in words, with any cautions
 */
public record Recommendation(
    Project project, Performance before, Performance after, Summary summary) {}

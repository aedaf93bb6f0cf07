package org.sustain.reports;

import java.util.List;

/**
 * An answer in words.
 *
 * @param headline the answer in one sentence
 * @param detail what stands behind it
 * @param notes cautions, one sentence or two each
 */
public record Summary(String headline, String detail, List<String> notes) {}

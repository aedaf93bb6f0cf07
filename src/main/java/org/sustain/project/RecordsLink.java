package org.sustain.project;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A table of the user's own records, kept beside the project.
 *
 * @param file its path; a saved project holds it relative to the project's own folder
 * @param settings how the table is read and what its columns mean
 */
public record RecordsLink(String file, Map<String, String> settings) {
  public RecordsLink {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }
}

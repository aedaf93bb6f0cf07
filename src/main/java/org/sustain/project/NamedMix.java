package org.sustain.project;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A mix kept under a name, to compare with others. Its choices are by position id. */
public record NamedMix(String name, Map<String, Choice> mix) {
  public NamedMix {
    mix = Collections.unmodifiableMap(new TreeMap<>(mix));
  }
}

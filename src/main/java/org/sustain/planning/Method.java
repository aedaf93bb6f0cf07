package org.sustain.planning;

/** How jobs are grouped into shutdowns. */
public enum Method {
  BASELINE,
  GHLSA
}

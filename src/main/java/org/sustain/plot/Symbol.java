package org.sustain.plot;

/** The shape of a mark, so that colour is never the only difference. */
public enum Symbol {
  DOT,
  RING,
  SQUARE,
  DIAMOND,
  TRIANGLE,
  TICK
}

package org.sustain.project;

import org.sustain.text.Internal;

/** How large a project may be. Each is far above real use; past one, Sustain refuses at once. */
public final class Limits {
  public static final int FILE_MEGABYTES = 64;
  public static final int COMPONENTS = 50_000;
  public static final int POSITIONS = 50_000;
  public static final int SUPPLIERS = 10_000;
  public static final int SYSTEM_DEPTH = 50;
  public static final int CONDITIONS = 100;
  public static final int OFFERS = 100;
  public static final int PATH_POINTS = 1_000;
  public static final int BLACKOUTS = 10_000;
  public static final int UNITS = 10_000;

  /** Units times the positions of each. */
  public static final int FLEET_POSITIONS = 200_000;

  public static final int CREWS = 10_000;
  public static final int OUTAGES = 10_000;

  /** Spares of one component, on hand or to keep. */
  public static final int STOCK = 100_000;

  public static final int MINIMUM_ORDER = 10_000;
  public static final int TRIGGERS = 200;
  public static final int JOBS = 2_000_000;

  /** About as many as fit in the largest file. */
  public static final int LOG_ENTRIES = 400_000;

  @Internal public static final int ISSUED_LINES = 50_000;

  public static final int MARKS = 400_000;
  public static final int IMPORT_ANSWERS = 200_000;
  public static final int SCENARIOS = 50;
  public static final int KEPT_STRATEGIES = 12;
  public static final int NAME_LENGTH = 500;

  private Limits() {}
}

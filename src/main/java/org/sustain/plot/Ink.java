package org.sustain.plot;

/** A colour by its role, so that a chart is described once for every theme. */
public enum Ink {
  BACKGROUND(0xFFFFFFFF, 0xFF0D1117),
  TEXT(0xFF24292F, 0xFFE6EDF3),
  MUTED(0xFF57606A, 0xFF9DA7B1),
  FAINT(0xFFA5AFBA, 0xFF6E7A8A),
  SHADE(0xFFD8DEE4, 0xFF30363D),
  GRID(0xFFECEFF2, 0xFF1C222A),
  ACCENT(0xFF0969DA, 0xFF58A6FF),
  ACCENT_WASH(0x380969DA, 0x5058A6FF),
  // After Okabe and Ito's palette, which colour-blind readers can tell apart.
  ORANGE(0xFFD55E00, 0xFFFF9A4D),
  ORANGE_WASH(0x26D55E00, 0x30FF9A4D),
  GREEN(0xFF009E73, 0xFF3FC9A0),
  PURPLE(0xFFB5569A, 0xFFE09AC6),
  GOLD(0xFFE6B400, 0xFFF0E442),
  SKY(0xFF56B4E9, 0xFFB5E2FA);

  /** Which set of colours to draw in. */
  public enum Theme {
    LIGHT,
    DARK
  }

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public int argb(Theme theme) {
    return theme == Theme.LIGHT ? light : dark;
  }
}

package org.sustain.storage;

import java.util.ResourceBundle;

/** Which Sustain this is. */
public final class Release {
  private Release() {}

  public static String version() {
    return ResourceBundle.getBundle("org.sustain.storage.release").getString("version");
  }
}

package org.sustain.export;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;

/** The typeface that comes with Sustain, so that what it draws needs none from the machine. */
record BundledFont(String file) {
  static final BundledFont PLAIN = new BundledFont("DejaVuSansCondensed.ttf");
  static final BundledFont BOLD = new BundledFont("DejaVuSansCondensed-Bold.ttf");

  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

  InputStream open() {
    return requireNonNull(BundledFont.class.getResourceAsStream(FOLDER + file), file);
  }
}

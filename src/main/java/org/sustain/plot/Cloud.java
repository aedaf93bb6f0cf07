package org.sustain.plot;

/** Very many points, written straight into pixels. They darken where they pile up. */
public record Cloud(String label, Points points, Ink ink) implements Layer {
  private static final int FEW = 2_000;

  @Override
  public void draw(Frame frame, Brush brush) {
    Box area = frame.area();
    double density = brush.surface().density();
    int width = Math.max(1, (int) Math.round(area.width() * density));
    int height = Math.max(1, (int) Math.round(area.height() * density));
    int side = (int) Math.round((points.size() <= FEW ? 4 : 2) * density);
    int opacity = points.size() <= FEW ? 200 : 90;
    int rgb = brush.colour(ink) & 0xFFFFFF;
    int[] pixels = new int[width * height];
    for (int index = 0; index < points.size(); index++) {
      int left = (int) Math.round((frame.x(points.x(index)) - area.left()) * density - side / 2.0);
      int top = (int) Math.round((frame.y(points.y(index)) - area.top()) * density - side / 2.0);
      for (int y = Math.max(0, top); y < Math.min(height, top + side); y++) {
        for (int x = Math.max(0, left); x < Math.min(width, left + side); x++) {
          int alpha = pixels[y * width + x] >>> 24;
          pixels[y * width + x] = (alpha + (255 - alpha) * opacity / 255) << 24 | rgb;
        }
      }
    }
    brush.surface().image(area, pixels, width);
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    brush.symbol(Symbol.SQUARE, x, y, 2.5, ink);
  }
}

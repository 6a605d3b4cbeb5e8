package dev.frond.encoder.internal.fit;

import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;

/** Draws a shape in black, and over it each map's copy in a colour of its own. */
final class CollagePicture {
  private static final int WHITE = 0xFFFFFFFF;
  private static final int BLACK = 0xFF000000;

  /** Steps of this part of the colour wheel keep any number of hues apart. */
  private static final float GOLDEN_TURN = 0.381966f;

  private CollagePicture() {}

  /** The maps are in the picture's pixels. Later ones lie on top. */
  static Picture of(Silhouette silhouette, List<Transform> maps) {
    int width = silhouette.size.width();
    int height = silhouette.size.height();
    int[] argb = new int[width * height];
    Arrays.fill(argb, WHITE);
    silhouette.ink.stream().forEach(at -> argb[at] = BLACK);
    for (int i = 0; i < maps.size(); i++) {
      int colour = Color.HSBtoRGB((i + 1) * GOLDEN_TURN, 0.7f, 0.85f);
      for (int at = silhouette.ink.nextSetBit(0); at >= 0; at = silhouette.ink.nextSetBit(at + 1)) {
        Point centre = silhouette.centreOf(at);
        // Four points of each pixel, since its centre alone would leave holes in a large copy.
        for (int corner = 0; corner < 4; corner++) {
          double x = centre.x() + (corner % 2 == 0 ? -0.25 : 0.25);
          double y = centre.y() + (corner < 2 ? -0.25 : 0.25);
          Point image = maps.get(i).apply(new Point(x, y));
          if (image.x() >= 0 && image.x() < width && image.y() >= 0 && image.y() < height) {
            argb[((int) image.y()) * width + (int) image.x()] = colour;
          }
        }
      }
    }
    return Picture.ofArgb(width, height, argb);
  }
}

package dev.frond.encoder.internal.graphic;

import static dev.frond.encoder.internal.Pixels.shown;

import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Pixels;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * What one look at a picture tells.
 *
 * @param palette its colours, commonest first, if they fit a palette; otherwise empty
 * @param hardEdges whether it has too few colours for smoothed edges
 * @param flatShare the share of its pixels that equal those to their left and above
 */
public record Survey(int[] palette, boolean hardEdges, double flatShare) {
  private static final int MOST_HARD_COLOURS = 64;

  /** A photo has fewer flat pixels than this share, unless its sky is burnt out. */
  private static final double LEAST_FLAT_SHARE = 0.1;

  /** Surveys a picture. */
  public static Survey of(Picture picture) {
    int[] argb = picture.argb();
    Map<Integer, Integer> counts = new HashMap<>();
    for (int start = 0, end = 0;
        start < argb.length && counts.size() <= MOST_HARD_COLOURS;
        start = end) {
      while (end < argb.length && argb[end] == argb[start]) {
        end++;
      }
      counts.merge(shown(argb[start]), end - start, Integer::sum);
    }
    int[] palette =
        counts.size() > GraphicHeader.MAX_PALETTE
            ? new int[0]
            : counts.keySet().stream()
                .sorted(
                    Comparator.<Integer, Integer>comparing(counts::get)
                        .reversed()
                        .thenComparing(colour -> colour))
                .mapToInt(colour -> colour)
                .toArray();
    return new Survey(palette, counts.size() <= MOST_HARD_COLOURS, Pixels.flatShare(picture));
  }

  /** Returns whether the picture may well be a drawing, text or a screen, and not a photo. */
  public boolean looksDrawn() {
    return hardEdges || flatShare >= LEAST_FLAT_SHARE;
  }
}

package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Alpha;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.Subband;
import dev.frond.encoder.Picture;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A picture's exact pyramid, which every pass at a quality tries to come near. */
final class SourcePyramid {
  final Layout layout;

  /** By level, plane, band, row and column. */
  private final float[][][][][] detail;

  private final float[][][] base;

  /** By level, row and column. */
  private final byte[][][] alpha;

  private double chromaLoss;

  /** Takes the picture's colour as it is. */
  SourcePyramid(Picture picture, Layout layout) {
    this(picture, layout, plane -> Planes.visible(picture, plane));
  }

  /** Takes the picture's alpha, and planes that it may spoil. */
  SourcePyramid(Picture picture, Layout layout, IntFunction<float[][]> planes) {
    this(layout, 0, layout.base, layout.alpha ? Planes.alpha(picture) : new byte[0][], planes);
  }

  /** Takes the alpha and the planes of one level, and splits them until another is the base. */
  SourcePyramid(
      Layout layout, int first, int last, byte[][] alphas, IntFunction<float[][]> planes) {
    this(layout, last);
    for (int level = first; layout.alpha && level <= last; level++) {
      alpha[level] = level == first ? alphas : halve(alpha[level - 1]);
    }
    for (int plane = 0; plane < layout.planes; plane++) {
      analyse(plane, planes.apply(plane), first);
    }
  }

  private SourcePyramid(Layout layout, int last) {
    this.layout = layout;
    alpha = new byte[last + 1][][];
    detail = new float[last][layout.planes][][][];
    base = new float[layout.planes][][];
  }

  /** Returns so many levels of a picture's alpha, each by rows. */
  static byte[][][] alphaLevels(Picture picture, int count) {
    byte[][][] levels = new byte[count][][];
    for (int level = 0; level < count; level++) {
      levels[level] = level == 0 ? Planes.alpha(picture) : halve(levels[level - 1]);
    }
    return levels;
  }

  /** Lays out a picture that is no placeholder. */
  static Layout layoutOf(Picture picture, boolean halfChroma) {
    return new Layout(
        picture.width(),
        picture.height(),
        picture.hasColour(),
        picture.hasAlpha(),
        halfChroma,
        false);
  }

  /** Returns the three bands that make a level's plane out of the next coarser one. */
  float[][][] detail(int level, int plane) {
    return detail[level][plane];
  }

  /** Returns what half chroma loses, as a sample; see {@link ChromaHalver#loss}. */
  double chromaLoss() {
    return chromaLoss;
  }

  float base(int plane, int x, int y) {
    return base[plane][y][x];
  }

  int alpha(int level, int x, int y) {
    return alpha[level][y][x] & 0xFF;
  }

  /**
   * Returns a pyramid that has only a rectangle of one level. Its corner is given in the subbands,
   * and its size in the level itself.
   */
  SourcePyramid window(int level, int left, int top, int width, int height) {
    boolean colour = layout.planes > 1;
    SourcePyramid window =
        new SourcePyramid(
            new Layout(
                width << level, height << level, colour, layout.alpha, layout.halfChroma, false),
            level + 1);
    for (int plane = 0; plane < layout.planesWithDetail(level); plane++) {
      float[][][] bands = new float[Subband.COUNT][(height + 1) / 2][];
      for (int band = 0; band < bands.length; band++) {
        float[][] rows = detail[level][plane][band];
        Arrays.setAll(
            bands[band], y -> Arrays.copyOfRange(rows[top + y], left, left + (width + 1) / 2));
      }
      window.detail[level][plane] = bands;
    }
    window.alpha[level] = new byte[layout.alpha ? height : 0][];
    Arrays.setAll(
        window.alpha[level],
        y -> Arrays.copyOfRange(alpha[level][2 * top + y], 2 * left, 2 * left + width));
    return window;
  }

  /** Splits a plane down to its base, spoiling it. */
  private void analyse(int plane, float[][] whole, int first) {
    float[][] samples = whole;
    for (int level = first; level < detail.length; level++) {
      if (plane >= layout.planesWithDetail(level)) {
        samples = ChromaHalver.halve(whole);
        chromaLoss = Math.max(chromaLoss, ChromaHalver.loss(whole, samples));
        continue;
      }
      WaveletAnalysis halves = WaveletAnalysis.of(samples);
      detail[level][plane] = halves.bands();
      samples = halves.low();
    }
    base[plane] = samples;
  }

  /** A tent of 3x3 samples, whose mean is clear or opaque only if all of them are. */
  private static byte[][] halve(byte[][] fine) {
    int width = fine[0].length;
    byte[][] coarse = new byte[(fine.length + 1) / 2][(width + 1) / 2];
    for (int y = 0; y < coarse.length; y++) {
      for (int x = 0; x < coarse[y].length; x++) {
        int sum = 0;
        for (int down = -1; down <= 1; down++) {
          byte[] row = fine[Math.max(0, Math.min(fine.length - 1, 2 * y + down))];
          int across =
              (row[Math.max(0, 2 * x - 1)] & 0xFF)
                  + 2 * (row[2 * x] & 0xFF)
                  + (row[Math.min(width - 1, 2 * x + 1)] & 0xFF);
          sum += down == 0 ? 2 * across : across;
        }
        boolean uniform = sum == 16 * Alpha.CLEAR || sum == 16 * Alpha.OPAQUE;
        coarse[y][x] = (byte) (uniform ? sum / 16 : Alpha.partial((sum + 8) / 16, 0, 1));
      }
    }
    return coarse;
  }
}

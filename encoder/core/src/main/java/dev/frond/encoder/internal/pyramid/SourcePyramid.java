package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Alpha;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.encoder.Picture;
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
    this.layout = layout;
    alpha = alphaLevels(picture, layout.alpha ? layout.base + 1 : 0);
    detail = new float[layout.base][layout.planes][][][];
    base = new float[layout.planes][][];
    for (int plane = 0; plane < layout.planes; plane++) {
      analyse(plane, planes.apply(plane));
    }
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

  /** Splits a plane down to its base, spoiling it. */
  private void analyse(int plane, float[][] whole) {
    float[][] samples = whole;
    for (int level = 0; level < layout.base; level++) {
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

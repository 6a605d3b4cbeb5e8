package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/** The coarsest level of a placeholder: the sum of the cosines of its {@link Spectrum}. */
public final class CosineBase extends Rows {
  public static final int COSINE_BITS = 10;

  /** The root of two in Q10, which gives every cosine the same energy as a constant. */
  private static final int PEAK = 1448;

  private static final int QUARTER_TURN = 1 << 14;

  private final Spectrum spectrum;

  /** The row in hand of alpha, as samples. */
  private final int[] alphaSamples;

  CosineBase(Arena arena, Layout layout, Scratch scratch, Spectrum spectrum) {
    super(arena, layout, scratch);
    this.spectrum = spectrum;
    alphaSamples = arena.ints(width);
  }

  /** Returns sample i of a cosine that has so many half waves in {@code length} samples. Q10. */
  public static int cosine(int halfWaves, int i, int length) {
    if (halfWaves == 0) {
      return 1 << COSINE_BITS;
    }
    int angle = halfWaves * ((2 * i + 1) * QUARTER_TURN / length);
    return Fixed.roundShift(PEAK * Fixed.sine(angle + QUARTER_TURN), 15);
  }

  @Override
  void advance() {
    int y = produced++;
    for (int plane = 0; plane < layout.planes; plane++) {
      sum(plane, y, scratch.finished(plane, y));
    }
    hold(y);
    if (layout.alpha) {
      sum(Spectrum.ALPHA, y, alphaSamples);
      for (int x = 0; x < width; x++) {
        int sample = Fixed.roundShift(alphaSamples[x], SAMPLE_BITS) + ColourConversion.MID_GREY;
        alpha[alphaAt(y) + x] = (byte) Fixed.clamp(sample, Alpha.CLEAR, Alpha.OPAQUE);
      }
    }
  }

  @Override
  long workBound(int rows) {
    return (long) Math.min(rows, height) * stepsPerRow() * (layout.planes + (layout.alpha ? 1 : 0));
  }

  /** Writes a plane's row y. Amplitudes and samples are Q6. */
  private void sum(int plane, int y, int[] row) {
    byte[] indices = spectrum.indices;
    Arrays.fill(row, 0, width, Spectrum.mean(plane, indices[Spectrum.at(plane, 0, 0)]));
    for (int u = 0; u < spectrum.columns; u++) {
      int steps = 0;
      for (int v = u == 0 ? 1 : 0; v < spectrum.rows; v++) {
        int index = indices[Spectrum.at(plane, u, v)];
        steps += index == 0 ? 0 : index * cosine(v, y, height);
      }
      int amplitude = Fixed.roundShift(steps * spectrum.step(plane), COSINE_BITS);
      for (int x = 0; amplitude != 0 && x < width; x++) {
        row[x] += Fixed.roundShift(amplitude * cosine(u, x, width), COSINE_BITS);
      }
    }
    meter.add(stepsPerRow());
  }

  private int stepsPerRow() {
    return spectrum.columns * (spectrum.rows + width);
  }
}

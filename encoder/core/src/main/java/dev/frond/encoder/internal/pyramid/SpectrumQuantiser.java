package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Spectrum;
import dev.frond.encoder.internal.BitCost;
import dev.frond.fixed.BitModel;

/** Picks the indices of a {@link Spectrum} that cost least in bits and error together. */
final class SpectrumQuantiser {
  /** What an error weighs in each plane. Colour is most of what a placeholder shows. */
  private static final float[] WEIGHTS = {1, 2.2f, 2.2f, 1};

  /** An index changes what its neighbours cost, so each is decided again after them. */
  private static final int SWEEPS = 2;

  private final Spectrum spectrum;

  /** Q6, in the order of the spectrum's indices. */
  private final float[] amplitudes;

  SpectrumQuantiser(Spectrum spectrum, float[] amplitudes) {
    this.spectrum = spectrum;
    this.amplitudes = amplitudes;
  }

  /** Sets every index but the means, and returns their weighted squared error. */
  double quantise(float bitsPerSquaredStep) {
    float bitsPerError = bitsPerSquaredStep / (spectrum.step(0) * spectrum.step(0));
    double error = 0;
    for (int sweep = 0; sweep <= SWEEPS; sweep++) {
      error = 0;
      for (int plane = 0; plane <= Spectrum.ALPHA; plane++) {
        for (int i = 1; spectrum.has(plane) && i < spectrum.rows * spectrum.columns; i++) {
          int u = i % spectrum.columns;
          int v = i / spectrum.columns;
          int at = Spectrum.at(plane, u, v);
          int nearest =
              Math.min(
                  Spectrum.MAX_INDEX, Math.round(Math.abs(amplitudes[at]) / spectrum.step(plane)));
          set(
              at,
              sweep == 0 || nearest == 0 ? nearest : cheapest(plane, u, v, nearest, bitsPerError));
          error += error(plane, at);
        }
      }
    }
    return error;
  }

  private int cheapest(int plane, int u, int v, int nearest, float bitsPerError) {
    int at = Spectrum.at(plane, u, v);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int size : new int[] {0, nearest - 1, nearest}) {
      set(at, size);
      double bits = bits(plane, u, v) + bits(plane, u + 1, v) + bits(plane, u, v + 1);
      double cost = bits + bitsPerError * error(plane, at);
      if (cost < least) {
        least = cost;
        best = size;
      }
    }
    return best;
  }

  private void set(int at, int size) {
    spectrum.indices[at] = (byte) (amplitudes[at] < 0 ? -size : size);
  }

  private double error(int plane, int at) {
    double miss = amplitudes[at] - spectrum.indices[at] * spectrum.step(plane);
    return WEIGHTS[plane] * miss * miss;
  }

  private float bits(int plane, int u, int v) {
    if (u == spectrum.columns || v == spectrum.rows) {
      return 0;
    }
    int size = Math.abs(spectrum.indices[Spectrum.at(plane, u, v)]);
    int expected = spectrum.expected(plane, u, v);
    float signBit = size == 0 ? 0 : 1;
    float rest = size == 0 ? 0 : bits(expected, 0, true) + (size - 1) * bits(expected, 1, true);
    return signBit + rest + bits(expected, size, false);
  }

  private static float bits(int expected, int size, boolean more) {
    int chance = Spectrum.chanceOfMore(expected, size);
    return BitCost.of(BitModel.of(chance, 0), more ? 1 : 0);
  }
}

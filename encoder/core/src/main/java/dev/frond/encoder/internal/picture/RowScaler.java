package dev.frond.encoder.internal.picture;

import dev.frond.encoder.internal.colour.TransferCurve;
import dev.frond.encoder.io.Size;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Scales a stream of ARGB rows, holding only the rows under the filter. Colours are weighted by
 * alpha, so that the colour of invisible pixels leaves no halo.
 *
 * <p>The filter is Lanczos-3 on sRGB values. In linear light its negative lobes would draw dark
 * rings around highlights, and add light where they are clipped, so there it is a Hermite curve.
 */
final class RowScaler implements Consumer<int[]> {
  private static final int LOBES = 3;
  private static final int CHANNELS = 4;

  /** The light of each sRGB value, from 0 to 255. */
  private static final float[] LIGHT = new float[256];

  static {
    for (int value = 0; value < LIGHT.length; value++) {
      LIGHT[value] = (float) (255 * TransferCurve.SRGB.light().applyAsDouble(value / 255.0));
    }
  }

  /** The weights of the source pixels from {@code first} on that make one output pixel. */
  private record Taps(int first, float[] weights) {
    int end() {
      return first + weights.length;
    }
  }

  private final boolean linear;
  private final Taps[] columns;
  private final Taps[] rows;
  private final Consumer<int[]> output;
  private final float[] premultiplied;
  private final float[][] window;
  private final float[] sum;
  private final int[] result;
  private int rowsIn;
  private int rowsOut;

  RowScaler(Size from, Size to, boolean linearLight, Consumer<int[]> output) {
    linear = linearLight && to.pixels() < from.pixels();
    this.output = output;
    columns = taps(from.width(), to.width());
    rows = taps(from.height(), to.height());
    int depth = Arrays.stream(rows).mapToInt(taps -> taps.weights.length).max().orElseThrow();
    premultiplied = new float[from.width() * CHANNELS];
    window = new float[depth][to.width() * CHANNELS];
    sum = new float[to.width() * CHANNELS];
    result = new int[to.width()];
  }

  @Override
  public void accept(int[] argb) {
    premultiply(argb);
    filterAcross(window[rowsIn++ % window.length]);
    while (rowsOut < rows.length && rows[rowsOut].end() <= rowsIn) {
      filterDown(rows[rowsOut++]);
      pack();
      output.accept(result);
    }
  }

  private void premultiply(int[] argb) {
    for (int x = 0, i = 0; i < premultiplied.length; x++, i += CHANNELS) {
      int pixel = argb[x];
      int alpha = pixel >>> 24;
      premultiplied[i] = alpha;
      premultiplied[i + 1] = alpha * level(pixel >> 16 & 0xFF);
      premultiplied[i + 2] = alpha * level(pixel >> 8 & 0xFF);
      premultiplied[i + 3] = alpha * level(pixel & 0xFF);
    }
  }

  private void filterAcross(float[] out) {
    for (int x = 0; x < columns.length; x++) {
      float alpha = 0;
      float red = 0;
      float green = 0;
      float blue = 0;
      int i = columns[x].first * CHANNELS;
      for (float weight : columns[x].weights) {
        alpha += weight * premultiplied[i];
        red += weight * premultiplied[i + 1];
        green += weight * premultiplied[i + 2];
        blue += weight * premultiplied[i + 3];
        i += CHANNELS;
      }
      out[x * CHANNELS] = alpha;
      out[x * CHANNELS + 1] = red;
      out[x * CHANNELS + 2] = green;
      out[x * CHANNELS + 3] = blue;
    }
  }

  private void filterDown(Taps taps) {
    Arrays.fill(sum, 0);
    for (int tap = 0; tap < taps.weights.length; tap++) {
      float[] row = window[(taps.first + tap) % window.length];
      float weight = taps.weights[tap];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * row[i];
      }
    }
  }

  private void pack() {
    for (int x = 0; x < result.length; x++) {
      float alpha = sum[x * CHANNELS];
      int pixel = toByte(alpha);
      if (pixel != 0) {
        for (int c = 1; c < CHANNELS; c++) {
          pixel = pixel << 8 | value(sum[x * CHANNELS + c] / alpha);
        }
      }
      result[x] = pixel;
    }
  }

  private float level(int value) {
    return linear ? LIGHT[value] : value;
  }

  /** Returns the sRGB value whose {@link #level} is nearest. */
  private int value(float level) {
    if (!linear) {
      return toByte(level);
    }
    int found = Arrays.binarySearch(LIGHT, 1, LIGHT.length - 1, level);
    int above = found < 0 ? -found - 1 : found;
    return LIGHT[above] - level < level - LIGHT[above - 1] ? above : above - 1;
  }

  private static int toByte(float value) {
    return Math.max(0, Math.min(255, Math.round(value)));
  }

  private Taps[] taps(int from, int to) {
    double step = (double) from / to;
    double spread = Math.max(1, step);
    double reach = linear ? spread : LOBES * spread;
    Taps[] all = new Taps[to];
    for (int i = 0; i < to; i++) {
      double centre = (i + 0.5) * step;
      int first = (int) Math.max(0, Math.round(centre - reach));
      int end = (int) Math.min(from, Math.round(centre + reach));
      float[] weights = new float[end - first];
      float total = 0;
      for (int tap = 0; tap < weights.length; tap++) {
        double distance = (first + tap + 0.5 - centre) / spread;
        weights[tap] =
            (float)
                (linear ? hermite(Math.abs(distance)) : sinc(distance) * sinc(distance / LOBES));
        total += weights[tap];
      }
      for (int tap = 0; tap < weights.length; tap++) {
        weights[tap] /= total;
      }
      all[i] = new Taps(first, weights);
    }
    return all;
  }

  private static double hermite(double x) {
    return 1 - x * x * (3 - 2 * x);
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }
}

package dev.frond.decoder.scene;

import static dev.frond.fixed.Affine.HALF;
import static dev.frond.fixed.Affine.ONE;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Affine;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/** Colours a drawn layer, and lays it over the pixels beneath. */
final class Shader {
  private static final int SHADES = 256;

  /** Densities are counted in classes a sixteenth of an octave wide. */
  private static final int CLASSES = 31 * 16;

  /** One lit pixel in this many may be above the peak: a fixed point alone can outshine all. */
  private static final int OUTLIERS = 512;

  private final int[] palette;
  private final int[] counts;
  private final int[] maxima;
  private int peak;

  Shader(Arena arena) {
    palette = arena.ints(SHADES);
    counts = arena.ints(CLASSES);
    maxima = arena.ints(CLASSES);
  }

  /** Gets ready to shade a plane. */
  void expose(Layer layer, Plane plane) {
    int last = layer.gradient.length - 1;
    for (int shade = 0; shade < SHADES; shade++) {
      int stop = shade * last / 255;
      int next = layer.gradient[Math.min(last, stop + 1)];
      palette[shade] = mix(layer.gradient[stop], next, shade * last % 255, 255);
    }
    if (layer.isMeasure()) {
      findPeak(plane, layer.supersampling);
    }
  }

  /** Lays a row of the view over pixels that start at an offset. */
  void shade(Layer layer, Plane plane, int y, int[] argb, int offset) {
    Grid grid = plane.grid;
    int bits = layer.supersampling;
    int row = y - (grid.top >> bits);
    if (row < 0 || row >= grid.height >> bits) {
      return;
    }
    long centre = ((row * ONE + HALF) << bits) - grid.placement.f;
    long height = Math.max(1, Affine.multiply(grid.placement.d, layer.frameHeight));
    int rowColour = palette[(int) Affine.scale(Math.max(0, Math.min(height, centre)), 255, height)];
    for (int x = 0, at = offset + (grid.left >> bits); x < grid.width >> bits; x++, at++) {
      int value = plane.average(x, row, bits);
      if (value != 0) {
        argb[at] =
            layer.isMeasure()
                ? overMeasure(layer, value, argb[at])
                : over(rowColour, value, argb[at]);
      }
    }
  }

  /** Below the gradient's reach the colour fades out, which is what smooths a measure's edges. */
  private int overMeasure(Layer layer, int mass, int beneath) {
    long shade =
        layer.method == Layer.LOG_MEASURE
            ? 255 - (log(peak) - log(mass)) * 255 / (256 * layer.octaves)
            : mass * 255L / peak;
    long cover = Math.min(peak, (long) mass << layer.octaves) * Plane.COVERED / peak;
    return over(palette[(int) Math.max(0, Math.min(255, shade))], (int) cover, beneath);
  }

  private void findPeak(Plane plane, int bits) {
    Arrays.fill(counts, 0);
    Arrays.fill(maxima, 1);
    int lit = 0;
    for (int y = 0; y < plane.grid.height >> bits; y++) {
      for (int x = 0; x < plane.grid.width >> bits; x++) {
        int mass = plane.average(x, y, bits);
        if (mass != 0) {
          int index = log(mass) >> 4;
          counts[index]++;
          maxima[index] = Math.max(maxima[index], mass);
          lit++;
        }
      }
    }
    int index = CLASSES - 1;
    for (int above = counts[index]; index > 0 && above <= lit / OUTLIERS; above += counts[index]) {
      index--;
    }
    peak = maxima[index];
  }

  /** Returns the binary logarithm of a positive number in Q8, to within 3 units. */
  private static int log(int value) {
    int whole = Fixed.bitLength(value) - 1;
    int rest = ((value << (31 - whole)) >>> 23) & 0xFF;
    return (whole << 8) + rest + ((rest * (256 - rest) * 89) >> 16);
  }

  /** Lays a colour that covers so many 256ths of a pixel over it. Neither is premultiplied. */
  private static int over(int colour, int cover, int beneath) {
    int alpha = ((colour >>> 24) * cover + 128) >> 8;
    if (alpha == 0 || alpha == 255) {
      return alpha == 0 ? beneath : colour;
    }
    int total = alpha * 255 + (beneath >>> 24) * (255 - alpha);
    return (((total + 127) / 255) << 24) | (mix(beneath, colour, alpha * 255, total) & 0xFFFFFF);
  }

  private static int mix(int from, int to, int part, int whole) {
    int mixed = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int sum = ((from >> shift) & 0xFF) * (whole - part) + ((to >> shift) & 0xFF) * part;
      mixed |= ((sum + whole / 2) / whole) << shift;
    }
    return mixed;
  }
}

package dev.frond.decoder.scene;

import static dev.frond.fixed.Affine.BITS;
import static dev.frond.fixed.Affine.HALF;
import static dev.frond.fixed.Affine.ONE;

import dev.frond.fixed.Affine;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/** What is drawn on a grid: a bit for each cell of a set, or an int for each cell of a measure. */
public final class Plane {
  /** What {@link #average} gives for a pixel that a set covers. */
  static final int COVERED = 256;

  public final Grid grid;

  /** Row by row. In a set, bit 0 of an int is the leftmost of 32 cells. */
  public final int[] cells;

  /** The ints in a row. */
  final int stride;

  private final boolean measure;

  /** The fraction of a unit of mass that {@link #addMass} has yet to put down, in Q30. */
  private long carry;

  /** Creates an empty plane in an array of at least {@link #length} ints. */
  public Plane(Grid grid, boolean measure, int[] cells) {
    this.grid = grid;
    this.measure = measure;
    this.cells = cells;
    stride = measure ? grid.width : Fixed.ceilShift(grid.width, 5);
    clear();
  }

  /** Returns how many ints a plane needs. */
  public static long length(Grid grid, boolean measure) {
    return measure ? grid.cells() : (long) Fixed.ceilShift(grid.width, 5) * grid.height;
  }

  void clear() {
    Arrays.fill(cells, 0, stride * grid.height, 0);
  }

  /** Sets every cell of a set. */
  public void fill() {
    for (int y = 0; y < grid.height; y++) {
      for (int x = 0; x < grid.width; x++) {
        add(x, y, 1);
      }
    }
  }

  /** Returns a cell's mass, or 1 for a cell of a set. */
  public int get(int x, int y) {
    return measure ? cells[y * stride + x] : (cells[y * stride + (x >> 5)] >>> x) & 1;
  }

  /** Sets a cell, or adds to its mass up to 2^31 - 1. One outside the grid is ignored. */
  public void add(int x, int y, int mass) {
    if ((x | y) < 0 || x >= grid.width || y >= grid.height) {
      return;
    }
    if (measure) {
      int sum = cells[y * stride + x] + mass;
      cells[y * stride + x] = sum < 0 ? Integer.MAX_VALUE : sum;
    } else {
      cells[y * stride + (x >> 5)] |= 1 << x;
    }
  }

  /** Adds the image of a set under a map from its cells to these, and returns its size. */
  public long addSet(Plane set, Affine map) {
    long count = 0;
    for (int y = 0; y < set.grid.height; y++) {
      long rowX = map.b * y + map.e;
      long rowY = map.d * y + map.f;
      for (int i = 0; i < set.stride; i++) {
        for (int bits = set.cells[y * set.stride + i]; bits != 0; bits &= bits - 1) {
          int x = 32 * i + Integer.numberOfTrailingZeros(bits);
          add((int) ((map.a * x + rowX) >> BITS), (int) ((map.c * x + rowY) >> BITS), 1);
          count++;
        }
      }
    }
    return count;
  }

  /**
   * Adds the image of a measure, times a Q30 share of under 2^13. No mass is lost to rounding: the
   * fractions are carried from cell to cell.
   *
   * @param confined whether what falls outside the grid is moved to its edge rather than dropped
   */
  void addMass(Plane source, Affine map, long share, boolean confined) {
    long maxX = (grid.width - 1) * ONE;
    long maxY = (grid.height - 1) * ONE;
    for (int y = 0; y < source.grid.height; y++) {
      for (int x = 0; x < source.stride; x++) {
        int mass = source.cells[y * source.stride + x];
        if (mass != 0) {
          carry += (share & (ONE - 1)) * mass;
          long amount = (share >> BITS) * mass + (carry >> BITS);
          carry &= ONE - 1;
          long toX = map.a * x + map.b * y + map.e - HALF;
          long toY = map.c * x + map.d * y + map.f - HALF;
          if (confined) {
            toX = Math.max(0, Math.min(maxX, toX));
            toY = Math.max(0, Math.min(maxY, toY));
          }
          spread(toX, toY, (int) Math.min(Integer.MAX_VALUE, amount));
        }
      }
    }
  }

  /** Shares a mass among the four nearest centres; the nearest alone would give moire. */
  private void spread(long toX, long toY, int mass) {
    int x = (int) (toX >> BITS);
    int y = (int) (toY >> BITS);
    int lower = part(mass, toY);
    int upperRight = part(mass - lower, toX);
    int lowerRight = part(lower, toX);
    add(x, y, mass - lower - upperRight);
    add(x + 1, y, upperRight);
    add(x, y + 1, lower - lowerRight);
    add(x + 1, y + 1, lowerRight);
  }

  private static int part(int mass, long position) {
    return (int) ((mass * (position & (ONE - 1)) + HALF) >> BITS);
  }

  /** Returns the mean mass of a pixel that is 2^bits cells a side, or how much a set covers. */
  int average(int x, int y, int bits) {
    int side = 1 << bits;
    int left = x << bits;
    long sum = 0;
    for (int row = y << bits; row < (y + 1) << bits; row++) {
      if (measure) {
        for (int i = 0; i < side; i++) {
          sum += cells[row * stride + left + i];
        }
      } else {
        int run = cells[row * stride + (left >> 5)] >>> left;
        sum += COVERED * (long) Integer.bitCount(run & ((1 << side) - 1));
      }
    }
    return (int) (sum >> (2 * bits));
  }
}

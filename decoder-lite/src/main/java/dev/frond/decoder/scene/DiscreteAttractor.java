package dev.frond.decoder.scene;

import static dev.frond.fixed.Affine.BITS;
import static dev.frond.fixed.Affine.HALF;
import static dev.frond.fixed.Affine.ONE;
import static dev.frond.fixed.Affine.multiply;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Affine;
import dev.frond.fixed.Fixed;

/**
 * Finds a set of cells that the discrete Hutchinson operator leaves as it is, on bit planes
 * (Neuhauser 1992, section 4.3). The operator gives the cell that holds the image of each centre
 * under each map, together with the seeds: the cells of the maps' fixed points and of the
 * condensation set. A step is one map applied to one cell.
 */
public final class DiscreteAttractor {
  /** RemoveBackground's most passes over a level; it leaves a level that has settled sooner. */
  static final int MAX_PASSES = 32;

  /** The pyramid's top has a side of at least 2^this cells. */
  static final int TOP_BITS = 3;

  /** How often a map is repeated to carry a centre out of its own cell. */
  private static final int MAX_REPEATS = 16;

  /** A map from cells to cells, and the column and row of its fixed point. */
  private static final int RECORD = Affine.COEFFICIENTS + 2;

  /** Cells are gathered so that each map runs over many with its coefficients in registers. */
  private static final int BATCH = 256;

  private final Walk walk;
  private final Shapes shapes;
  private final Affine map = new Affine();
  private final long[] maps;
  private final int[] columns;
  private final int[] rows;
  private final int[] result;

  /** Cells whose images are still to be drawn. */
  private final int[] pending;

  /** A ring of the indexes at which {@link #pending} is not zero. */
  private final int[] queue;

  private int mapCount;
  private int batchSize;
  private int head;
  private int queued;
  private long steps;

  /** Takes three arrays that each hold a bit plane. */
  public DiscreteAttractor(
      Arena arena,
      int maxMaps,
      Walk walk,
      Shapes shapes,
      int[] result,
      int[] pending,
      int[] queue) {
    this.walk = walk;
    this.shapes = shapes;
    this.result = result;
    this.pending = pending;
    this.queue = queue;
    maps = arena.longs(maxMaps * RECORD);
    columns = arena.ints(BATCH + 32);
    rows = arena.ints(BATCH + 32);
  }

  /** Returns the steps of all calls so far. */
  public long steps() {
    return steps;
  }

  /** Returns the least fixed set. Each of its cells is mapped once, and no other cell at all. */
  public Plane setForeground(WordTree tree, Grid grid) {
    Plane set = new Plane(grid, false, result);
    seed(tree, set);
    queueAll(set);
    drain(set);
    return set;
  }

  /** Returns the greatest fixed set, seeking each level only around the one above it. */
  public Plane removeBackground(WordTree tree, Grid finest) {
    int level = finest.levelsAbove(TOP_BITS);
    Plane set = new Plane(finest.coarser(tree.layer, level), false, result);
    set.fill();
    iterate(tree, set, MAX_PASSES);
    while (level-- > 0) {
      set = refine(set, finest.coarser(tree.layer, level));
      iterate(tree, set, MAX_PASSES);
    }
    return set;
  }

  /** Replaces a set in the result array by its image, and returns whether that still changed it. */
  public boolean iterate(WordTree tree, Plane set, int passes) {
    int length = set.stride * set.grid.height;
    boolean changed = true;
    for (int pass = 0; changed && pass < passes; pass++) {
      System.arraycopy(result, 0, pending, 0, length);
      set.clear();
      seed(tree, set);
      for (int i = 0; i < length; i++) {
        gather(set, i, false);
      }
      mapBatch(set, false);
      changed = false;
      for (int i = 0; i < length; i++) {
        changed |= pending[i] != result[i];
      }
    }
    return changed;
  }

  /** Returns the children of a level's cells and of their neighbours, which centres need. */
  private Plane refine(Plane coarse, Grid grid) {
    Plane parents = new Plane(coarse.grid, false, pending);
    System.arraycopy(result, 0, pending, 0, coarse.stride * coarse.grid.height);
    Plane children = new Plane(grid, false, result);
    for (int y = 0; y < coarse.grid.height; y++) {
      for (int x = 0; x < coarse.grid.width; x++) {
        if (parents.get(x, y) != 0) {
          int left = 2 * (coarse.grid.left + x - 1) - grid.left;
          int top = 2 * (coarse.grid.top + y - 1) - grid.top;
          for (int i = 0; i < 6 * 6; i++) {
            children.add(left + i % 6, top + i / 6, 1);
          }
        }
      }
    }
    steps += grid.cells();
    return children;
  }

  /** Makes the maps discrete for a set's grid, and draws the seeds. */
  private void seed(WordTree tree, Plane set) {
    Grid grid = set.grid;
    mapCount = 0;
    for (walk.start(tree, grid); walk.next(); ) {
      if (!walk.leaf) {
        steps += shapes.draw(tree.layer, walk.placed, set, 0, 0);
        continue;
      }
      // Cramer's rule for the fixed point, in Q57.
      Affine word = walk.word;
      long determinant = Math.max(1, ((ONE - word.a) * (ONE - word.d) - word.b * word.c) >> 3);
      long x = (ONE - word.d) * (word.e >> 3) + word.b * (word.f >> 3);
      long y = (ONE - word.a) * (word.f >> 3) + word.c * (word.e >> 3);
      int column = cell(grid.placement.x(fraction(x, determinant), 0), grid.width);
      int row = cell(grid.placement.y(0, fraction(y, determinant)), grid.height);
      set.add(column, row, 1);
      int at = mapCount++ * RECORD;
      grid.fromCells(walk.placed, map).store(maps, at);
      maps[at + RECORD - 2] = column;
      maps[at + RECORD - 1] = row;
    }
    steps += tree.words;
  }

  private static long fraction(long part, long whole) {
    return Affine.scale(Math.max(0, Math.min(whole, part)), ONE, whole);
  }

  private static int cell(long position, int cells) {
    return Fixed.clamp((int) (position >> BITS), 0, cells - 1);
  }

  private void queueAll(Plane set) {
    int length = set.stride * set.grid.height;
    System.arraycopy(result, 0, pending, 0, length);
    head = 0;
    for (int i = 0; i < length; i++) {
      if (pending[i] != 0) {
        queue[queued++] = i;
      }
    }
  }

  private void drain(Plane set) {
    while (queued > 0) {
      int index = queue[head];
      head = (head + 1) % queue.length;
      queued--;
      gather(set, index, true);
      if (queued == 0) {
        mapBatch(set, true);
      }
    }
  }

  /** Adds 32 cells' worth of {@link #pending} to the batch. */
  private void gather(Plane set, int index, boolean growing) {
    int row = index / set.stride;
    int left = 32 * (index - row * set.stride);
    for (int bits = pending[index]; bits != 0; bits &= bits - 1) {
      columns[batchSize] = left + Integer.numberOfTrailingZeros(bits);
      rows[batchSize++] = row;
    }
    if (growing) {
      pending[index] = 0;
    }
    if (batchSize >= BATCH) {
      mapBatch(set, growing);
    }
  }

  private void mapBatch(Plane set, boolean growing) {
    for (int i = 0; i < mapCount; i++) {
      map.load(maps, i * RECORD);
      mapCells(set, i * RECORD, growing);
    }
    steps += (long) mapCount * batchSize;
    batchSize = 0;
  }

  /** Columns and rows are under 2^29 and coefficients about 2^30 at most, so sums fit a long. */
  private void mapCells(Plane set, int record, boolean growing) {
    int width = set.grid.width;
    int height = set.grid.height;
    long a = map.a;
    long b = map.b;
    long c = map.c;
    long d = map.d;
    long e = map.e;
    long f = map.f;
    for (int i = 0; i < batchSize; i++) {
      int x = columns[i];
      int y = rows[i];
      long toX = a * x + b * y + e;
      long toY = c * x + d * y + f;
      // A cell that maps to itself without holding the fixed point would never be removed.
      for (int repeats = 0;
          toX >> BITS == x
              && toY >> BITS == y
              && repeats < MAX_REPEATS
              && (x != maps[record + RECORD - 2] || y != maps[record + RECORD - 1]);
          repeats++) {
        long nextX = multiply(toX - HALF, a) + multiply(toY - HALF, b) + e;
        toY = multiply(toX - HALF, c) + multiply(toY - HALF, d) + f;
        toX = nextX;
      }
      int column = cell(toX, width);
      int index = cell(toY, height) * set.stride + (column >> 5);
      if ((result[index] & (1 << column)) == 0) {
        result[index] |= 1 << column;
        if (growing) {
          enqueue(index, 1 << column);
        }
      }
    }
  }

  private void enqueue(int index, int bit) {
    if (pending[index] == 0) {
      queue[(head + queued++) % queue.length] = index;
    }
    pending[index] |= bit;
  }
}

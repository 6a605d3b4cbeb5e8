package dev.frond.decoder.scene;

import static dev.frond.fixed.Affine.BITS;
import static dev.frond.fixed.Affine.HALF;
import static dev.frond.fixed.Affine.ONE;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Limits;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Viewport;
import dev.frond.fixed.Affine;
import dev.frond.fixed.Fixed;
import org.jspecify.annotations.Nullable;

/**
 * How one layer is drawn for one view, and what that costs. Immutable.
 *
 * <p>The discrete algorithms need the whole attractor on their grid, the base. If that is little
 * larger than what the view shows, it has the view's own cells. Otherwise it is small, and is
 * stamped onto the view through each word that is small enough and lands there, so that a zoom
 * costs what it shows.
 */
public final class LayerPlan {
  /** The longest that a frame's side may be in a view, in cells. */
  private static final int MAX_SIDE = 1 << 28;

  private static final int MAX_STAMPS = 1 << 13;

  /** How often stamps may grow by half, and thin out, to come under their limit. */
  private static final int MAX_RETRIES = 12;

  public final Layer layer;

  /** The cells of the view that the layer can reach: a whole number of pixels. */
  public final Grid target;

  public final Grid base;

  /** The composed maps, in the frame's own coordinates. */
  public final WordTree system;

  /** The words that carry the base to the target. */
  final WordTree stamps;

  private LayerPlan(Layer layer, Grid target, Limits limits) throws FrondException {
    this.layer = layer;
    this.target = target;
    Grid whole = target.whole(layer);
    boolean direct = whole.cells() <= target.cells() * 5 / 4 + 4096 && !layer.isMeasure();
    long small =
        ONE * Fixed.clamp(Fixed.sqrt(target.cells()) / 3, 32, layer.isMeasure() ? 512 : 4096);
    system = WordTree.composing(layer, layer.factorLimit);
    base =
        layer.maps.length == 0
            ? system.window
            : direct ? whole : Grid.around(layer, small, HALF, HALF);
    if (layer.maps.length > 0 && !system.count(base, Scene.MAX_MAPS)) {
      throw Failures.damaged("a layer composes to too many maps");
    }
    Failures.checkLimit("composed maps", system.leaves, limits.maps());

    // Centres 1/sqrt(2) of a cell apart leave no cell out; a smooth density needs them closer.
    long limit = direct ? 2 * whole.placement.a : layer.isMeasure() ? small / 2 : small * 7 / 10;
    WordTree tree = new WordTree(layer, target, limit);
    for (int retry = 0; !tree.count(target, MAX_STAMPS); retry++) {
      Failures.checkLimit("coarsenings of overlapping maps", retry + 1, MAX_RETRIES);
      tree = new WordTree(layer, target, tree.limit + tree.limit / 2);
    }
    stamps = tree;
  }

  /** Returns null if the layer is out of sight. */
  static @Nullable LayerPlan of(Layer layer, Container file, Viewport view, Limits limits)
      throws FrondException {
    long[] across = place(layer, 0, file.width, view.cropX, view.cropWidth, view.width);
    long[] down = place(layer, 1, file.width, view.cropY, view.cropHeight, view.height);
    if (across[0] >= across[1] || down[0] >= down[1]) {
      return null;
    }
    Failures.checkLimit("cells along a zoomed layer", Math.max(across[4], down[4]), MAX_SIDE);
    Affine frame = new Affine().set(across[2], 0, 0, down[2], across[3], down[3]);
    Grid target = new Grid((int) across[0], (int) down[0], (int) across[1], (int) down[1], frame);
    if (layer.isMeasure()) {
      Failures.checkLimit("cells of a measure", target.cells(), 1 << 28);
    }
    return new LayerPlan(layer, target, limits);
  }

  /**
   * Along one axis of the view, returns the first and the end cell that the layer can reach, the
   * frame's side and corner in Q30 cells, and the side in whole cells, which cannot overflow.
   */
  private static long[] place(
      Layer layer, int axis, int fileWidth, int cropStart, int cropLength, int pixels) {
    // In units of 1 / pictureWidth of a file's pixel, all under 2^45.
    long window = (long) cropLength * layer.pictureWidth;
    long side = (long) layer.side * fileWidth;
    long start = (long) layer.corner[axis] * fileWidth - (long) cropStart * layer.pictureWidth;
    long end = start + Affine.multiply(side, axis == 0 ? layer.frameWidth : layer.frameHeight);

    long first = Math.max(0, Math.min(window, Math.max(0, start)) * pixels / window - 1);
    long last = Math.min(pixels, Math.max(0, Math.min(window, end)) * pixels / window + 2);
    first = Math.max(first, clipped(layer.clip[axis] - cropStart, cropLength, pixels));
    last = Math.min(last, clipped(layer.clip[axis + 2] - cropStart, cropLength, pixels));
    long cells = (long) pixels << layer.supersampling;
    return new long[] {
      first << layer.supersampling,
      start > window || end < 0 ? 0 : last << layer.supersampling,
      Affine.scale(side, cells << BITS, window),
      Affine.scale(start, cells << BITS, window),
      side * cells / window
    };
  }

  private static long clipped(long edge, int cropLength, int pixels) {
    return (2 * Math.max(0, edge) * pixels + cropLength) / (2L * cropLength);
  }

  /** Returns how many passes lead from one point to a measure on the base. */
  int measurePasses() {
    return base.levelsAbove(0) + layer.extraPasses;
  }

  /** Returns the most steps that drawing and shading the layer can take. */
  long workBound() {
    long seeding = system.words + system.shapeWork;
    long work = 0;
    if (layer.method == Layer.SET_FOREGROUND) {
      work = seeding + system.leaves * base.cells();
    } else if (layer.method == Layer.PYRAMID) {
      for (int level = base.levelsAbove(DiscreteAttractor.TOP_BITS); level >= 0; level--) {
        long cells = base.coarser(layer, level).cells();
        work += cells + DiscreteAttractor.MAX_PASSES * (seeding + system.leaves * cells);
      }
    } else {
      for (int pass = measurePasses(); pass > 0; pass--) {
        work += seeding + system.leaves * measureGrid(pass).cells();
      }
    }
    return work
        + stamps.words
        + stamps.shapeWork
        + stamps.leaves * base.cells()
        + 2 * target.cells();
  }

  /** Returns the grid that a measure is on when it has so many passes to go. */
  Grid measureGrid(int passes) {
    int level = Math.max(0, passes - layer.extraPasses);
    return Grid.around(layer, base.placement.a >> level, HALF, HALF);
  }
}

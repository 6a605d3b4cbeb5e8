package dev.frond.decoder.internal.tile;

import dev.frond.fixed.Fixed;

/**
 * How the levels of a picture are cut into tiles, across or down. Positions are in the samples of
 * their level. Each tile lies within one tile of the next coarser level, its parent.
 */
public final class TileAxis {
  /** A tile doubles so many samples of its parent beyond its own place, on either side. */
  public static final int MARGIN = 2;

  /** A pyramid's tile shows so many of its own samples beyond its place, as it fades out. */
  public static final int FADE = 2;

  /** The side of a tile at full size. */
  public final int side;

  private final int length;
  private final int depth;
  private final int root;

  /**
   * Cuts a side of a picture.
   *
   * @param depth so many levels in a row have their tiles in the same places; they are a tier
   * @param root the level that is left whole, or {@link TileIndex#NO_ROOT}
   */
  TileAxis(int length, int side, int depth, int root) {
    this.length = length;
    this.side = side;
    this.depth = depth;
    this.root = root;
  }

  /** Returns the samples of a level. */
  public int samples(int level) {
    return Fixed.ceilShift(length, level);
  }

  /** Returns the side of all tiles of a level but the last. */
  public int side(int level) {
    return level == root ? samples(level) : side >> (level % depth);
  }

  /** Returns how many tiles a level has. */
  public int count(int level) {
    return tileAt(level, samples(level) - 1) + 1;
  }

  /** Returns the tile in whose place a sample lies. */
  public int tileAt(int level, int sample) {
    return sample / side(level);
  }

  /** Returns how far beyond its place a tile shows. */
  int overlap() {
    return root == TileIndex.NO_ROOT ? 0 : FADE;
  }

  /** Returns the first tile that shows a sample. */
  public int firstShowing(int level, int sample) {
    return tileAt(level, Math.max(0, sample - overlap()));
  }

  /** Returns the first sample of a tile's place. */
  public int start(int level, int tile) {
    return tile * side(level);
  }

  /** Returns the sample after the last of its place. */
  public int end(int level, int tile) {
    return Math.min(samples(level), start(level, tile + 1));
  }

  /** Returns a pyramid's tile of the next coarser level that holds this one. */
  public int parent(int level, int tile) {
    return tileAt(level + 1, start(level, tile) / 2);
  }

  /** Returns the first sample of the next coarser level that a pyramid's tile doubles. Even. */
  public int windowStart(int level, int tile) {
    return Math.max(0, start(level, tile) / 2 - MARGIN);
  }

  /** Returns the sample after the last that it doubles. */
  public int windowEnd(int level, int tile) {
    return Math.min(samples(level + 1), start(level, tile + 1) / 2 + MARGIN);
  }

  /** Returns the first sample that a pyramid's tile makes, whether it shows it or not. */
  public int origin(int level, int tile) {
    return 2 * windowStart(level, tile);
  }

  /** Returns how many samples it makes. */
  public int made(int level, int tile) {
    return Math.min(samples(level), 2 * windowEnd(level, tile)) - origin(level, tile);
  }
}

package dev.frond.decoder.scene;

import dev.frond.fixed.Affine;

/**
 * The census of one {@link Walk}, which is what lets a plan state its work. Nothing changes it once
 * {@link #count} has returned.
 */
public final class WordTree {
  /** The most words that a walk tries, with those that it drops. */
  static final int MAX_WORDS = 1 << 17;

  /** The most maps in a word. */
  static final int MAX_DEPTH = 1 << 13;

  final Layer layer;

  /** The root is this grid's placement, and words that miss this grid are dropped. */
  public final Grid window;

  /** A word that stretches no length by more than this is a leaf. */
  final long limit;

  public int leaves;
  int words;
  int depth;
  long weight;
  long shapeWork;

  WordTree(Layer layer, Grid window, long limit) {
    this.layer = layer;
    this.window = window;
    this.limit = limit;
  }

  /** Returns the tree, in the frame's coordinates, whose leaves contract by at least a factor. */
  public static WordTree composing(Layer layer, long factor) {
    return new WordTree(layer, Grid.around(layer, Affine.ONE, 0, 0), factor);
  }

  /** Walks the tree as it will be drawn on a grid, and returns false if it is too large. */
  public boolean count(Grid grid, int maxLeaves) {
    Walk walk = new Walk(new long[0]).start(this, grid);
    while (walk.next() && leaves <= maxLeaves) {
      depth = Math.max(depth, walk.depth + 1);
      weight += walk.weight();
      if (walk.leaf) {
        leaves++;
      } else {
        shapeWork += Shapes.workBound(layer, walk.placed, grid);
      }
    }
    words = walk.tried;
    return walk.depth == 0 && leaves <= maxLeaves;
  }
}

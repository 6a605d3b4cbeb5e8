package dev.frond.decoder.scene;

import static dev.frond.fixed.Affine.BITS;
import static dev.frond.fixed.Affine.ONE;
import static dev.frond.fixed.Affine.multiply;

import dev.frond.fixed.Affine;
import java.util.Arrays;

/**
 * Visits a layer's words, the compositions of its maps, depth first. A word that is still too large
 * is a branch, and is followed by itself composed with each map. The attractor is the union of its
 * own image under each leaf and the condensation set's image under each branch.
 */
public final class Walk {
  /** A level of the stack holds a branch, its probability, and the next map to try. */
  static final int RECORD = Affine.COEFFICIENTS + 2;

  private static final int PROBABILITY = Affine.COEFFICIENTS;
  private static final int CHILD = Affine.COEFFICIENTS + 1;

  /** The current word, from the frame to the cells of the tree's window. */
  public final Affine word = new Affine();

  /** The same, to the cells of the grid that is being drawn. */
  public final Affine placed = new Affine();

  public boolean leaf;

  int depth;
  int tried;

  private long[] stack;
  private WordTree tree;
  private Grid grid;

  /** The product of the word's probabilities, in Q60. */
  private long probability;

  /** Takes room for {@link #RECORD} longs a level; a census may start with none. */
  @SuppressWarnings("NullAway.Init")
  public Walk(long[] stack) {
    this.stack = stack;
  }

  /** Goes to before the root of a tree. */
  public Walk start(WordTree tree, Grid grid) {
    this.tree = tree;
    this.grid = grid;
    depth = 0;
    tried = 0;
    return this;
  }

  /** Moves to the next word. A walk that ends with {@link #depth} above 0 was too long. */
  public boolean next() {
    if (tried == 0) {
      Affine root = tree.window.placement;
      word.set(root.a, 0, 0, root.d, root.e, root.f);
      probability = ONE * ONE;
      tried++;
    } else if (!advance()) {
      return false;
    }
    leaf = tree.layer.maps.length > 0 && !word.stretchesMoreThan(tree.limit);
    if (grid == tree.window) {
      placed.set(word.a, word.b, word.c, word.d, word.e, word.f);
    } else {
      placed.compose(grid.placement, word);
    }
    return true;
  }

  /**
   * Returns the mass that this word brings: a leaf's of the measure, a branch's of the condensation
   * set. Most of a branch far larger than the window is out of sight, and so is left out.
   */
  long weight() {
    int[] probabilities = tree.layer.probabilities;
    return leaf
        ? probability
        : multiply(probability, probabilities[probabilities.length - 1]) >> (2 * oversize());
  }

  /** Returns how many halvings bring the word to about the size of the window. */
  int oversize() {
    long size = (Math.abs(word.a) | Math.abs(word.b) | Math.abs(word.c) | Math.abs(word.d)) >> BITS;
    long window = tree.window.width | tree.window.height;
    return Math.max(0, Long.numberOfLeadingZeros(window) - Long.numberOfLeadingZeros(size) - 1);
  }

  private boolean advance() {
    Layer layer = tree.layer;
    if (!leaf) {
      push();
    }
    while (depth > 0 && depth < WordTree.MAX_DEPTH && tried < WordTree.MAX_WORDS) {
      int at = (depth - 1) * RECORD;
      int child = (int) stack[at + CHILD]++;
      if (child == layer.maps.length) {
        depth--;
        continue;
      }
      tried++;
      word.compose(word.load(stack, at), layer.maps[child]);
      if (meets(word.a, word.b, word.e, tree.window.width)
          && meets(word.c, word.d, word.f, tree.window.height)) {
        probability = multiply(stack[at + PROBABILITY], layer.probabilities[child]);
        return true;
      }
    }
    return false;
  }

  private void push() {
    int at = depth++ * RECORD;
    if (at == stack.length) {
      stack = Arrays.copyOf(stack, 2 * at + RECORD);
    }
    word.store(stack, at);
    stack[at + PROBABILITY] = probability;
    stack[at + CHILD] = 0;
  }

  /** Whether the frame's image comes within a cell of the window along one axis. */
  private boolean meets(long perX, long perY, long offset, int cells) {
    long across = multiply(perX, tree.layer.frameWidth);
    long down = multiply(perY, tree.layer.frameHeight);
    return offset + Math.max(0, across) + Math.max(0, down) >= -ONE
        && offset + Math.min(0, across) + Math.min(0, down) <= (cells + 1) * ONE;
  }
}

package dev.frond.encoder.internal.local;

import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The domains from which ranges of one size may be drawn: blocks of twice their side. */
final class DomainPool {
  /** Domains lie this many to a range's side, or a pixel apart. */
  private static final int POSITIONS_PER_SIDE = 8;

  // Large and busy pictures get fewer domains, so that these hold for each size of range.
  private static final long MAX_COMPARED_WORDS = 1L << 29;
  private static final int MAX_POOL_PIXELS = 1 << 26;
  private static final int MAX_DOMAINS = 1 << 16;

  /** A domain and how it is laid on a range. */
  record Match(Block domain, Orientation orientation) {}

  /** A domain at half its size, with a bit for each pixel. */
  private static final class Halved {
    final Block domain;
    final long[] bits;

    /** How many white pixels halving has made black. */
    final int thickening;

    Halved(Block domain, long[] bits, int thickening) {
      this.domain = domain;
      this.bits = bits;
      this.thickening = thickening;
    }
  }

  private final Bitmap picture;
  private final BlackCounts counts;
  private final int side;
  private final int words;
  private final List<Halved> domains = new ArrayList<>();

  DomainPool(Bitmap picture, BlackCounts counts, int side) {
    this.picture = picture;
    this.counts = counts;
    this.side = side;
    words = (side * side + Long.SIZE - 1) / Long.SIZE;
    // Of equal patterns, the one that halving changes least has the fewest cracks when enlarged.
    Set<LongBuffer> seen = new HashSet<>();
    for (Halved halved :
        candidates().stream()
            .map(this::halve)
            .sorted(Comparator.comparingInt(halved -> halved.thickening))
            .toList()) {
      if (seen.add(LongBuffer.wrap(halved.bits))) {
        domains.add(halved);
      }
    }
  }

  /** Returns the match with the fewest wrong pixels, if any has fewer than a limit. */
  @Nullable Match best(Block range, int limit) {
    Match best = null;
    int fewest = limit;
    for (Orientation orientation : Orientation.ALL) {
      // The range is turned back, which spares turning every domain.
      Transform toRange = orientation.ofSquare();
      long[] wanted = new long[words];
      long[] visible = new long[words];
      for (int i = 0; i < side * side; i++) {
        int row = i / side;
        Point at = toRange.apply(new Point((i % side + 0.5) / side, (row + 0.5) / side));
        int x = range.x() + (int) (at.x() * side);
        int y = range.y() + (int) (at.y() * side);
        put(wanted, i, picture.contains(x, y));
        put(visible, i, picture.isInside(x, y));
      }
      for (int i = 0; i < domains.size() && fewest > 0; i++) {
        int wrong = countWrong(domains.get(i).bits, wanted, visible, fewest);
        if (wrong < fewest) {
          fewest = wrong;
          best = new Match(domains.get(i).domain, orientation);
        }
      }
    }
    return best;
  }

  /** Stops counting at a limit. */
  private static int countWrong(long[] bits, long[] wanted, long[] visible, int limit) {
    int wrong = 0;
    for (int i = 0; i < bits.length && wrong < limit; i++) {
      wrong += Long.bitCount((bits[i] ^ wanted[i]) & visible[i]);
    }
    return wrong;
  }

  /** Returns the domains that have both colours, or an even sample of them. */
  private List<Block> candidates() {
    long ranges = mixedBlocks(side, side).count();
    long affordable = MAX_COMPARED_WORDS / (Math.max(1, ranges) * Orientation.ALL.size() * words);
    long most = Math.min(affordable, Math.min(MAX_DOMAINS, MAX_POOL_PIXELS / (side * side)));
    int[] corners = mixedBlocks(2 * side, Math.max(1, side / POSITIONS_PER_SIDE)).toArray();
    int taken = (int) Math.min(corners.length, most);
    return IntStream.range(0, taken)
        .mapToObj(i -> block(corners[(int) ((long) i * corners.length / taken)], 2 * side))
        .toList();
  }

  /** Returns the corners, as row times width plus column, of such blocks on a lattice. */
  private IntStream mixedBlocks(int blockSide, int step) {
    int columns = (Math.max(0, picture.width() - blockSide) + step - 1) / step + 1;
    int rows = (Math.max(0, picture.height() - blockSide) + step - 1) / step + 1;
    return IntStream.range(0, columns * rows)
        .map(i -> (i / columns * picture.width() + i % columns) * step)
        .filter(corner -> counts.isMixed(block(corner, blockSide)));
  }

  private Block block(int corner, int blockSide) {
    return new Block(corner % picture.width(), corner / picture.width(), blockSide);
  }

  /** As under a map, four pixels become black if any of them is. */
  private Halved halve(Block domain) {
    long[] bits = new long[words];
    int thickening = 0;
    for (int i = 0; i < side * side; i++) {
      int black =
          counts.black(new Block(domain.x() + 2 * (i % side), domain.y() + 2 * (i / side), 2));
      put(bits, i, black > 0);
      thickening += black > 0 ? 4 - black : 0;
    }
    return new Halved(domain, bits, thickening);
  }

  private static void put(long[] bits, int index, boolean bit) {
    bits[index / Long.SIZE] |= (bit ? 1L : 0L) << (index % Long.SIZE);
  }
}

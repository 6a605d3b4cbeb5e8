package dev.frond.encoder.internal.local;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Hausdorff;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.local.DomainPool.Match;
import dev.frond.encoder.internal.local.LocalSystem.LocalMap;
import dev.frond.encoder.io.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fractal transform of a black-and-white picture. The ranges are the leaves of a quadtree, and
 * each is left white, filled, or drawn from a domain of twice its side.
 *
 * <p>A small collage error does not bound a local system's true one. So ranges are split until the
 * collage is near enough, and then until the largest attractor itself is. That ends, because a
 * range of one colour is exact.
 */
public final class BlockCoder {
  /** A range and what draws it: a match, or else a fill, or else nothing. */
  private record Leaf(Block range, @Nullable Match match, boolean filled) {}

  /** The Hausdorff distance between the black pixels of two pictures, and how many differ. */
  public record Difference(double distance, int pixels) {}

  private final Bitmap picture;
  private final Size size;
  private final double tolerance;
  private final BlackCounts counts;
  private final Map<Integer, DomainPool> pools = new HashMap<>();
  private List<Leaf> leaves = new ArrayList<>();

  /** How far the collage, the picture's image under the system, is from the picture. */
  public final Difference collage;

  /** How far the system's largest attractor is. */
  public final Difference attractor;

  /** Finds a system whose black and whose white are both within so many pixels of a picture's. */
  public BlockCoder(Bitmap picture, double tolerance) throws EncodeException {
    int longerSide = Math.max(picture.width(), picture.height());
    if (longerSide > LocalFile.MAX_SIDE) {
      throw new EncodeException("a side is over the limit of " + LocalFile.MAX_SIDE + " pixels");
    } else if (picture.bits().isEmpty()) {
      throw new EncodeException("has no dark pixel; the set must be dark on light or transparent");
    }
    this.picture = picture;
    this.tolerance = tolerance;
    size = new Size(picture.width(), picture.height());
    counts = new BlackCounts(picture);
    split(new Block(0, 0, 2 * Integer.highestOneBit(Math.max(1, longerSide - 1))));
    refine(operator -> operator.apply(picture));
    attractor = difference(refine(operator -> Orbit.limit(operator, operator.everything()).set()));
    collage = difference(operator().apply(picture));
  }

  /** Returns the system's file. */
  public String text() {
    StringBuilder text = new StringBuilder(LocalFile.FIRST_LINE);
    String sides = size.width() + " " + size.height();
    text.append("\nsize ").append(sides).append("\nwindow 0 0 ").append(sides).append('\n');
    for (Leaf leaf : leaves) {
      Match match = leaf.match();
      if (match != null) {
        int degrees = 90 * match.orientation().quarterTurns();
        text.append("map from ").append(match.domain().corners());
        text.append(" to ").append(leaf.range().corners());
        text.append(match.orientation().mirrored() ? " mirror" : "");
        text.append(degrees == 0 ? "" : " rotate " + degrees).append('\n');
      } else if (leaf.filled()) {
        text.append("fill ").append(leaf.range().corners()).append('\n');
      }
    }
    return text.toString();
  }

  /** Returns the system that the {@link #text} holds. */
  public LocalSystem system() {
    List<LocalMap> maps = new ArrayList<>();
    List<Box> fills = new ArrayList<>();
    for (Leaf leaf : leaves) {
      Match match = leaf.match();
      if (match != null) {
        maps.add(LocalMap.between(match.domain().box(), leaf.range().box(), match.orientation()));
      } else if (leaf.filled()) {
        fills.add(leaf.range().box());
      }
    }
    return new LocalSystem(size, new Box(0, 0, size.width(), size.height()), maps, fills);
  }

  private LocalOperator operator() {
    return new LocalOperator(system(), size, Long.MAX_VALUE);
  }

  /** Splits ranges until a way of drawing the system is near enough, and returns that drawing. */
  private Bitmap refine(Function<LocalOperator, Bitmap> drawing) {
    while (true) {
      Bitmap drawn = drawing.apply(operator());
      Bitmap faults = faults(drawn);
      if (faults.bits().isEmpty()) {
        return drawn;
      }
      BlackCounts faultCounts = new BlackCounts(faults);
      List<Leaf> before = leaves;
      leaves = new ArrayList<>();
      for (Leaf leaf : before) {
        if (faultCounts.black(leaf.range()) > 0) {
          split(leaf.range());
        } else {
          leaves.add(leaf);
        }
      }
    }
  }

  /** Returns the wrong pixels for which one picture has the other's colour nowhere near. */
  private Bitmap faults(Bitmap drawn) {
    Bitmap wrong = drawn.differences(picture);
    Bitmap pictureWhite = picture.inverted();
    Bitmap drawnWhite = drawn.inverted();
    Bitmap faults = Bitmap.white(size.width(), size.height());
    for (int i = wrong.bits().nextSetBit(0); i >= 0; i = wrong.bits().nextSetBit(i + 1)) {
      int x = i % size.width();
      int y = i / size.width();
      Point centre = new Point(x + 0.5, y + 0.5);
      boolean missing = picture.contains(x, y);
      if (!Hausdorff.comesWithin(missing ? drawn : picture, centre, tolerance)
          || !Hausdorff.comesWithin(missing ? pictureWhite : drawnWhite, centre, tolerance)) {
        faults.set(x, y);
      }
    }
    return faults;
  }

  private void split(Block block) {
    block.quarters().forEach(range -> leaves.add(leaf(range)));
  }

  private Leaf leaf(Block range) {
    int black = counts.black(range);
    int white = counts.white(range);
    Match match =
        counts.isMixed(range)
            ? pools
                .computeIfAbsent(range.side(), side -> new DomainPool(picture, counts, side))
                .best(range, Math.min(black, white))
            : null;
    return new Leaf(range, match, black > white);
  }

  private Difference difference(Bitmap drawn) {
    return new Difference(
        Hausdorff.between(picture, drawn, Transform.scaling(1, 1)),
        drawn.differences(picture).bits().cardinality());
  }
}

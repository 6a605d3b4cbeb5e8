package dev.frond.decoder.internal.graphic;

import static dev.frond.decoder.internal.graphic.Contexts.bit;
import static dev.frond.decoder.internal.graphic.Contexts.mix;
import static dev.frond.decoder.internal.graphic.Contexts.same;
import static dev.frond.decoder.internal.graphic.RowWindow.MARGIN;

import dev.frond.decoder.internal.Arena;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Codes ARGB pixels by guessing them. The guesses are the colours that last came with the same
 * twelve, four and two neighbours, and then three neighbours themselves. That learns glyphs and
 * icons without keeping the rows that held them. What no guess names is a new colour.
 */
final class ColourCoder implements PixelCoder {
  // How a pixel was coded.
  private static final int PLAIN = 0;
  private static final int REMEMBERED = 1;
  private static final int LATE = 2;
  private static final int NEW = 3;
  private static final int ALL_NEW = 63;

  // Where a guess comes from. A table's three levels of trust follow each other.
  private static final int TWELVE = 0;
  private static final int FOUR = 3;
  private static final int TWO = 6;
  private static final int NEIGHBOUR = 9;

  private static final int RATE = 16;

  /** Copying these clears a stretch faster than a loop does on a simple compiler. */
  private static final byte[] ZEROS = new byte[Stretches.LONGEST];

  private final RowWindow rows;
  private final Odds odds;
  private final @Nullable Chooser chooser;
  private final GuessTable table;
  private final Refusals refusals = new Refusals();
  private final NewColourCoder newColours;

  /** How each pixel was coded: this row's up to the current pixel, and then the last row's. */
  private final byte[] outcomes;

  private boolean quick;

  // The current pixel's neighbours, and its contexts.
  private int west;
  private int north;
  private int northWest;
  private int northEast;
  private int shape;
  private int outcomesAround;

  ColourCoder(
      Arena arena, int slots, int widest, RowWindow rows, Odds odds, @Nullable Chooser chooser) {
    this.rows = rows;
    this.odds = odds;
    this.chooser = chooser;
    table = new GuessTable(arena, slots);
    outcomes = arena.bytes(widest + 2 * MARGIN);
    newColours = new NewColourCoder(arena, widest, rows, odds, chooser, table, refusals);
  }

  @Override
  public void start(GraphicHeader header) {
    quick = header.quick;
    table.clear();
    Arrays.fill(outcomes, (byte) PLAIN);
    newColours.start(header);
  }

  @Override
  public void skip(int from, int to) {
    System.arraycopy(ZEROS, 0, outcomes, from, to - from);
    System.arraycopy(ZEROS, 0, newColours.misses, from, to - from);
  }

  @Override
  public int code(int i) {
    int[] above = rows.above;
    west = rows.row[i - 1];
    northWest = above[i - 1];
    north = above[i];
    northEast = above[i + 1];
    shape = same(west, northWest) + 2 * same(north, northWest) + 4 * same(north, northEast);
    outcomesAround = outcomes[i - 1] * 16 + outcomes[i] * 4 + outcomes[i + 1];
    refusals.count = 0;
    // The hashes are sums, so that a processor can work on their terms side by side.
    int two = mix(west) * 3 + mix(north);
    int four = two + mix(northWest) * 5 + mix(northEast) * 7;
    int twelve = table.place(four + outerHash(i));
    int trust = table.trust(twelve);
    int colour = table.colour(twelve);
    if (trust > 0 && offer(i, colour, TWELVE + trust - 1)) {
      outcomes[i] = (byte) (isNearest(colour) ? PLAIN : REMEMBERED);
    } else {
      colour = codeByNearest(i, table.place(four), table.place(two));
    }
    // Slots are kept for what shorter keys cannot tell.
    if (trust > 0 || outcomes[i] != PLAIN) {
      table.learn(twelve, colour);
    }
    if (chooser != null) {
      chooser.settled(i - MARGIN, colour);
    }
    return colour;
  }

  /** Hashes the eight pixels around the nearest four. */
  private int outerHash(int i) {
    int[] top = rows.twoAbove;
    int sides = rows.row[i - 2] * 0x3D4D51CB + rows.above[i - 2] * 0x5BD1E995 + rows.above[i + 2];
    int middle = top[i - 1] * 0x3D4D51CB + top[i] * 0x5BD1E995 + top[i + 1];
    int corners = top[i - 2] * 0x3D4D51CB + top[i + 2];
    return mix(sides) * 9 + mix(middle) * 11 + mix(corners) * 13 + 1;
  }

  private int codeByNearest(int i, int four, int two) {
    int colour = table.colour(four);
    if (offerRemembered(i, four, FOUR)) {
      guessed(i, colour);
    } else if (quick) {
      colour = codeByNeighbours(i);
    } else {
      colour = offerRemembered(i, two, TWO) ? guessed(i, table.colour(two)) : codeByNeighbours(i);
      table.learn(two, colour);
    }
    table.learn(four, colour);
    return colour;
  }

  private int codeByNeighbours(int i) {
    // Amid new colours that all differ, as in a photo, asking would only cost time.
    if (shape != 0 || outcomesAround != ALL_NEW) {
      if (offer(i, west, NEIGHBOUR)) {
        return guessed(i, west);
      } else if (offer(i, north, NEIGHBOUR + 1)) {
        return guessed(i, north);
      } else if (!quick && offer(i, northEast, NEIGHBOUR + 2)) {
        return guessed(i, northEast);
      }
    }
    outcomes[i] = NEW;
    return newColours.code(i, shape);
  }

  private int guessed(int i, int colour) {
    outcomes[i] = (byte) (refusals.count == 0 && isNearest(colour) ? PLAIN : LATE);
    return colour;
  }

  private boolean isNearest(int colour) {
    return (same(colour, west) | same(colour, north)) != 0;
  }

  private boolean offerRemembered(int i, int place, int source) {
    int trust = table.trust(place);
    return trust > 0 && offer(i, table.colour(place), source + trust - 1);
  }

  /** Asks whether the pixel has this colour, unless that is known to be wrong. */
  private boolean offer(int i, int colour, int source) {
    if (refusals.has(colour)) {
      return false;
    }
    int nearest = same(colour, west) + 2 * same(colour, north);
    int corners = same(colour, northEast) + 2 * same(colour, northWest);
    int stage = bit(source >= FOUR) + bit(source >= TWO);
    int first = Contexts.GUESS_SOURCE + source * 8 + bit(refusals.count > 0) * 4 + nearest;
    int second = Contexts.GUESS_OUTCOMES + stage * 64 + outcomesAround;
    int third = Contexts.GUESS_SHAPE + (bit(stage > 0) * 8 + shape) * 16 + corners * 4 + nearest;
    boolean wanted =
        chooser != null && chooser.accepts(i - MARGIN, colour, odds.chance(first, second, third));
    if (odds.decide(first, second, third, RATE, wanted) == 0) {
      refusals.add(colour);
      return false;
    }
    newColours.misses[i] >>= 1;
    return true;
  }
}

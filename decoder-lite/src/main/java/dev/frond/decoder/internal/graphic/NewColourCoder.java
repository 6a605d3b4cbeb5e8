package dev.frond.decoder.internal.graphic;

import static dev.frond.decoder.internal.graphic.Blend.FRACTION_BITS;
import static dev.frond.decoder.internal.graphic.Blend.size;
import static dev.frond.decoder.internal.graphic.Contexts.bit;
import static dev.frond.decoder.internal.graphic.Contexts.grade;
import static dev.frond.decoder.internal.graphic.Contexts.mix;
import static dev.frond.decoder.internal.graphic.RowWindow.MARGIN;
import static dev.frond.decoder.internal.graphic.ValueCoder.ALPHA;
import static dev.frond.decoder.internal.graphic.ValueCoder.BLUE;
import static dev.frond.decoder.internal.graphic.ValueCoder.GREEN;
import static dev.frond.decoder.internal.graphic.ValueCoder.RED;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Codes a colour that no guess named: its alpha, its green, and then either an earlier colour of
 * that green, or its red and blue.
 */
final class NewColourCoder {
  private static final int OPAQUE = 0xFF;
  private static final int RATE = 16;

  // From this spread on, or this sum of recent misses, a pixel is on an edge.
  private static final int EDGE_SPREAD = 40;
  private static final int EDGE_MISSES = 48;

  /** How far each pixel missed, up to 127: this row's so far, and then the last row's. */
  final byte[] misses;

  private final RowWindow rows;
  private final Odds odds;
  private final @Nullable Chooser chooser;
  private final GuessTable table;
  private final Refusals refusals;
  private final ValueCoder values;
  private final Blend blend = new Blend();
  private final Tint tint = new Tint();
  private boolean hasColour;
  private boolean hasAlpha;
  private int coarsestShift;
  private int lastVisible;

  /** A bit for each of the last new colours whose green named the rest. */
  private int recalls;

  /** Four times the running mean of how far red and blue miss together. */
  private int tintMisses;

  NewColourCoder(
      Arena arena,
      int widest,
      RowWindow rows,
      Odds odds,
      @Nullable Chooser chooser,
      GuessTable table,
      Refusals refusals) {
    this.rows = rows;
    this.odds = odds;
    this.chooser = chooser;
    this.table = table;
    this.refusals = refusals;
    misses = arena.bytes(widest + 2 * MARGIN);
    values = new ValueCoder(odds, chooser);
  }

  void start(GraphicHeader header) {
    hasColour = header.colour;
    hasAlpha = header.alpha;
    values.quick = header.quick;
    coarsestShift = header.coarsestShift;
    Arrays.fill(misses, (byte) 0);
    tint.remember(0, 0, 0);
    lastVisible = recalls = tintMisses = values.shift = 0;
  }

  /** Codes the pixel at an index, whose neighbours equal each other as {@code shape} says. */
  int code(int i, int shape) {
    int recent = misses[i - 1] + misses[i] + misses[i + 1];
    values.index = i;
    blend.centre(rows, i);
    fit(i, hasAlpha ? ALPHA : GREEN);
    codeShift(i, shape);
    int alpha = OPAQUE;
    int alphaMiss = 0;
    if (hasAlpha) {
      int predicted = inRange(blend.predict(ALPHA));
      alpha =
          blend.spread >= EDGE_SPREAD
              ? values.byHalves(ALPHA, predicted, blend, shape)
              : values.byMiss(ALPHA, predicted, blend.spread, recent >> 1, 0);
      if (alpha == 0) {
        misses[i] = 0;
        return 0;
      }
      alphaMiss = missOf(alpha, predicted);
      blend.fillClear(lastVisible);
      fit(i, GREEN);
    }
    int predicted = inRange(blend.predict(GREEN));
    int faint = alpha == OPAQUE ? 0 : (blend.west & 0xFFFFFF) == 0 ? 1 : 2;
    int green =
        blend.spread >= EDGE_SPREAD || recent >= EDGE_MISSES
            ? values.byHalves(GREEN, predicted, blend, shape)
            : values.byMiss(GREEN, predicted, blend.spread, recent >> 1, faint);
    int greenMiss = missOf(green, predicted);
    misses[i] = (byte) Math.min(127, greenMiss + (alphaMiss >> 1));
    int known = (alpha << ALPHA) | (green << GREEN);
    lastVisible = hasColour ? codeTint(i, known, greenMiss) : known | green * 0x010001;
    return lastVisible;
  }

  private void fit(int i, int at) {
    if (values.quick) {
      blend.fitQuickly(at);
    } else {
      blend.fit(rows, i, at);
    }
  }

  /** Codes the log of the step in unary, from the coarsest down. */
  private void codeShift(int i, int shape) {
    int shift = coarsestShift;
    int wanted = chooser == null ? 0 : chooser.shift(i - MARGIN);
    while (shift > 0
        && odds.decide(
                Contexts.SHIFT_SPREAD + Math.min(13, grade(blend.spread >> 1)) * 5 + shift - 1,
                Contexts.SHIFT_HISTORY + values.shift * 5 + shift - 1,
                Contexts.SHIFT_SHAPE + shape * 5 + shift - 1,
                RATE,
                wanted < shift)
            != 0) {
      shift--;
    }
    values.shift = shift;
  }

  /** Completes a colour whose alpha and green are known. */
  private int codeTint(int i, int known, int greenMiss) {
    int byGreen = table.place(mix(0x20000 + (known >> GREEN & 0xFF)));
    int colour = recall(byGreen, known);
    int hueChange =
        size(hue(colour, RED) - hue(blend.west, RED))
            + size(hue(colour, BLUE) - hue(blend.west, BLUE));
    boolean recalled =
        offer(
            i,
            colour,
            Contexts.RECALL_TRUST + table.trust(byGreen) * 9 + octave(greenMiss),
            Contexts.RECALL_HISTORY + (recalls & 63),
            Contexts.RECALL_HUE + Math.min(11, grade(hueChange)));
    recalls = (recalls << 1) | bit(recalled);
    if (!recalled) {
      colour = codeByTint(i, known, greenMiss);
    }
    table.learn(byGreen, colour);
    return colour;
  }

  private int codeByTint(int i, int known, int greenMiss) {
    int green = known >> GREEN & 0xFF;
    int rise = (green << FRACTION_BITS) - blend.predict(GREEN);
    int blendedRed = blend.predict(RED);
    int blendedBlue = blend.predict(BLUE);
    tint.fit(blend);
    int red = inRange(blendedRed + ((rise * tint.redSlope) >> 8));
    int blue = inRange(blendedBlue + ((rise * tint.blueSlope) >> 8));
    int byTint = table.place(mix(0x10000 + (red >> 7 << 12) + (blue >> 7 << 8) + green));
    int colour = recall(byTint, known);
    int redOff = size(((colour >> RED & 0xFF) << FRACTION_BITS) - red);
    int distance = (redOff + size(((colour & 0xFF) << FRACTION_BITS) - blue)) >> 2;
    if (!offer(
        i,
        colour,
        Contexts.TINT_TRUST + table.trust(byTint) * 12 + Math.min(11, grade(distance)),
        Contexts.TINT_GREEN_MISS + octave(greenMiss),
        Contexts.TINT_DISTANCE
            + Math.min(7, octave(distance)) * 8
            + Math.min(7, octave(tintMisses >> 2)))) {
      colour = codeRedAndBlue(known, red, blue, greenMiss);
    }
    table.learn(byTint, colour);
    tint.remember(
        rise >> FRACTION_BITS,
        (colour >> RED & 0xFF) - (blendedRed >> FRACTION_BITS),
        (colour & 0xFF) - (blendedBlue >> FRACTION_BITS));
    return colour;
  }

  /** Returns the known channels with the red and blue of a slot that has their green, or 0. */
  private int recall(int place, int known) {
    int colour = table.colour(place);
    return table.trust(place) > 0 && ((colour ^ known) & 0xFF00) == 0
        ? known | (colour & 0xFF00FF)
        : 0;
  }

  private boolean offer(int i, int colour, int first, int second, int third) {
    if (colour == 0 || refusals.has(colour)) {
      return false;
    }
    boolean wanted =
        chooser != null && chooser.accepts(i - MARGIN, colour, odds.chance(first, second, third));
    if (odds.decide(first, second, third, RATE, wanted) != 0) {
      return true;
    }
    refusals.add(colour);
    return false;
  }

  private int codeRedAndBlue(int known, int expectedRed, int expectedBlue, int greenMiss) {
    tint.strays();
    int usual = tintMisses >> 2;
    int likeliest = known | whole(expectedRed) << RED | whole(expectedBlue);
    int red =
        values.byMiss(
            RED,
            expectedRed,
            tint.redSpread,
            usual + (greenMiss >> 1),
            bit(refusals.has(likeliest)));
    int redMiss = missOf(red, expectedRed);
    int stray = (red << FRACTION_BITS) - expectedRed;
    int predicted = inRange(expectedBlue + ((stray * tint.straySlope) >> 8));
    int hint = refusals.has(known | red << RED | whole(predicted)) ? 1 : redMiss == 0 ? 2 : 0;
    int blue =
        values.byMiss(BLUE, predicted, tint.blueSpread, usual + redMiss + (greenMiss >> 3), hint);
    tintMisses += redMiss + missOf(blue, predicted) - ((tintMisses + 3) >> 2);
    return known | red << RED | blue;
  }

  private static int hue(int colour, int at) {
    return (colour >> at & 0xFF) - (colour >> GREEN & 0xFF);
  }

  private static int octave(int size) {
    return (grade(size) + 1) >> 1;
  }

  private static int inRange(int predicted) {
    return Fixed.clampSmall(predicted, 0, 0xFF << FRACTION_BITS);
  }

  private static int whole(int predicted) {
    return Fixed.roundShift(predicted, FRACTION_BITS);
  }

  private static int missOf(int value, int predicted) {
    return size(value - whole(predicted));
  }
}

package dev.frond.decoder.signal;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Failures;
import dev.frond.fixed.BitModel;
import dev.frond.fixed.Fixed;
import dev.frond.fixed.RangeDecoder;
import java.util.Arrays;

/**
 * Internal. Steps through a track's maps, and turns each one's stored fields into its parameters. A
 * map draws the samples after {@link #start} up to and including {@link #end}.
 */
public final class MapCursor {
  /** Positions along a map and along its domain are Q28. */
  public static final int BITS = 28;

  public static final int ONE = 1 << BITS;

  // The fields of a map, in the order in which they are stored.
  public static final int LENGTH = 0;
  public static final int RELAXED = 1;
  public static final int JUMP = 2;
  public static final int RISE = 3;
  public static final int BOW = 4;
  public static final int SPIKE = 5;
  public static final int WAVE = 6;
  public static final int GAIN = 7;
  public static final int SLIP = 8;
  public static final int DOMAIN = 9;
  public static final int FACTOR = 10;
  public static final int SQUARE = 11;
  public static final int CROSS = 12;
  public static final int ADDRESSING = 13;
  public static final int POSITION = 14;
  public static final int FIELDS = 15;

  /**
   * The DOMAIN of a self-affine map. A greater one is {@code DOMAIN - 1} times the map's length.
   */
  public static final int WHOLE = 1;

  public static final int ADDRESSINGS = 8;

  /** Has a bit for each field that is stored without a sign. */
  public static final int UNSIGNED =
      (1 << LENGTH) | (1 << RELAXED) | (1 << DOMAIN) | (1 << ADDRESSING);

  /** A context has a model for zero, one for the sign, and these for the size's exponent. */
  public static final int SIZE_MODELS = 12;

  public static final int CONTEXT_MODELS = 2 + SIZE_MODELS;
  public static final int CONTEXTS = 9;
  public static final int MODELS = FIELDS * CONTEXTS * CONTEXT_MODELS;

  /** Fewer maps than this cannot train a context for each kind of previous map. */
  public static final int MANY_MAPS = 256;

  private static final int MAX_LEVEL = 1 << 29;

  public final int[] fields = new int[FIELDS];
  public int start;
  public int end;
  public int left;
  public int right;
  public int baseline;
  public int bow;
  public int spike;
  public int wave;
  public int gain;
  public int domainStart;
  public int domainWidth;

  /** What the next map's contexts depend on; see {@link #remember}. */
  public int history;

  private final Track track;
  private int mapsLeft;

  /** Stands before the first map. */
  public MapCursor(Track track) {
    this.track = track;
    mapsLeft = track.maps;
    right = track.first;
    baseline = track.first;
    gain = track.gain;
  }

  /** Gives the models their state before the first map. */
  public static void reset(int[] models) {
    Arrays.fill(models, BitModel.of(1 << (BitModel.PROBABILITY_BITS - 1), 4));
  }

  /**
   * Returns the history after a map: bit 0 is set if the curve last pointed down, bits 1 and 2 hold
   * the map's length class, and the bits above them say how far it moved.
   */
  public static int remember(int history, int[] fields) {
    long slope = fields[RISE] - 4L * fields[BOW];
    int size = Math.min(2, Fixed.bitLength(Math.abs(fields[RISE]) | Math.abs(fields[SPIKE])));
    return (slope == 0 ? history & 1 : slope < 0 ? 1 : 0)
        | (lengthClass(fields) << 1)
        | (size << 3);
  }

  /** Returns a field's context, counted over all fields, given the map's earlier fields. */
  public static int context(int field, int[] fields, int history, boolean manyMaps) {
    int context = field <= BOW ? lengthClass(fields) : 0;
    if (field == LENGTH) {
      context = (history >> 1) & 3;
    } else if (field == SPIKE) {
      context = (fields[RISE] | fields[RELAXED]) != 0 ? 2 : Math.min(1, fields[LENGTH]);
    }
    boolean rich = manyMaps && (field == LENGTH || field == RISE || field == SPIKE);
    return field * CONTEXTS + context + (rich ? 3 * (history >> 3) : 0);
  }

  /** Returns 1 if a field's sign is stored inverted, which makes it relative to that direction. */
  public static int inversion(int field, int history) {
    return field <= BOW ? history & 1 : 0;
  }

  /** Whether the slope in the domain's value stays under 1 for every value and position. */
  public static boolean contracts(long factor, long square, long cross, int precision) {
    return Math.max(Math.abs(factor), Math.abs(factor + cross)) + 2 * Math.abs(square)
        < 1 << precision;
  }

  /** Returns the sample, from 0 to {@code width}, that an addressing reads at position t. */
  public static int address(int addressing, int t, int width) {
    int place = t;
    if (addressing >= 2) {
      int quarter = t >> 14; // a quarter turn over the whole map
      int angle = addressing >= 6 ? t >> 13 : (addressing & 1) == 0 ? quarter : 0x4000 - quarter;
      place = Math.min(ONE, Fixed.sine(angle) << 13);
    }
    boolean reversed = ((0xB2 >> addressing) & 1) != 0; // 1, 4, 5 and 7
    return (int) (((long) (reversed ? ONE - place : place) * width + ONE / 2) >> BITS);
  }

  /** Returns what {@link #position} needs to know of a map's length. */
  public static long pace(int length) {
    return ((1L << 54) - 1) / Math.max(1, length) + 1;
  }

  /** Returns how far along a map its sample j is: 0 at the start, exactly ONE at the end. */
  public static int position(int j, long pace) {
    return (int) ((j * pace) >> (54 - BITS));
  }

  /** Whether a map is still to come. */
  public boolean hasNext() {
    return mapsLeft > 0;
  }

  /** Whether the next map stores a field, given its earlier {@link #fields}. */
  public boolean stores(int field) {
    return track.has(field)
        && (field != LENGTH || mapsLeft > 1)
        && (field != JUMP || fields[RELAXED] != 0)
        && (field <= DOMAIN || fields[DOMAIN] > (field == POSITION ? WHOLE : 0));
  }

  /** Returns the first of the models for a field of the next map. */
  public int models(int field) {
    return CONTEXT_MODELS * context(field, fields, history, track.maps >= MANY_MAPS);
  }

  /** Moves to the map that {@link #fields} describe. */
  public void advance() throws FrondException {
    int last = track.samples - 1;
    long length = --mapsLeft == 0 ? last - end : (fields[LENGTH] + 1L) * track.grid;
    long width = fields[DOMAIN] > WHOLE ? (fields[DOMAIN] - 1L) * length : last;
    long from = fields[DOMAIN] > WHOLE ? end + (long) fields[POSITION] * track.grid : 0;
    if (end + length + mapsLeft > last
        || from < 0
        || from + width > last
        || fields[ADDRESSING] >= ADDRESSINGS
        || !contracts(fields[FACTOR], fields[SQUARE], fields[CROSS], track.precision)) {
      throw Failures.damaged("a map of the signal is impossible");
    }
    start = end;
    end += (int) length;
    domainStart = (int) from;
    domainWidth = (int) width;
    long step = track.stepFor(end - start);
    int predicted = level(track.predict(right, baseline) + fields[JUMP] * step);
    left = fields[RELAXED] == 0 ? right : predicted;
    right = level(predicted + fields[RISE] * step);
    bow = level(fields[BOW] * step);
    spike = level((long) fields[SPIKE] * track.step);
    wave = level(fields[WAVE] * step);
    gain = level(gain + fields[GAIN] * step);
    baseline = track.follow(baseline, right, end - start);
    history = remember(history, fields);
  }

  /**
   * Reads the next map and moves to it. Where a cut-off file ends, one level map ends the track.
   */
  public void read(RangeDecoder in, int[] models, boolean cut) throws FrondException {
    for (int field = 0; field < FIELDS; field++) {
      int at = models(field);
      int value = 0;
      if (stores(field) && in.bit(models, at) != 0) {
        value = field == RELAXED ? 1 : 1 + in.number(models, at + 2, SIZE_MODELS);
        if (((UNSIGNED >> field) & 1) == 0 && in.bit(models, at + 1) != inversion(field, history)) {
          value = -value;
        }
      }
      fields[field] = value;
    }
    if (cut && in.isExhausted()) {
      Arrays.fill(fields, 0);
      mapsLeft = 1;
    }
    advance();
  }

  private static int lengthClass(int[] fields) {
    return fields[LENGTH] == 0 ? 0 : fields[LENGTH] < 8 ? 1 : 2;
  }

  private static int level(long value) {
    return (int) Math.max(-MAX_LEVEL, Math.min(MAX_LEVEL, value));
  }
}

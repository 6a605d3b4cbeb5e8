package dev.frond.decoder.signal;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Failures;
import dev.frond.fixed.Fixed;
import dev.frond.fixed.RangeDecoder;

/**
 * Internal. The header of one series of maps: the signal itself, or the hidden variable that its
 * maps read. A sample is a level from 0 to {@link #span}.
 */
public final class Track {
  public static final int MAX_SPAN = (1 << 28) - 1;
  public static final int MAX_EXPONENT = 400;

  /** The sizes of the header's fields. A "wide" number starts with its own length in bits. */
  public static final int WIDE_BITS = 5;

  public static final int NARROW_BITS = 4;
  public static final int PULL_BITS = 2;
  public static final int PASS_BITS = 6;
  public static final int PRECISION_BITS = 3;

  /** A long offset is stored as its quotient and remainder by two to this power. */
  public static final int OFFSET_SPLIT = 30;

  private static final int MAX_SAMPLE_PASSES = 1 << 26;

  public int samples;
  public int maps;

  /** A level stands for {@code (offset + level) * 10^exponent}. */
  public long offset;

  public int exponent;
  public int span;

  /** The level at which the first map starts. */
  public int first;

  /** The quantiser's step for a map of one sample. */
  public int step;

  /** Every map but the last is a multiple of this long. */
  public int grid = 1;

  /** How many thirds of the way from a map's start to the baseline its end is predicted. */
  public int pull;

  /** Has bit n set if maps store field n of {@link MapCursor}. */
  public int fields;

  public int passes = 1;

  /** The fractional bits of the factors, 2 to 9. */
  public int precision = 2;

  /** Whether the hidden variable repeats along the signal; if not, it is read like a domain. */
  public boolean cyclic;

  /** The hidden variable's amplitude before the first map. */
  public int gain;

  /** How many 16ths of its own samples a cycle gains over the whole signal. */
  public int drift;

  /** Creates a header for the encoder to fill. */
  public Track() {}

  /** Reads a header. */
  public Track(RangeDecoder in) throws FrondException {
    samples = wide(in);
    maps = wide(in);
    exponent = signed(in, unsigned(in, NARROW_BITS));
    offset = wide(in);
    if (in.bits(1) != 0) {
      offset += (long) wide(in) << OFFSET_SPLIT;
    }
    offset *= signed(in, 1);
    span = wide(in);
    first = in.bits(Fixed.bitLength(span));
    step = wide(in);
    grid = unsigned(in, NARROW_BITS) + 1;
    pull = in.bits(PULL_BITS);
    fields = in.bits(MapCursor.DOMAIN + 1);
    if (has(MapCursor.DOMAIN)) {
      fields |= in.bits(MapCursor.FIELDS - MapCursor.FACTOR) << MapCursor.FACTOR;
      passes = in.bits(PASS_BITS) + 1;
      precision = in.bits(PRECISION_BITS) + 2;
    }
    if (has(MapCursor.GAIN)) {
      cyclic = in.bits(1) != 0;
      gain = wide(in);
      drift = signed(in, wide(in));
    }
    if (Math.min(samples, maps) == 0
        || maps > Math.max(1, samples - 1)
        || passes > mostPasses()
        || Math.max(span, Math.max(step, gain)) > MAX_SPAN
        || Math.abs(exponent) > MAX_EXPONENT
        || drift <= -16L * samples
        || drift > 1000L * samples) {
      throw Failures.damaged("the signal's header is impossible");
    }
  }

  /** Returns the format's limit on passes, which keeps a tiny file from asking for minutes. */
  public int mostPasses() {
    return Fixed.clamp(MAX_SAMPLE_PASSES / samples, 1, 1 << PASS_BITS);
  }

  /** Whether maps store a field; one that they do not store is 0. */
  public boolean has(int field) {
    return ((fields >> field) & 1) != 0;
  }

  /** Returns the step for a map's length. Errors add up along it, so it falls as the root. */
  public int stepFor(int length) {
    int octave = Fixed.bitLength(length >> 1);
    return (int) Math.max(1, (step * ((octave & 1) == 0 ? 256L : 181L)) >> (8 + octave / 2));
  }

  /** Returns the level that is predicted to follow {@code level}. */
  public int predict(int level, int baseline) {
    return level + (int) ((long) (baseline - level) * pull / 3);
  }

  /**
   * Returns the baseline after a map that ends at {@code level}: long maps move it most. A full
   * pull is for noise about a steady level, which a quick baseline would only add to.
   */
  public int follow(int baseline, int level, int length) {
    int inertia = (pull == 3 ? 64 : 8) * grid;
    return baseline + (int) ((long) (level - baseline) * length / (length + inertia));
  }

  /** Returns the samples of a cycle that pass for each sample of this track, in Q28. */
  public long rate() {
    return MapCursor.ONE + ((long) drift << 24) / samples;
  }

  private static int wide(RangeDecoder in) {
    return unsigned(in, WIDE_BITS);
  }

  private static int unsigned(RangeDecoder in, int lengthBits) {
    int length = in.bits(lengthBits);
    return length == 0 ? 0 : (1 << (length - 1)) | in.bits(length - 1);
  }

  private static int signed(RangeDecoder in, int size) {
    return in.bits(1) == 0 ? size : -size;
  }
}

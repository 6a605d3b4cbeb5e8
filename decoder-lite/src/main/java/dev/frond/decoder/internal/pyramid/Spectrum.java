package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.BitModel;
import dev.frond.fixed.Fixed;

/**
 * The lowest cosines of a placeholder's planes. A few bytes cannot train a model, so every chance
 * follows from a law: amplitudes fall with frequency, and resemble their neighbours.
 */
public final class Spectrum {
  /** The most frequencies along each axis. */
  public static final int SIDE = 16;

  /** The plane that holds alpha, after luma and chroma. */
  public static final int ALPHA = 3;

  public static final int MEAN_BITS = 6;
  public static final int STEP_BITS = 4;
  public static final int RICHNESS_BITS = 3;
  public static final int MAX_INDEX = 63;

  // Chroma's indices run smaller, and its step is finer, by so many codes of a step.
  private static final int CHROMA_POVERTY = 72;
  private static final int CHROMA_FINENESS = 8;

  public final int columns;
  public final int rows;

  /** Each cosine's amplitude in steps, at {@link #at}; in place of a plane's first, its mean. */
  public final byte[] indices;

  /** Which of the steps the amplitudes have; see {@link #step}. */
  public int stepGrade;

  /** How large the indices run, in half octaves. */
  public int richness;

  private final Layout layout;

  /** Starts with every amplitude at zero. */
  public Spectrum(Arena arena, Layout layout) {
    this.layout = layout;
    columns = Math.min(SIDE, layout.width(layout.base));
    rows = Math.min(SIDE, layout.height(layout.base));
    indices = arena.bytes(at(ALPHA + 1, 0, 0));
  }

  /** Returns the place of the cosine with u half waves across and v down. */
  public static int at(int plane, int u, int v) {
    return (plane * SIDE + v) * SIDE + u;
  }

  /** Returns the Q15 chance that an index which has reached {@code size} is larger still. */
  public static int chanceOfMore(int expected, int size) {
    int odds = size == 0 ? (expected * expected) >> 8 : 2 * expected / 3;
    return Fixed.clamp((1 << BitModel.PROBABILITY_BITS) - (1 << 23) / (odds + 256), 16, 30720);
  }

  /** Returns whether the picture has a plane. */
  public boolean has(int plane) {
    return plane == ALPHA ? layout.alpha : plane < layout.planes;
  }

  /** Returns the step of a plane's amplitudes, as a Q6 sample. */
  public int step(int plane) {
    int finer = isChroma(plane) ? CHROMA_FINENESS : 0;
    return Steps.size(32 + 12 * stepGrade - finer) >> Steps.BITS;
  }

  /** Returns a plane's mean as a Q6 sample about zero. */
  public static int mean(int plane, int index) {
    return isChroma(plane) ? (index - 32) << 8 : index * 259 - (128 << Rows.SAMPLE_BITS);
  }

  /** Returns how large an index is expected to be, given those before it. Q8, at most 2^12. */
  public int expected(int plane, int u, int v) {
    int shorter = Math.min(layout.width, layout.height);
    long across = 16L * u * layout.height / shorter;
    long down = 16L * v * layout.width / shorter;
    int frequency = Fixed.sqrt(across * across + down * down);
    int lowest = Steps.size(16 * richness - (isChroma(plane) ? CHROMA_POVERTY : 0));
    int beside = size(plane, u - 1, v) + size(plane, u, v - 1);
    int inLuma = plane == 0 ? 0 : size(0, u, v);
    return Math.min((lowest << 4) / frequency + 40 * beside + 16 * inLuma, 1 << 12);
  }

  /** Sends the whole spectrum through a channel, and keeps what came out. */
  public void through(FieldChannel channel) {
    for (int plane = 0; plane <= ALPHA; plane++) {
      if (has(plane)) {
        indices[at(plane, 0, 0)] = (byte) channel.field(MEAN_BITS, indices[at(plane, 0, 0)]);
      }
    }
    stepGrade = channel.field(STEP_BITS, stepGrade);
    richness = channel.field(RICHNESS_BITS, richness);
    for (int plane = 0; plane <= ALPHA; plane++) {
      for (int i = 1; has(plane) && i < rows * columns; i++) {
        int at = at(plane, i % columns, i / columns);
        indices[at] = index(channel, expected(plane, i % columns, i / columns), indices[at]);
      }
    }
  }

  private static boolean isChroma(int plane) {
    return plane == 1 || plane == 2;
  }

  private static byte index(FieldChannel channel, int expected, int index) {
    int size = 0;
    while (size < MAX_INDEX
        && channel.decision(chanceOfMore(expected, size), size < Math.abs(index))) {
      size++;
    }
    return (byte) (size > 0 && channel.field(1, index >>> 31) != 0 ? -size : size);
  }

  private int size(int plane, int u, int v) {
    return u < 0 || v < 0 || u + v == 0 ? 0 : Math.abs(indices[at(plane, u, v)]);
  }
}

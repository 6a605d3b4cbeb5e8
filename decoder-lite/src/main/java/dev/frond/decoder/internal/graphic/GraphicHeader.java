package dev.frond.decoder.internal.graphic;

import dev.frond.decoder.internal.BitChannel;
import dev.frond.fixed.Fixed;
import java.util.Arrays;

/** What a graphic says of itself before its pixels: enough to quote its memory and its work. */
public final class GraphicHeader {
  public static final int MAX_PALETTE = 16;
  public static final int MAX_SHIFT = 5;

  /** The table grows by so many slots at a time, up to as many times. */
  public static final int SLOT_STEP = 256;

  /** Whether some pixel may not be grey. */
  public final boolean colour;

  /** Whether some pixel may not be opaque. */
  public final boolean alpha;

  /** The pixels take no more decisions than these, or they are damaged. Coding rounds it up. */
  public long mostDecisions;

  /** The size of the table in which the coder remembers what it has seen. */
  public int slots = SLOT_STEP;

  /** Whether enlarging by a whole number repeats pixels, as suits a QR code or pixel art. */
  public boolean hardEdges;

  /** Every colour of a picture that has few; otherwise empty. */
  public int[] palette = new int[0];

  /** Without a palette: whether the costliest tools are left out, for a faster decoding. */
  public boolean quick;

  /** Without a palette: a new colour may be coded in steps of up to 2^coarsestShift. */
  public int coarsestShift;

  /** Takes the container's flags. Set or read the other fields once, before any row is coded. */
  public GraphicHeader(boolean colour, boolean alpha) {
    this.colour = colour;
    this.alpha = alpha;
  }

  /** Writes the fields, or reads them. Returns this header. */
  public GraphicHeader code(BitChannel channel) {
    int exponent = channel.bits(5, Fixed.bitLength((int) (Math.max(0, mostDecisions - 1) >> 4)));
    mostDecisions =
        (channel.bits(4, (int) (Math.max(0, mostDecisions - 1) >> exponent)) + 1L) << exponent;
    slots = (channel.bits(8, slots / SLOT_STEP - 1) + 1) * SLOT_STEP;
    hardEdges = channel.plainFlag(hardEdges);
    if (channel.plainFlag(palette.length > 0)) {
      codePalette(channel);
    } else {
      quick = channel.plainFlag(quick);
      coarsestShift = quick ? 0 : Math.min(MAX_SHIFT, channel.bits(3, coarsestShift));
    }
    return this;
  }

  private void codePalette(BitChannel channel) {
    palette = Arrays.copyOf(palette, channel.bits(4, palette.length - 1) + 1);
    for (int i = 0; i < palette.length; i++) {
      int opacity = alpha ? channel.bits(8, palette[i] >>> 24) : 0xFF;
      int rgb = colour ? channel.bits(24, palette[i]) : channel.bits(8, palette[i]) * 0x010101;
      palette[i] = (opacity << 24) | rgb;
    }
  }
}

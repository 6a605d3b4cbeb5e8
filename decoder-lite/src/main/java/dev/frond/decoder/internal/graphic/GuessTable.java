package dev.frond.decoder.internal.graphic;

import dev.frond.decoder.internal.Arena;
import java.util.Arrays;

/** Remembers, for a key made of nearby pixels, the colour that came with it and how reliably. */
final class GuessTable {
  static final int SUREST = 3;

  private final int slots;
  private final int[] colours;

  /** Six bits of the key, to tell keys of one slot apart, above two bits of trust. */
  private final byte[] tags;

  GuessTable(Arena arena, int slots) {
    this.slots = slots;
    colours = arena.ints(slots);
    tags = arena.bytes(slots);
  }

  void clear() {
    Arrays.fill(tags, 0, slots, (byte) 0);
  }

  /** Returns a key's place: its slot, above the eight bits of a tag without trust. */
  int place(int key) {
    int spread = key * Contexts.SPREAD;
    return Contexts.slot(spread, slots) << 8 | (spread >> 8 & 0xFC);
  }

  /** Returns 0 if the slot holds nothing for this key, or else 1 to {@link #SUREST}. */
  int trust(int place) {
    int difference = (tags[place >> 8] ^ place) & 0xFF;
    return difference & ((difference - SUREST - 1) >> 31);
  }

  int colour(int place) {
    return colours[place >> 8];
  }

  /** Trusts a guess more if it was right. A wrong one gives way, unless it was surest. */
  void learn(int place, int colour) {
    int slot = place >> 8;
    int trust = trust(place);
    int old = colours[slot];
    int right = Contexts.same(old, colour);
    int surest = (trust + 1) >> 2;
    colours[slot] = colour ^ ((colour ^ old) & -surest);
    tags[slot] = (byte) (place + 1 + ((trust - surest) & -right));
  }
}

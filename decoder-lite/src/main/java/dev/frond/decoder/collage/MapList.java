package dev.frond.decoder.collage;

import dev.frond.decoder.internal.Arena;

/** Maps packed in 16-bit words: four each, three more for a domain, and one for each weight. */
public final class MapList {
  private static final int HEAD_WORDS = 4;
  private static final int DOMAIN_WORDS = 3;
  private static final int HAS_DOMAIN = 1 << 6;
  private static final int TERMS_SHIFT = 7;

  private final short[] words;
  private int end;

  public MapList(Arena arena, int wordCount) {
    words = arena.shorts(wordCount);
  }

  /** Returns the words that a map takes. */
  public static int words(BlockMap map) {
    return HEAD_WORDS + (map.scale == 0 ? 0 : DOMAIN_WORDS) + map.terms;
  }

  static int maxWords(int coder) {
    return HEAD_WORDS
        + (coder == Parameters.BASIS ? BlockMap.MAX_TERMS : DOMAIN_WORDS + BlockMap.FIXED_TERMS);
  }

  /** Returns the position after the last map. */
  public int end() {
    return end;
  }

  /** Appends a map. */
  public void add(BlockMap map) {
    int shape = map.logWidth | (map.logHeight << 3);
    put(map.x);
    put(map.y);
    put(shape | (map.scale == 0 ? 0 : HAS_DOMAIN) | (map.terms << TERMS_SHIFT));
    put(map.mean);
    if (map.scale != 0) {
      put((map.scale << 8) | (map.form << 3) | map.isometry);
      put(map.domainX);
      put(map.domainY);
    }
    for (int term = 0; term < map.terms; term++) {
      put(map.weights[term]);
    }
  }

  /** Unpacks the map at a position, and returns the position of the next. */
  public int get(int position, BlockMap map) {
    int head = words[position + 2];
    map.x = words[position];
    map.y = words[position + 1];
    map.logWidth = head & 7;
    map.logHeight = (head >> 3) & 7;
    map.terms = head >> TERMS_SHIFT;
    map.mean = words[position + 3] & 0xFFFF;
    map.scale = 0;
    int at = position + HEAD_WORDS;
    if ((head & HAS_DOMAIN) != 0) {
      map.scale = words[at] >> 8;
      map.form = (words[at] >> 3) & 31;
      map.isometry = words[at] & 7;
      map.domainX = words[at + 1];
      map.domainY = words[at + 2];
      at += DOMAIN_WORDS;
    }
    for (int term = 0; term < map.terms; term++) {
      map.weights[term] = words[at + term];
    }
    return at + map.terms;
  }

  private void put(int word) {
    words[end++] = (short) word;
  }
}

package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.scene.ColourSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Colours at places from 0 to 1, and the space in which to pass between them. Immutable. */
public final class ColourRamp {
  /** A baked table is off by at most this much in any channel, unless it has 64 colours. */
  static final int TOLERANCE = 4;

  /** Scene files rely on these names, so what one means may never change. */
  private static final Map<String, String> NAMED =
      Map.of(
          "fire", "#05010a #4a0c4e #c8323c #fb9b2a #fffbd0",
          "ice", "#02040f #12306e #2a86c4 #9be3f0 #ffffff",
          "leaf", "#020a06 #0b4026 #2f9138 #b5dd55 #fbffd8",
          "ink", "#fbf7ec #a9b7c0 #3d5a80 #0b132b");

  private static final Map<String, String> COLOURS =
      Map.ofEntries(
          Map.entry("transparent", "#00000000"),
          Map.entry("black", "#000"),
          Map.entry("white", "#fff"),
          Map.entry("grey", "#808080"),
          Map.entry("gray", "#808080"),
          Map.entry("red", "#f00"),
          Map.entry("orange", "#ffa500"),
          Map.entry("yellow", "#ff0"),
          Map.entry("green", "#008000"),
          Map.entry("lime", "#0f0"),
          Map.entry("cyan", "#0ff"),
          Map.entry("blue", "#00f"),
          Map.entry("navy", "#000080"),
          Map.entry("purple", "#800080"),
          Map.entry("magenta", "#f0f"),
          Map.entry("brown", "#a52a2a"));

  private final ColourSpace space;
  private final int[] colours;
  private final double[] places;

  private ColourRamp(ColourSpace space, int[] colours, double[] places) {
    this.space = space;
    this.colours = colours;
    this.places = places;
  }

  /** Returns ARGB colours at even steps. */
  static ColourRamp of(int... colours) {
    double[] places = new double[colours.length];
    Arrays.setAll(places, i -> i / Math.max(1.0, colours.length - 1));
    return new ColourRamp(ColourSpace.LAB, colours, places);
  }

  /**
   * Reads an optional {@code rgb}, {@code hsv} or {@code lab}, and then a gradient's name or
   * colours, each perhaps with {@code @place}. Spaces or commas separate them.
   *
   * @throws IllegalArgumentException naming the word at fault
   */
  public static ColourRamp parse(String text) {
    List<String> words = List.of(text.strip().toLowerCase(Locale.ROOT).split("[ ,]+"));
    ColourSpace space = ColourSpace.LAB;
    if (!words.isEmpty() && words.get(0).matches("rgb|hsv|lab")) {
      space = ColourSpace.valueOf(words.get(0).toUpperCase(Locale.ROOT));
      words = words.subList(1, words.size());
    }
    if (words.isEmpty() || words.size() > SceneSyntax.MAX_COLOURS) {
      throw new IllegalArgumentException("give 1 to " + SceneSyntax.MAX_COLOURS + " colours");
    }
    if (words.size() == 1) {
      words = List.of(NAMED.getOrDefault(words.get(0), words.get(0)).split(" "));
    }
    int[] colours = new int[words.size()];
    double[] places = new double[words.size()];
    for (int i = 0; i < colours.length; i++) {
      String[] parts = words.get(i).split("@", 2);
      colours[i] = colour(parts[0]);
      places[i] = parts.length == 1 ? Double.NaN : Decimals.parse(parts[1]).orElse(-1);
    }
    return new ColourRamp(space, colours, spaced(places));
  }

  private static int colour(String word) {
    String hex = COLOURS.getOrDefault(word, word);
    if (!hex.matches("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})")) {
      throw new IllegalArgumentException(
          Quoting.quoted(word)
              + " is not a colour such as #2a8 or white, nor one of the gradients fire, ice, ink,"
              + " leaf");
    }
    String digits =
        hex.length() <= 5 ? hex.substring(1).replaceAll("(.)", "$1$1") : hex.substring(1);
    return Integer.rotateRight(Integer.parseUnsignedInt((digits + "ff").substring(0, 8), 16), 8);
  }

  /** Spreads the stops that have no place evenly between those that do. */
  private static double[] spaced(double[] places) {
    int last = places.length - 1;
    places[0] = Double.isNaN(places[0]) ? 0 : places[0];
    places[last] = Double.isNaN(places[last]) ? 1 : places[last];
    for (int known = 0, i = 0; i <= last; i++) {
      if (!Double.isNaN(places[i])) {
        if (places[i] < places[known] || places[i] < 0 || places[i] > 1) {
          throw new IllegalArgumentException("the places after @ must rise from 0 to 1");
        }
        for (int j = known + 1; j < i; j++) {
          places[j] = places[known] + (places[i] - places[known]) * (j - known) / (i - known);
        }
        known = i;
      }
    }
    return places;
  }

  /** Returns the same stops, joined in another space. */
  public ColourRamp in(ColourSpace other) {
    return new ColourRamp(other, colours, places);
  }

  boolean isSolid() {
    return colours.length == 1;
  }

  boolean isOpaque() {
    return Arrays.stream(colours).allMatch(argb -> argb >>> 24 == 0xFF);
  }

  /** Returns the ARGB colour at a place from 0 to 1. */
  int at(double place) {
    int next = 0;
    while (next < places.length && places[next] <= place) {
      next++;
    }
    if (next == 0 || next == places.length) {
      return colours[Math.max(0, next - 1)];
    }
    int from = colours[next - 1];
    int to = colours[next];
    double fraction = (place - places[next - 1]) / (places[next] - places[next - 1]);
    int alpha = (int) Math.round((from >>> 24) + ((to >>> 24) - (from >>> 24)) * fraction);
    // An invisible stop must not tint the colour that fades into it.
    return (alpha << 24)
        | ColourMixing.mix(
            space, from >>> 24 == 0 ? to : from, to >>> 24 == 0 ? from : to, fraction);
  }

  /** Returns the fewest evenly spaced colours that, joined in RGB, follow this gradient. */
  int[] bake() {
    int[] exact = sample(SceneSyntax.MAX_COLOURS);
    for (int count = 1; count < SceneSyntax.MAX_COLOURS / 4; count++) {
      int[] table = sample(count);
      if (follows(table, exact)) {
        return table;
      }
    }
    return sample(SceneSyntax.MAX_COLOURS / 4);
  }

  private int[] sample(int count) {
    return IntStream.range(0, count).map(i -> at(i / Math.max(1.0, count - 1))).toArray();
  }

  private static boolean follows(int[] table, int[] exact) {
    int last = table.length - 1;
    for (int shade = 0; shade < exact.length; shade++) {
      double place = (double) shade * last / (exact.length - 1);
      int stop = (int) place;
      for (int shift = 0; shift < 32; shift += 8) {
        int from = (table[stop] >> shift) & 0xFF;
        int to = (table[Math.min(last, stop + 1)] >> shift) & 0xFF;
        double error = from + (to - from) * (place - stop) - ((exact[shade] >> shift) & 0xFF);
        if (Math.abs(error) > (last == 0 ? 0 : TOLERANCE)) {
          return false;
        }
      }
    }
    return true;
  }
}

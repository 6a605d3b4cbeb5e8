package dev.frond.encoder.scene;

import dev.frond.encoder.internal.text.Quoting;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A way to draw a layer. The first three are the decoder's; the others are references. */
public enum Method {
  /** The attractor, grown from the maps' fixed points and the condensation set. */
  SET_FOREGROUND,
  /** The attractor, by RemoveBackground on each level from the coarsest. */
  PYRAMID,
  /** The invariant measure: how often a chaos game would hit each pixel. */
  MEASURE,
  /** What {@link #PYRAMID} draws, without the pyramid. */
  REMOVE_BACKGROUND,
  /** SetForeground with pixels as squares, which covers the true attractor. */
  SQUARES,
  /** The whole grid under the maps as they are, again and again. */
  DETERMINISTIC,
  /** The chaos game. */
  CHAOS,
  /** The invariant measure of the discrete Markov operator, with pixels as centres. */
  MARKOV,
  /** The same with pixels as squares, whose mass is shared by area. */
  MARKOV_SQUARES;

  /**
   * Reads a name as {@link #toString} spells it.
   *
   * @throws IllegalArgumentException listing the names
   */
  public static Method parse(String name) {
    String wanted = name.toLowerCase(Locale.ROOT).replace("chaos-game", "chaos");
    return Arrays.stream(values())
        .filter(method -> method.toString().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Quoting.quoted(name)
                        + " is not one of "
                        + Arrays.stream(values())
                            .map(Method::toString)
                            .collect(Collectors.joining(", "))));
  }

  /** Whether only the host can draw it, so that no file can ask for it. */
  public boolean isReference() {
    return compareTo(MEASURE) > 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

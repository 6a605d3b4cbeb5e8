package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.scene.ColourSpace;
import dev.frond.encoder.scene.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a layer is drawn. A scene file sets these and a caller may set them again, so each setter
 * refuses a bad value with an {@link IllegalArgumentException} that suits both.
 */
public final class LayerStyle {
  private static final int BLACK = 0xFF000000;

  /** Up to this shorter side, whole pixels clog the gaps of a set. */
  private static final int THUMBNAIL_SIDE = 192;

  @Nullable ColourRamp colour;
  @Nullable ColourRamp gradient;
  private @Nullable Method method;
  boolean logarithmic = true;
  int octaves = 7;
  private @Nullable Integer supersampling;
  public int maxMaps = 256;

  /** How many decimals a coefficient keeps, or 0 for as many as the view needs and at least 6. */
  int digits;

  /** Returns one that can be changed without changing this. */
  LayerStyle copy() {
    LayerStyle copy = new LayerStyle();
    copy.colour = colour;
    copy.gradient = gradient;
    copy.method = method;
    copy.logarithmic = logarithmic;
    copy.octaves = octaves;
    copy.supersampling = supersampling;
    copy.maxMaps = maxMaps;
    copy.digits = digits;
    return copy;
  }

  /** Sets the colour of a set; several run from its top to its bottom. */
  public void colour(ColourRamp value) {
    colour = value;
  }

  /** Sets the colour, and drops any gradient that would hide it. */
  public void recolour(ColourRamp value) {
    colour = value;
    gradient = null;
  }

  /** Sets the colours of a measure, from its faintest part to its densest. */
  public void gradient(ColourRamp value) {
    gradient = value;
  }

  /** Sets the space in which the colours given so far are joined. */
  public void space(ColourSpace space) {
    colour = colour == null ? null : colour.in(space);
    gradient = gradient == null ? null : gradient.in(space);
  }

  /** Sets the method, which is otherwise the measure if there is a gradient. */
  public void method(Method value) {
    method = value;
  }

  /**
   * Sets whether each halving of density is an equal step of colour, or colour is in proportion.
   */
  public void logarithmic(boolean value) {
    logarithmic = value;
  }

  /** Sets how many halvings of density the gradient spans. */
  public void octaves(int value) {
    octaves = within("octaves", value, SceneSyntax.MAX_OCTAVES);
  }

  /** Sets how many cells a side each pixel is drawn as. */
  public void antialias(int cells) {
    if (cells != 1 && cells != 2 && cells != 4) {
      throw new IllegalArgumentException("antialias must be 1, 2 or 4, not " + cells);
    }
    supersampling = cells / 2;
  }

  /** Sets the cap on maps after weak ones are composed. */
  public void maxMaps(int value) {
    maxMaps = within("max-maps", value, SceneSyntax.MAX_MAPS);
  }

  /** Sets how many decimals a coefficient keeps. */
  public void digits(int value) {
    digits = within("digits", value, SceneSyntax.MAX_DIGITS);
  }

  /** Whether nobody has said if the layer is a set or a measure. */
  boolean leavesMethodOpen() {
    return method == null && gradient == null;
  }

  /** Whether a set is asked for by its method or by several colours, whatever shape it has. */
  boolean insistsOnASet() {
    return storedMethod() != Method.MEASURE && (method != null || !colours().isSolid());
  }

  /**
   * Returns the binary logarithm of the cells a side for each pixel. Unless a method or a number is
   * given, the attractor in a thumbnail gets the most.
   */
  int supersampling(Ifs ifs, int shorterSide) {
    if (supersampling != null) {
      return supersampling;
    }
    boolean small = shorterSide <= THUMBNAIL_SIDE;
    return small && leavesMethodOpen() && !ifs.maps().isEmpty() ? 2 : 0;
  }

  /** Returns the decoder's method that the layer is stored with. */
  public Method storedMethod() {
    if (method == null || method == Method.CHAOS) {
      return gradient == null ? Method.SET_FOREGROUND : Method.MEASURE;
    } else if (method == Method.MARKOV || method == Method.MARKOV_SQUARES) {
      return Method.MEASURE;
    }
    return method.isReference() ? Method.SET_FOREGROUND : method;
  }

  /** Returns the colours that go with {@link #storedMethod}. */
  ColourRamp colours() {
    if (storedMethod() != Method.MEASURE) {
      return Objects.requireNonNullElse(
          colour, ColourRamp.of(gradient == null ? BLACK : gradient.at(1)));
    }
    return Objects.requireNonNullElse(
        gradient, ColourRamp.of(0, colour == null ? BLACK : colour.at(0.5)));
  }

  private static int within(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(name + " must be 1 to " + most + ", not " + value);
    }
    return value;
  }
}

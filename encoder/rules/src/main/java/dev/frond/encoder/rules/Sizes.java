package dev.frond.encoder.rules;

import dev.frond.decoder.View;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.Size;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads sizes in pixels as they are typed after a flag. */
public final class Sizes {
  private static final String SIDES = "(\\d{1,9})[xX](\\d{1,9})";

  private Sizes() {}

  /** A box to fit, whose width or height may be left open: 640x480, 640x, 640 or x480. */
  public static final class Box implements ITypeConverter<Size> {
    private static final int OPEN = Integer.MAX_VALUE;

    @Override
    public Size convert(String text) {
      Matcher alone = Pattern.compile("(\\d{1,9})[xX]?|[xX](\\d{1,9})").matcher(text);
      if (!alone.matches()) {
        int[] sides = numbers(text, SIDES, "a box such as 640x480, 640x or x480");
        return size(text, sides[0], sides[1]);
      }
      return alone.group(1) != null
          ? new Size(side(text, Integer.parseInt(alone.group(1))), OPEN)
          : new Size(OPEN, side(text, Integer.parseInt(alone.group(2))));
    }
  }

  /** An exact size: 640x480. */
  public static final class Exact implements ITypeConverter<Size> {
    @Override
    public Size convert(String text) {
      return size(text);
    }
  }

  /** A rectangle: X,Y,W,H. */
  public static final class Rectangle implements ITypeConverter<Crop> {
    @Override
    public Crop convert(String text) {
      String pattern = "(\\d{1,9}),(\\d{1,9}),(\\d{1,9}),(\\d{1,9})";
      int[] parts = numbers(text, pattern, "X,Y,W,H such as 0,0,64,48");
      return new Crop(parts[0], parts[1], size(text, parts[2], parts[3]));
    }
  }

  private static Size size(String text) {
    int[] sides = numbers(text, SIDES, "a size such as 640x480");
    return size(text, sides[0], sides[1]);
  }

  private static Size size(String text, int width, int height) {
    return new Size(side(text, width), side(text, height));
  }

  private static int side(String text, int pixels) {
    if (pixels < 1 || pixels > View.MAX_SIDE) {
      throw new TypeConversionException("'" + text + "' needs sides from 1 to " + View.MAX_SIDE);
    }
    return pixels;
  }

  /** Returns the groups of a pattern; {@code expected} says in words what it matches. */
  private static int[] numbers(String text, String pattern, String expected) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    if (!matcher.matches()) {
      throw new TypeConversionException("'" + text + "' is not " + expected);
    }
    int[] numbers = new int[matcher.groupCount()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Integer.parseInt(matcher.group(i + 1));
    }
    return numbers;
  }
}

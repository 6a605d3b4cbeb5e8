package dev.frond.encoder.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;

/**
 * Turns the bytes of a text file into characters, however an editor or a spreadsheet saved them.
 */
public final class TextDecoding {
  /** UTF-32's little-endian mark starts with UTF-16's, so it has to come first. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE,
          ByteOrderMark.UTF_8);

  private static final Pattern INVISIBLE = Pattern.compile("[\\x{FEFF}\\x{200B}]");
  private static final Pattern TYPOGRAPHIC_SPACE = Pattern.compile("[\\h&&[^ \\t]]");
  private static final Pattern TYPOGRAPHIC_MINUS = Pattern.compile("[\\x{2212}\\x{2013}]");

  private TextDecoding() {}

  /**
   * Returns the {@link #plain} text of a file in UTF-8, UTF-16, UTF-32 or, failing those,
   * Windows-1252. A wrong guess at a legacy code page can change names and units, but no digit.
   */
  public static String decode(byte[] bytes) {
    return plain(new String(bytes, charset(bytes)));
  }

  /** Replaces typographic spaces and minus signs, and drops marks that do not print. Tabs stay. */
  public static String plain(String text) {
    String visible = INVISIBLE.matcher(text).replaceAll("");
    String spaced = TYPOGRAPHIC_SPACE.matcher(visible).replaceAll(" ");
    return TYPOGRAPHIC_MINUS.matcher(spaced).replaceAll("-");
  }

  private static Charset charset(byte[] bytes) {
    for (ByteOrderMark mark : MARKS) {
      if (bytes.length >= mark.length()
          && Arrays.equals(bytes, 0, mark.length(), mark.getBytes(), 0, mark.length())) {
        return Charset.forName(mark.getCharsetName());
      }
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? UTF_16BE : UTF_16LE;
    }
    return isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252");
  }

  /**
   * A legacy code page hardly ever forms a valid sequence, so a file with as many of those as flaws
   * is damaged UTF-8. A stored U+FFFD is a valid sequence like any other.
   */
  private static boolean isUtf8(byte[] bytes) {
    CharBuffer valid = CharBuffer.allocate(bytes.length);
    UTF_8
        .newDecoder()
        .onMalformedInput(CodingErrorAction.IGNORE)
        .decode(ByteBuffer.wrap(bytes), valid, true);
    int flaws = new String(bytes, UTF_8).length() - valid.flip().length();
    return flaws == 0 || valid.chars().filter(c -> c > 0x7F).count() >= flaws;
  }
}

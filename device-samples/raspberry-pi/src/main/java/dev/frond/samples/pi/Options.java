package dev.frond.samples.pi;

import dev.frond.decoder.View;
import dev.frond.decoder.palette.Palette;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The command line. It is parsed by hand, since a parser library would outweigh the decoder. */
final class Options {
  static final String HELP =
      String.join(
          "\n",
          "Usage: java -jar frond-pi.jar [FLAG...] FILE|FOLDER|-...",
          "Shows .frond files on a Linux framebuffer, fitted and centred.",
          "A folder includes its subfolders. - reads files back to back from standard input.",
          "",
          "  --seconds N          How long each picture stays; 10 by default",
          "  --timeout N          Skip a picture not decoded in N seconds; 120, or 0 for never",
          "  --loop               Start again after the last picture",
          "  --shuffle            Take the files in a new random order each round",
          "  --fill               Fill the screen with the picture's middle, leaving no margins",
          "  --partial            Show a file that is cut off; from a pipe, sharpen as it comes",
          "  --background RRGGBB  For margins and transparency; black, or white for e-paper",
          "  --rotate 90|180|270  Turn the picture clockwise, for a panel on its side",
          "  --no-dither          Give each pixel its nearest colour instead of dithering",
          "  --bgr                Swap red and blue",
          "  --invert             Flip every bit, for a panel that shows a negative",
          "",
          "Framebuffer; sysfs supplies what you leave out:",
          "  --device PATH        /dev/fb0 by default",
          "  --size WxH           The visible pixels, before any --rotate",
          "  --depth 16|24|32     Bits a pixel",
          "  --stride N           Bytes from one row to the next",
          "",
          "SPI panel or e-paper; needs --size:",
          "  --raw FORMAT         Write frames to standard output instead:",
          "                       rgb565be, rgb565le, rgb888; mono, grey2, grey4 (1, 2, 4 bits);",
          "                       or index4 (4 bits), for colour e-paper",
          "  --palette COLOURS    For index4: spectra6, acep7, black-white-red, or up to 16",
          "                       colours RRGGBB,RRGGBB,... in the order of their indices",
          "",
          "Examples:",
          "  java -jar frond-pi.jar --loop --seconds 30 photos",
          "  java -jar frond-pi.jar --raw mono --invert --size 800x480 a.frond > frame.bin",
          "");

  /** The value of a size, depth or stride that was not given. */
  static final int UNSET = 0;

  static final Path STANDARD_INPUT = Paths.get("-");

  private static final Path DEFAULT_DEVICE = Paths.get("/dev/fb0");
  private static final String COLOUR = "#?\\p{XDigit}{6}";
  private static final int DEFAULT_SECONDS = 10;
  private static final int DEFAULT_TIMEOUT = 120;

  final List<Path> inputs = new ArrayList<>();
  boolean help;
  int seconds = DEFAULT_SECONDS;
  int timeout = DEFAULT_TIMEOUT;
  boolean loop;
  boolean shuffle;
  boolean fill;
  boolean partial;
  boolean bgr;
  boolean invert;
  boolean dither = true;
  int rotation;
  Path device = DEFAULT_DEVICE;
  int width = UNSET;
  int height = UNSET;
  int depth = UNSET;
  int stride = UNSET;
  @Nullable Encoding raw;
  @Nullable Palette palette;
  private @Nullable Integer background;

  Options(String... args) throws UsageException {
    for (Iterator<String> rest = Arrays.asList(args).iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("-") || word.equals("-")) {
        inputs.add(Paths.get(word));
      } else if (!takeSwitch(word)) {
        takeValue(word, rest.hasNext() ? rest.next() : "");
      }
    }
    if (inputs.isEmpty() && !help) {
      throw new UsageException("name a .frond file, a folder or -");
    }
    if (raw != null && width == UNSET) {
      throw new UsageException("--raw needs the panel's --size");
    }
    if (raw != null && (depth != UNSET || stride != UNSET || !device.equals(DEFAULT_DEVICE))) {
      throw new UsageException("--raw goes to standard output: no --device, --depth or --stride");
    }
    if ((raw == Encoding.INDEX4) != (palette != null)) {
      throw new UsageException("--raw index4 and --palette need each other");
    }
    if (palette != null && (bgr || invert)) {
      throw new UsageException("--palette sets each index's colour: no --bgr or --invert");
    }
  }

  /** Returns the background as 0xRRGGBB. */
  int background() {
    if (background != null) {
      return background;
    } else if (palette != null) {
      return palette.colour(palette.nearest(0xFFFFFF));
    }
    return raw != null && raw.isEPaper() ? 0xFFFFFF : 0x000000;
  }

  private boolean takeSwitch(String flag) {
    switch (flag) {
      case "-h":
      case "--help":
        help = true;
        return true;
      case "--loop":
        loop = true;
        return true;
      case "--shuffle":
        shuffle = true;
        return true;
      case "--fill":
        fill = true;
        return true;
      case "--partial":
        partial = true;
        return true;
      case "--bgr":
        bgr = true;
        return true;
      case "--invert":
        invert = true;
        return true;
      case "--no-dither":
        dither = false;
        return true;
      default:
        return false;
    }
  }

  private void takeValue(String flag, String value) throws UsageException {
    switch (flag) {
      case "--seconds":
        require(value.matches("\\d{1,9}"), flag, "a whole number", value);
        seconds = Integer.parseInt(value);
        break;
      case "--timeout":
        require(value.matches("\\d{1,9}"), flag, "a whole number", value);
        timeout = Integer.parseInt(value);
        break;
      case "--background":
        require(value.matches(COLOUR), flag, "a colour such as 203040", value);
        background = colourOf(value);
        break;
      case "--rotate":
        require(value.matches("0|90|180|270"), flag, "90, 180 or 270", value);
        rotation = Integer.parseInt(value);
        break;
      case "--device":
        require(!value.isEmpty(), flag, "a path", value);
        device = Paths.get(value);
        break;
      case "--size":
        takeSize(value);
        break;
      case "--depth":
        require(value.matches("16|24|32"), flag, "16, 24 or 32", value);
        depth = Integer.parseInt(value);
        break;
      case "--stride":
        require(value.matches("[1-9]\\d{0,8}"), flag, "a number of bytes", value);
        stride = Integer.parseInt(value);
        break;
      case "--raw":
        boolean known = value.matches("(?i)rgb565[bl]e|rgb888|mono|gr[ae]y[24]|index4");
        require(known, flag, "rgb565be, rgb565le, rgb888, mono, grey2, grey4 or index4", value);
        raw = Encoding.valueOf(value.toUpperCase(Locale.ROOT).replace("GRAY", "GREY"));
        break;
      case "--palette":
        palette = paletteOf(value);
        break;
      default:
        throw new UsageException("unknown flag " + flag);
    }
  }

  private static Palette paletteOf(String value) throws UsageException {
    switch (value.toLowerCase(Locale.ROOT)) {
      case "spectra6":
        return Palette.SPECTRA_6;
      case "acep7":
        return Palette.ACEP_7;
      case "black-white-red":
        return Palette.BLACK_WHITE_RED;
      default:
        String wanted = "spectra6, acep7, black-white-red, or 2 to 16 colours as 000000,ffffff";
        require(value.matches(COLOUR + "(," + COLOUR + "){1,15}"), "--palette", wanted, value);
        return Palette.of(Arrays.stream(value.split(",")).mapToInt(Options::colourOf).toArray());
    }
  }

  private static int colourOf(String digits) {
    return Integer.parseInt(digits.replace("#", ""), 16);
  }

  private void takeSize(String value) throws UsageException {
    require(value.matches("[1-9]\\d{0,8}[xX][1-9]\\d{0,8}"), "--size", "WxH, as 320x240", value);
    String[] sides = value.split("[xX]", -1);
    width = Integer.parseInt(sides[0]);
    height = Integer.parseInt(sides[1]);
    String limit = "at most " + View.MAX_SIDE + " a side";
    require(Math.max(width, height) <= View.MAX_SIDE, "--size", limit, value);
  }

  private static void require(boolean valid, String flag, String wanted, String value)
      throws UsageException {
    if (!valid) {
      throw new UsageException(
          flag + " takes " + wanted + (value.isEmpty() ? "" : ", not '" + value + "'"));
    }
  }
}

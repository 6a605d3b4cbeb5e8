package dev.frond.encoder.internal.picture;

import dev.frond.encoder.io.Size;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads the Netpbm formats P1 to P7: PBM, PGM and PPM, plain or raw, and PAM. */
final class PnmReader implements PictureReader {
  private static final int MAX_WORD = 32;
  private static final Pattern NEXT_FRAME = Pattern.compile("\\s*P[1-7][\\s#]");

  private final ByteBuffer bytes;
  private final Warnings warnings;
  private final boolean plain;
  private final boolean bitmap;
  private final int rasterStart;
  private int width;
  private int height;
  private int channels;
  private int maxValue;

  PnmReader(ByteBuffer file, Warnings warnings) throws IOException {
    this.warnings = warnings;
    bytes = file.duplicate().position(2);
    int type = file.get(1) - '0';
    plain = type <= 3;
    bitmap = type == 1 || type == 4;
    if (type == 7) {
      readPamHeader();
    } else {
      width = number();
      height = number();
      channels = type % 3 == 0 ? 3 : 1;
      maxValue = bitmap ? 1 : number();
    }
    rasterStart = bytes.position();
    checkHeader();
  }

  private void readPamHeader() throws IOException {
    for (String key = word(); !key.equals("ENDHDR"); key = word()) {
      switch (key) {
        case "WIDTH" -> width = number();
        case "HEIGHT" -> height = number();
        case "DEPTH" -> channels = number();
        case "MAXVAL" -> maxValue = number();
        case "TUPLTYPE" -> {
          if (!word().matches("(BLACKANDWHITE|GRAYSCALE|RGB)(_ALPHA)?")) {
            throw new IOException("only grey and RGB PAM files can be read");
          }
        }
        default -> throw damaged("its header has an unknown line");
      }
    }
  }

  private void checkHeader() throws IOException {
    if (width == 0 || height == 0) {
      throw damaged("it has no pixels");
    }
    if (maxValue < 1 || maxValue > 0xFFFF || channels < 1 || channels > 4) {
      throw damaged("it needs 1 to 4 channels and a maximum value of 1 to 65535");
    }
    long sampleBytes = plain || maxValue < 256 ? 1 : 2;
    long leastRowBytes = bitmap && !plain ? (width + 7L) / 8 : sampleBytes * width * channels;
    if (leastRowBytes > bytes.remaining() / height) {
      throw cutOff();
    }
  }

  @Override
  public Size size() {
    return new Size(width, height);
  }

  @Override
  public void readRows(Consumer<int[]> rows) throws IOException {
    bytes.position(rasterStart);
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      if (bitmap) {
        readBits(row);
      } else {
        readPixels(row);
      }
      rows.accept(row);
    }
    if (NEXT_FRAME
        .matcher(Bytes.text(bytes, bytes.position(), InputFormat.SIGNATURE_BYTES))
        .lookingAt()) {
      warnings.severalFrames();
    }
  }

  private void readBits(int[] row) throws IOException {
    int packed = 0;
    for (int x = 0; x < width; x++) {
      int black;
      if (plain) {
        black = firstOfWord() - '0';
        if (black != 0 && black != 1) {
          throw damaged("a pixel is neither 0 nor 1");
        }
      } else {
        packed = x % 8 == 0 ? next() : packed << 1;
        black = packed >> 7 & 1;
      }
      row[x] = black == 1 ? 0xFF000000 : 0xFFFFFFFF;
    }
  }

  private void readPixels(int[] row) throws IOException {
    for (int x = 0; x < width; x++) {
      int rgb = channels < 3 ? sample() * 0x010101 : sample() << 16 | sample() << 8 | sample();
      row[x] = (channels % 2 == 0 ? sample() : 0xFF) << 24 | rgb;
    }
  }

  private int sample() throws IOException {
    int value = plain ? number() : maxValue < 256 ? next() : next() << 8 | next();
    if (value > maxValue) {
      throw damaged("a sample is above the maximum value");
    }
    return maxValue == 255 ? value : (value * 255 + maxValue / 2) / maxValue;
  }

  private int number() throws IOException {
    long value = 0;
    for (int c = firstOfWord(); !isSpace(c); c = nextOfText()) {
      value = value * 10 + c - '0';
      if (c < '0' || c > '9' || value > Integer.MAX_VALUE) {
        throw damaged("a number is malformed or too large");
      }
    }
    return (int) value;
  }

  private String word() throws IOException {
    StringBuilder word = new StringBuilder();
    for (int c = firstOfWord(); !isSpace(c) && word.length() < MAX_WORD; c = nextOfText()) {
      word.append((char) c);
    }
    return word.toString();
  }

  private int firstOfWord() throws IOException {
    while (bytes.hasRemaining()) {
      int c = nextOfText();
      if (!isSpace(c)) {
        return c;
      }
    }
    throw cutOff();
  }

  /** The next character, where a comment and the end of the file each count as white space. */
  private int nextOfText() throws IOException {
    int c = bytes.hasRemaining() ? next() : '\n';
    if (c == '#') {
      while (c != '\n' && c != '\r') {
        c = next();
      }
    }
    return c;
  }

  private int next() throws IOException {
    if (!bytes.hasRemaining()) {
      throw cutOff();
    }
    return bytes.get() & 0xFF;
  }

  private static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static IOException cutOff() {
    return new EOFException("the PNM file is cut off");
  }

  private static IOException damaged(String why) {
    return new IOException("damaged PNM file: " + why);
  }
}

package dev.frond.encoder.cli.signal;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.signal.Signal;
import dev.frond.encoder.Picture;
import dev.frond.encoder.io.Size;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** A chart of a signal with labelled axes. It has its own digits, since a server may lack fonts. */
final class SignalPlot {
  private static final int PAPER = 0xFFFFFFFF;
  private static final int RULE = 0xFFE2E2E2;
  private static final int TEXT = 0xFF505050;
  private static final int CURVE = 0xFF1B6B3A;

  private static final String CHARACTERS = "0123456789.-+E";

  /** Five rows of three dots for each character: an octal digit a row, from the top. */
  private static final int[] GLYPHS = {
    075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717, 000002, 000700,
    002720, 074747
  };

  private static final int DOT = 2;
  private static final int ADVANCE = 4 * DOT;
  private static final int TEXT_HEIGHT = 5 * DOT;
  private static final int MARGIN = 8;
  private static final int LONGEST_PLAIN = 12;

  private final Signal signal;
  private final Size size;
  private final int[] argb;
  private int left;
  private int top;
  private int width;
  private int height;

  private SignalPlot(Signal signal, Size size) {
    this.signal = signal;
    this.size = size;
    argb = new int[size.width() * size.height()];
    Arrays.fill(argb, PAPER);
    width = size.width();
    height = size.height();
  }

  /** A chart that is too small for axes shows only the curve. */
  static Picture draw(Signal signal, Size size) throws FrondException {
    SignalPlot plot = new SignalPlot(signal, size);
    if (size.width() >= 240 && size.height() >= 80) {
      plot.drawAxes();
    }
    plot.drawCurve();
    return Picture.ofArgb(size.width(), size.height(), plot.argb);
  }

  private void drawAxes() {
    List<Long> levels = ticks(signal.offset(), signal.maxLevel(), height / 36);
    int longest = levels.stream().mapToInt(level -> label(level).length()).max().orElse(0);
    left = Math.min(width / 2, 2 * MARGIN + ADVANCE * longest);
    top = MARGIN;
    width -= left + 3 * MARGIN;
    height -= 3 * MARGIN + TEXT_HEIGHT;
    for (long level : levels) {
      int y = rowOf(level - signal.offset());
      fill(left, y, width, 1, RULE);
      write(label(level), left - MARGIN - ADVANCE * label(level).length(), y - TEXT_HEIGHT / 2);
    }
    for (long sample : ticks(0, signal.samples() - 1, width / 80)) {
      int x = left + (int) (sample * (width - 1) / Math.max(1, signal.samples() - 1));
      String label = Long.toString(sample);
      fill(x, top, 1, height, RULE);
      int start =
          Math.min(x - ADVANCE * label.length() / 2, size.width() - ADVANCE * label.length());
      write(label, start, top + height + MARGIN);
    }
  }

  private void drawCurve() throws FrondException {
    int[] lows = new int[width];
    int[] highs = new int[width];
    signal.read(lows, highs);
    for (int x = 0; x < width; x++) {
      fill(left + x, rowOf(highs[x]), 1, rowOf(lows[x]) - rowOf(highs[x]) + 1, CURVE);
    }
  }

  /** Returns the multiples of 1, 2 or 5 times a power of ten that split a span into few parts. */
  private static List<Long> ticks(long from, long span, int parts) {
    long step = 1;
    for (int i = 0; step * Math.max(2, parts) < span; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    long gap = step;
    long first = from + Math.floorMod(-from, gap);
    return LongStream.iterate(first, tick -> tick <= from + span, tick -> tick + gap)
        .boxed()
        .toList();
  }

  private String label(long level) {
    BigDecimal value = BigDecimal.valueOf(level, -signal.exponent()).stripTrailingZeros();
    return value.toPlainString().length() <= LONGEST_PLAIN
        ? value.toPlainString()
        : value.toString();
  }

  private int rowOf(long level) {
    double share = signal.maxLevel() == 0 ? 0.5 : (double) level / signal.maxLevel();
    return top + (int) Math.round((1 - share) * (height - 1));
  }

  private void write(String text, int x, int y) {
    for (int i = 0; i < text.length(); i++) {
      int glyph = GLYPHS[CHARACTERS.indexOf(text.charAt(i))];
      for (int dot = 0; dot < 15; dot++) {
        if (((glyph >> (14 - dot)) & 1) != 0) {
          fill(x + i * ADVANCE + dot % 3 * DOT, y + dot / 3 * DOT, DOT, DOT, TEXT);
        }
      }
    }
  }

  private void fill(int x, int y, int across, int down, int colour) {
    int from = Math.max(0, x);
    int to = Math.max(from, Math.min(size.width(), x + across));
    for (int row = y; row < y + down; row++) {
      Arrays.fill(argb, row * size.width() + from, row * size.width() + to, colour);
    }
  }
}

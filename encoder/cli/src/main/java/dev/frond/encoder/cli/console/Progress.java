package dev.frond.encoder.cli.console;

import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A status line that stays below whatever else is printed: a bar for many files, or a clock. */
public final class Progress implements AutoCloseable {
  private static final int MAX_COLUMNS = 72;
  private static final int REDRAW_MILLIS = 200;
  private static final String SPINNER = "|/-\\";

  /** Work that is done sooner shows no clock, unless the user asked for one. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final @Nullable ProgressBar bar;

  private Progress(@Nullable ProgressBar bar) {
    this.bar = bar;
  }

  /**
   * Shows how many files are done.
   *
   * @param asked what the user said, if anything; by default progress shows on a terminal
   */
  public static Progress ofFiles(int files, @Nullable Boolean asked) {
    return new Progress(files > 0 && isShown(asked) ? builder(files).build() : null);
  }

  /** Shows how long one file has taken. A search for a target cannot say how much is left. */
  public static Progress ofOne(String name, @Nullable Boolean asked) {
    if (!isShown(asked)) {
      return new Progress(null);
    }
    Duration delay = asked == null ? PATIENCE : Duration.ZERO;
    return new Progress(
        builder(1)
            .setRenderer(
                (state, columns) ->
                    clock(
                        (state.getExtraMessage() + " " + name).strip(),
                        state.getTotalElapsed(),
                        delay))
            .build());
  }

  /** Shows these words beside the clock. */
  public void describe(String words) {
    if (bar != null) {
      bar.setExtraMessage(words);
    }
  }

  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }

  private static boolean isShown(@Nullable Boolean asked) {
    return asked != null ? asked : !Messages.isQuiet() && Terminal.showsStandardError();
  }

  /** The last column stays free, since some terminals wrap as soon as it is filled. */
  private static ProgressBarBuilder builder(int steps) {
    return new ProgressBarBuilder()
        .setInitialMax(steps)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(REDRAW_MILLIS)
        .continuousUpdate()
        .setConsumer(new StatusLine(Math.min(MAX_COLUMNS, Terminal.columns() - 1)));
  }

  private static String clock(String name, Duration elapsed, Duration delay) {
    if (elapsed.compareTo(delay) < 0) {
      return "";
    }
    char spoke = SPINNER.charAt((int) (elapsed.toMillis() / REDRAW_MILLIS % SPINNER.length()));
    // In ASCII, each character is sure to take one column.
    String shownName = name.replaceAll("[^ -~]", "?");
    return String.format(
        Locale.ROOT,
        "%c %d:%02d %s",
        spoke,
        elapsed.toMinutes(),
        elapsed.toSecondsPart(),
        shownName);
  }

  /** A line that wrapped could not be wiped, so each is cut to the width. */
  private static final class StatusLine implements ProgressBarConsumer {
    private final int columns;
    private boolean closed;

    StatusLine(int columns) {
      this.columns = columns;
    }

    @Override
    public int getMaxRenderedLength() {
      return columns;
    }

    @Override
    public synchronized void accept(String line) {
      if (!closed) {
        Messages.setStatus(line.substring(0, Math.min(line.length(), columns)));
      }
    }

    @Override
    public synchronized void close() {
      closed = true;
      Messages.setStatus("");
    }
  }
}

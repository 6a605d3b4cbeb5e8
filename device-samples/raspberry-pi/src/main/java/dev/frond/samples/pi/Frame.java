package dev.frond.samples.pi;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** One picture on its way to a screen, centred. Only a row of it is ever in memory. */
final class Frame {
  /** In a small heap, the serial collector has two thirds for large arrays, and the file is one. */
  private static final int WORKSPACE_PERCENT = 60;

  /** About what the JVM itself keeps in the heap, which counts in a small one. */
  private static final long RUNTIME_BYTES = 2 << 20;

  private final Screen screen;
  private final Timeout timeout;
  private final boolean shrunk;
  private final Plan plan;
  private final RowPacker packer;

  /** A row of the screen. Margins are transparent, so they come out as the background. */
  private final int[] line;

  private int nextRow;

  Frame(FrondFile file, Screen screen, Options options, Timeout timeout) throws FrondException {
    this.screen = screen;
    this.timeout = timeout;
    long free = Runtime.getRuntime().maxMemory() - RUNTIME_BYTES - screen.heldBytes();
    long room = Math.max(0, free) / 100 * WORKSPACE_PERCENT;
    View view =
        options.fill
            ? file.fill(screen.width, screen.height)
            : file.fit(screen.width, screen.height);
    plan =
        file.planLargest(
            options.partial ? view.partial() : view,
            Limits.DEFAULT.withWorkspaceBytes(room),
            timeout);
    shrunk = plan.width() < screen.width && plan.height() < screen.height;
    packer = new RowPacker(screen.encoding, screen.width, options);
    line = new int[screen.width];
  }

  /** Whether the picture is smaller than the screen allows, so as to keep within the limits. */
  boolean isShrunk() {
    return shrunk;
  }

  /** Waits for the picture's bytes, and returns whether all of them came. */
  boolean load() throws FrondException {
    return plan.isComplete();
  }

  /**
   * Writes a whole frame, or nothing if the file fails before its first row. Half a frame would put
   * a panel out of step.
   *
   * @throws UncheckedIOException if it is the screen that fails, not the file
   */
  void draw() throws FrondException {
    try {
      // A new workspace each time, so that a small heap never holds the needs of two kinds at once.
      plan.decode(new Workspace(), this::drawRow);
    } catch (FrondException e) {
      if (nextRow > 0) {
        drawMarginUpTo(screen.height);
      }
      throw e;
    }
    drawMarginUpTo(screen.height);
  }

  private boolean drawRow(int y, int[] argb) {
    if (y == 0) {
      drawMarginUpTo((screen.height - plan.height()) / 2);
    }
    System.arraycopy(argb, 0, line, (screen.width - plan.width()) / 2, plan.width());
    writeLine();
    return true;
  }

  private void drawMarginUpTo(int row) {
    Arrays.fill(line, 0);
    while (nextRow < row) {
      writeLine();
    }
  }

  private void writeLine() {
    byte[] row = packer.pack(nextRow, line);
    timeout.without(() -> write(row));
  }

  private void write(byte[] row) {
    try {
      screen.writeRow(nextRow++, row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

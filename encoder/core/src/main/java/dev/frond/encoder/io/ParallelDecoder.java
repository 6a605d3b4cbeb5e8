package dev.frond.encoder.io;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Plan;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Meter;
import dev.frond.encoder.internal.tile.Workers;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * Decodes the {@link Plan#parts parts} of a plan on several threads, and keeps its rows in order.
 */
public final class ParallelDecoder {
  /** A band is about so many rows high, or else one row of tiles. */
  private static final int BAND_ROWS = 512;

  private final RowSink sink;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  /** Rows that have been delivered. Filling them again is faster than filling new memory. */
  private final Queue<int[]> spareRows = new ConcurrentLinkedQueue<>();

  private int y;

  private ParallelDecoder(RowSink sink) {
    this.sink = sink;
  }

  /**
   * Gives a sink, on this thread, the rows that {@link Plan#decode(Workspace, RowSink)} would. It
   * uses fewer threads if the heap has no room for their bands, and one for a file without tiles.
   */
  public static void decode(Plan plan, int threads, RowSink sink) throws FrondException {
    int bands = Math.max(threads, (plan.height() + BAND_ROWS - 1) / BAND_ROWS);
    List<Plan> parts = threads > 1 ? plan.parts(bands) : List.of(plan);
    long bytesEach = parts.stream().mapToLong(ParallelDecoder::bytesFor).max().orElseThrow();
    int affordable = Workers.affordable(Math.min(threads, parts.size()), bytesEach);
    if (affordable == 1) {
      plan.decode(new Workspace(), sink);
      return;
    }
    ParallelDecoder decoder = new ParallelDecoder(sink);
    Consumer<int[][]> inOrder = decoder::deliver;
    try (Workers<int[][]> workers = new Workers<>(affordable, bytesEach, inOrder)) {
      parts.forEach(part -> workers.submit(() -> decoder.rowsOf(part)));
      workers.finish();
    } catch (Meter.Stop stop) {
      throw stop.failure();
    }
  }

  /** For each thread, one band is being decoded and another may wait to be delivered. */
  private static long bytesFor(Plan part) {
    return part.workspaceBytes()
        + part.bytesRead()
        + 2L * Integer.BYTES * part.width() * part.height();
  }

  private int[][] rowsOf(Plan part) {
    Workspace spare = idle.poll();
    Workspace workspace = spare == null ? new Workspace() : spare;
    int[][] rows = new int[part.height()][];
    try {
      part.decode(
          workspace,
          (row, argb) -> {
            rows[row] =
                Objects.requireNonNullElseGet(spareRows.poll(), () -> new int[part.width()]);
            System.arraycopy(argb, 0, rows[row], 0, part.width());
            return !Thread.currentThread().isInterrupted();
          });
    } catch (FrondException e) {
      throw new Meter.Stop(e);
    }
    idle.add(workspace);
    return rows;
  }

  private void deliver(int[][] rows) {
    try {
      for (int[] row : rows) {
        Failures.deliver(sink, y++, row);
        spareRows.add(row);
      }
    } catch (FrondException e) {
      throw new Meter.Stop(e);
    }
  }
}

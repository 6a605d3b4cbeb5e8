package dev.frond.decoder;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Meter;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Viewport;
import dev.frond.decoder.internal.tile.TiledDrawing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One view of one file: what it will cost, and the calls that decode it. Each of those returns the
 * steps that it took, which never exceed {@link #workBound}. Immutable.
 */
public final class Plan {
  private final Container container;
  private final Viewport viewport;
  private final Drawing drawing;
  private final @Nullable TiledDrawing tiled;
  private final Limits limits;
  private final @Nullable Cancellation cancellation;
  private final long workspaceBytes;
  private final long workBound;

  Plan(
      Container container,
      Viewport viewport,
      Drawing drawing,
      Limits limits,
      @Nullable Cancellation cancellation,
      long planningSteps)
      throws FrondException {
    this.container = container;
    this.viewport = viewport;
    this.drawing = drawing;
    this.cancellation = cancellation;
    this.limits = limits;
    tiled = drawing instanceof TiledDrawing ? (TiledDrawing) drawing : null;
    Arena measure = Arena.measuring();
    drawing.prepare(measure);
    workspaceBytes = measure.sizeBytes();
    Failures.checkLimit("bytes of workspace", workspaceBytes, limits.workspaceBytes());
    workBound = planningSteps + loadingSteps() + drawing.workBound();
    Failures.checkWork(workBound, limits);
  }

  /** Returns the width of the output. */
  public int width() {
    return viewport.width;
  }

  /** Returns the height of the output. */
  public int height() {
    return viewport.endRow - viewport.firstRow;
  }

  /** Returns the row of the whole view at which one of its {@link #parts} starts, or else 0. */
  public int top() {
    return viewport.firstRow;
  }

  /**
   * Splits the output into bands that threads can decode at once, each with a workspace of its own.
   * Together they give exactly this plan's pixels. Each numbers its rows from 0, and belongs at its
   * {@link #top}. A band has at least a row of tiles, so a file without tiles has only one.
   *
   * @param most how many to make if there are rows enough, such as the number of threads
   * @return the bands from the top down
   */
  public List<Plan> parts(int most) throws FrondException {
    List<Plan> parts = new ArrayList<>();
    if (tiled == null) {
      parts.add(this);
      return parts;
    }
    for (int top = top(), end; top < viewport.endRow; top = end) {
      int even = top + (viewport.endRow - top) / Math.max(1, most - parts.size());
      end = cutNear(tiled, top, even);
      Viewport band = new Viewport(viewport, top, end);
      parts.add(new Plan(container, band, tiled.part(band), limits, cancellation, 0));
    }
    return parts;
  }

  /** Returns the size that a new {@link Workspace} grows to for this plan. */
  public long workspaceBytes() {
    return workspaceBytes;
  }

  /**
   * Returns the most steps that planning and one decoding take together. A step is a piece of work
   * that takes about the same time at worst in every kind of file.
   */
  public long workBound() {
    return workBound;
  }

  /** Returns how many bytes from the start of the file decoding needs, as a stream must bring. */
  public int bytesNeeded() {
    int[] ranges = byteRanges();
    return ranges[ranges.length - 1];
  }

  /** Returns how many bytes planning and decoding read from a {@link ByteSource}. */
  public int bytesRead() {
    int[] ranges = byteRanges();
    int bytes = 0;
    for (int i = 0; i < ranges.length; i += 2) {
      bytes += ranges[i + 1] - ranges[i];
    }
    return bytes;
  }

  /**
   * Returns the bytes that planning and decoding read from a {@link ByteSource}, so that they can
   * be fetched first. Each range is two numbers: its first position, and the one after its last.
   * The ranges ascend from 0 and do not touch. A file without tiles has only one.
   */
  public int[] byteRanges() {
    return tiled != null
        ? tiled.byteRanges()
        : new int[] {0, container.bytesThrough(drawing.segmentsNeeded())};
  }

  /**
   * Reads and checks the bytes that this view needs. Returns false if some are missing, unreadable
   * or damaged, so that a {@link View#partial} picture lacks something. Any other view fails
   * instead, as decoding would.
   */
  public boolean isComplete() throws FrondException {
    container.load(drawing.segmentsNeeded(), viewport.partial);
    return tiled != null ? tiled.isComplete() : !container.isCut(drawing.segmentsNeeded() - 1);
  }

  /** Grows a workspace now, so that decoding this plan with it allocates no buffer. */
  public void reserve(Workspace workspace) throws FrondException {
    workspace.claim();
    try {
      prepare(workspace.arena, new Meter(null));
    } finally {
      workspace.leave();
    }
  }

  /** Decodes to a callback, row by row. */
  public long decode(Workspace workspace, RowSink sink) throws FrondException {
    workspace.claim();
    try {
      Meter meter = new Meter(cancellation);
      meter.add(0);
      container.load(drawing.segmentsNeeded(), viewport.partial);
      prepare(workspace.arena, meter).paint(sink);
      return loadingSteps() + meter.steps();
    } catch (Meter.Stop stop) {
      throw stop.failure();
    } finally {
      workspace.leave();
    }
  }

  /**
   * Decodes to ARGB pixels, not premultiplied. Row y starts at {@code offset + y * stride}.
   *
   * @throws IllegalArgumentException if rows would overlap or fall outside the array
   */
  public long decode(Workspace workspace, int[] argb, int offset, int stride)
      throws FrondException {
    checkRoom(argb.length, offset, stride, width());
    return decode(
        workspace,
        new RowSink() {
          @Override
          public boolean accept(int y, int[] row) {
            System.arraycopy(row, 0, argb, offset + y * stride, width());
            return true;
          }
        });
  }

  /**
   * Decodes to bytes, over black where the picture is transparent. Row y starts at byte {@code
   * offset + y * stride}. For another background, call {@link PixelFormat#pack} from a callback.
   *
   * @throws IllegalArgumentException if rows would overlap or fall outside the array
   */
  public long decode(Workspace workspace, PixelFormat format, byte[] out, int offset, int stride)
      throws FrondException {
    checkRoom(out.length, offset, stride, width() * format.bytesPerPixel());
    return decode(
        workspace,
        new RowSink() {
          @Override
          public boolean accept(int y, int[] row) {
            format.pack(row, width(), 0, out, offset + y * stride);
            return true;
          }
        });
  }

  private long loadingSteps() {
    return (long) (container.isStream() ? bytesNeeded() : bytesRead()) * Meter.BYTE_STEPS;
  }

  /** Returns the nearest row to {@code wanted}, below {@code top}, that starts a row of tiles. */
  private int cutNear(TiledDrawing tiled, int top, int wanted) {
    int above = wanted;
    int below = Math.max(wanted, top + 1);
    for (; below < viewport.endRow && !tiled.startsTiles(below); below++, above--) {
      if (above > top && tiled.startsTiles(above)) {
        return above;
      }
    }
    return below;
  }

  /** Uses the arrays that the arena has, unless they leave too little of the limit or the heap. */
  private Painter prepare(Arena arena, Meter meter) throws FrondException {
    Painter painter = arena.sizeBytes() == 0 ? null : tryToPrepare(arena, meter);
    if (painter == null) {
      painter = tryToPrepare(arena, meter);
    }
    if (painter == null) {
      throw Failures.outOfMemory(workspaceBytes);
    }
    return painter;
  }

  /** Returns null, and empties the arena, if there is no room. */
  private @Nullable Painter tryToPrepare(Arena arena, Meter meter) throws FrondException {
    Painter painter;
    try {
      painter = drawing.prepare(arena.rewind(meter, limits.workspaceBytes()));
    } catch (OutOfMemoryError e) {
      painter = null;
    }
    if (painter == null || arena.hasOverflowed()) {
      arena.release();
      return null;
    }
    return painter;
  }

  private void checkRoom(int length, int offset, int stride, int rowLength) {
    long lastRow = offset + (height() - 1L) * stride;
    if (Math.abs((long) stride) < rowLength
        || Math.min(offset, lastRow) < 0
        || Math.max(offset, lastRow) + rowLength > length) {
      throw new IllegalArgumentException(
          height() + " rows of " + rowLength + " do not fit the array at this offset and stride");
    }
  }
}

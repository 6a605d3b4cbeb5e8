package dev.frond.decoder.internal.graphic;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Meter;
import dev.frond.fixed.RangeDecoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a graphic's rows from a segment, within the work that its header allows. */
public final class GraphicReader extends Odds {
  /** No pixel takes more decisions than these, its share of rows and stretches included. */
  private static final int MAX_PIXEL_DECISIONS = 64;

  /** With its share of the work on contexts and predictions. */
  private static final int DECISION_STEPS = 12;

  private final GraphicRows rows;
  private final Meter meter;
  private GraphicHeader header;
  private RangeDecoder decoder = new RangeDecoder(new byte[0], 0, 0);
  private boolean cut;
  private int width;

  /** What every row is once a cut-off segment has ended. */
  private int @Nullable [] blank;

  /** Takes the buffers, as {@link GraphicRows} does. */
  public GraphicReader(Arena arena, GraphicHeader header, int widest) {
    this.header = header;
    meter = arena.meter();
    rows = new GraphicRows(arena, header, widest, this, null);
  }

  /** Returns the most steps that starting and so many rows can take. */
  public static long workBound(GraphicHeader header, int width, int rows) {
    long pixels = (long) width * rows;
    long allowed = header.mostDecisions + (long) width * MAX_PIXEL_DECISIONS;
    long decisions = Math.min(pixels * MAX_PIXEL_DECISIONS, allowed);
    return startSteps(header) + pixels + decisions * DECISION_STEPS;
  }

  private static int startSteps(GraphicHeader header) {
    return Contexts.FULL_COLOUR + header.slots;
  }

  /** Starts a picture. If its segment is cut, the rows that it lacks are white or clear. */
  public void start(
      GraphicHeader pictureHeader, int pictureWidth, RangeDecoder segment, boolean isCut) {
    header = pictureHeader;
    width = pictureWidth;
    decoder = segment;
    cut = isCut;
    blank = null;
    rows.start(header, width);
    meter.add(startSteps(header));
  }

  /** Returns the next row's ARGB pixels from index 0, good until the next call. */
  public int[] next() throws FrondException {
    if (blank != null) {
      meter.add(width);
      return blank;
    }
    long before = decisions;
    int[] argb = rows.next();
    meter.add(width + (decisions - before) * DECISION_STEPS);
    if (cut && decoder.isExhausted()) {
      Arrays.fill(argb, 0, width, header.alpha ? 0 : -1);
      blank = argb;
    } else if (decisions > header.mostDecisions) {
      throw Failures.damaged("a graphic takes more work than its header says");
    }
    return argb;
  }

  @Override
  protected int code(int chance, boolean ignored) {
    return decoder.bit(chance);
  }

  @Override
  protected int plainBits(int count, int ignored) {
    return decoder.plainBits(count);
  }
}

package dev.frond.decoder;

import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.Meter;
import dev.frond.decoder.internal.Planner;
import dev.frond.decoder.internal.Viewport;
import org.jspecify.annotations.Nullable;

/** A file whose header has been read. Any number of threads may plan and decode from it at once. */
public final class FrondFile {
  private final Container container;
  private final Planner planner;

  FrondFile(FileBytes bytes, Kinds kinds) throws FrondException {
    container = new Container(bytes);
    planner = kinds.plannerOf(container);
  }

  /** Returns what the file holds. */
  public Kind kind() {
    return container.kind;
  }

  /** Returns the version of the format, from 1, that a decoder must know to open the file. */
  public int formatVersion() {
    return container.version;
  }

  /** Returns the width of a picture as it was encoded, or the natural width of another kind. */
  public int width() {
    return container.width;
  }

  /** Returns the height that goes with {@link #width}. */
  public int height() {
    return container.height;
  }

  /** Returns false if every pixel is grey. */
  public boolean hasColour() {
    return container.colour;
  }

  /** Returns false if every pixel is opaque. */
  public boolean hasAlpha() {
    return container.alpha;
  }

  /** Returns the length of the whole file according to its header. */
  public int sizeBytes() {
    return container.bytesThrough(container.segmentCount());
  }

  /** Returns whether the picture is cut into tiles, so that a crop costs only those it touches. */
  public boolean isTiled() {
    return container.tiled;
  }

  /**
   * Returns how many bytes from the start of the file planning may read: the header of a pyramid
   * without tiles, the header and the index of a tiled picture, and all of any other file.
   */
  public int bytesToPlan() {
    return isTiled() || kind() == Kind.PYRAMID
        ? container.bytesThrough(isTiled() ? 1 : 0)
        : sizeBytes();
  }

  /** Returns the largest view of the whole picture that fits a box and keeps its proportions. */
  public View fit(int boxWidth, int boxHeight) {
    View box = View.of(boxWidth, boxHeight);
    long fittedWidth = ((long) box.height * width() + height() / 2) / height();
    long fittedHeight = ((long) box.width * height() + width() / 2) / width();
    return fittedWidth < boxWidth
        ? View.of((int) Math.max(1, fittedWidth), boxHeight)
        : View.of(boxWidth, (int) Math.max(1, Math.min(boxHeight, fittedHeight)));
  }

  /** Returns a view that fills a box with as much of the picture's middle as has its shape. */
  public View fill(int boxWidth, int boxHeight) {
    View box = View.of(boxWidth, boxHeight);
    int cropWidth = cropSide(width(), height(), boxWidth, boxHeight);
    int cropHeight = cropSide(height(), width(), boxHeight, boxWidth);
    return box.crop((width() - cropWidth) / 2, (height() - cropHeight) / 2, cropWidth, cropHeight);
  }

  private static int cropSide(int side, long otherSide, int boxSide, int otherBoxSide) {
    return (int)
        Math.max(1, Math.min(side, (otherSide * boxSide + otherBoxSide / 2) / otherBoxSide));
  }

  /** Plans a view within {@link Limits#DEFAULT}. */
  public Plan plan(View view) throws FrondException {
    return plan(view, Limits.DEFAULT);
  }

  /**
   * Works out what decoding a view will cost. It reads at most {@link #bytesToPlan}.
   *
   * @throws IllegalArgumentException if the view's crop reaches outside the picture
   */
  public Plan plan(View view, Limits limits) throws FrondException {
    return plan(view, limits, null);
  }

  /** Plans a view. The cancellation can stop that, and every decoding of the plan. */
  public Plan plan(View view, Limits limits, @Nullable Cancellation cancellation)
      throws FrondException {
    return plan(view, limits, cancellation, new Meter(cancellation));
  }

  /**
   * Plans a view, or if that is over a limit, the largest one of its proportions that a search by
   * halves finds within them. The plan gives the size. The search itself takes at most about twice
   * the limit on work.
   *
   * @throws FrondException the refusal of the view itself, if no smaller one is found
   */
  public Plan planLargest(View view, Limits limits, @Nullable Cancellation cancellation)
      throws FrondException {
    Meter first = new Meter(cancellation);
    try {
      return plan(view, limits, cancellation, first);
    } catch (FrondException refusal) {
      Plan best = null;
      int fullSide = Math.max(view.width, view.height);
      int accepted = 0;
      int refused = fullSide;
      long spent = first.steps();
      requireOverLimit(refusal);
      while (refused - accepted > 1 && spent <= limits.work()) {
        int side = (accepted + refused) / 2;
        Meter meter = new Meter(cancellation);
        try {
          best = plan(view.scaled(side, fullSide), limits, cancellation, meter);
          accepted = side;
        } catch (FrondException e) {
          requireOverLimit(e);
          refused = side;
        }
        spent += meter.steps();
      }
      if (best == null) {
        throw refusal;
      }
      return best;
    }
  }

  private static void requireOverLimit(FrondException failure) throws FrondException {
    if (failure.reason() != FrondException.Reason.OVER_LIMIT) {
      throw failure;
    }
  }

  private Plan plan(View view, Limits limits, @Nullable Cancellation cancellation, Meter meter)
      throws FrondException {
    Viewport viewport = viewport(view);
    if (!isTiled() || limits.pixels() < Limits.DEFAULT.pixels()) {
      Failures.checkLimit("pixels in the picture", (long) width() * height(), limits.pixels());
    }
    Failures.checkLimit("pixels of output", (long) view.width * view.height, limits.outputPixels());
    if (isTiled() || kind() != Kind.PYRAMID) {
      // These read bytes to plan, and a stream can be endless.
      Failures.checkWork((long) bytesToPlan() * Meter.BYTE_STEPS, limits);
    }
    try {
      meter.add(0);
      Drawing drawing = planner.plan(container, viewport, limits, meter);
      return new Plan(container, viewport, drawing, limits, cancellation, meter.steps());
    } catch (Meter.Stop stop) {
      throw stop.failure();
    }
  }

  private Viewport viewport(View view) {
    int cropWidth = view.cropWidth == 0 ? width() : view.cropWidth;
    int cropHeight = view.cropWidth == 0 ? height() : view.cropHeight;
    if (view.cropX > width() - cropWidth || view.cropY > height() - cropHeight) {
      throw new IllegalArgumentException(
          "the crop reaches outside the " + width() + "x" + height() + " picture");
    }
    return new Viewport(
        view.width, view.height, view.cropX, view.cropY, cropWidth, cropHeight, view.partial);
  }
}

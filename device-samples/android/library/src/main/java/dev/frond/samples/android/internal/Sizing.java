package dev.frond.samples.android.internal;

import android.os.CancellationSignal;
import dev.frond.decoder.Cancellation;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import org.jspecify.annotations.Nullable;

/** Turns a target of any size into a view that is worth its memory and that Android can draw. */
public final class Sizing {
  /** Android draws at most 100 MB from one bitmap. */
  public static final int MAX_PIXELS = 25 << 20;

  /** A picture of 16:9 that covers a box of 9:16 has 3.2 times its pixels. */
  private static final int MAX_BOXES_TO_COVER = 4;

  /** About a phone's screen. Below it, saving memory is not worth a softer picture. */
  private static final int ALWAYS_AFFORDABLE_PIXELS = 1 << 21;

  private Sizing() {}

  /** Returns the whole picture, as large as fits a box. */
  public static View fit(FrondFile file, int width, int height) {
    requireRoom(width, height);
    double scale = Math.min((double) width / file.width(), (double) height / file.height());
    return isDrawable(file.width() * scale, file.height() * scale)
        ? file.fit(Math.min(width, View.MAX_SIDE), Math.min(height, View.MAX_SIDE))
        : whole(file, scale);
  }

  /** Returns the picture's middle, filling a box. */
  public static View fill(FrondFile file, int width, int height) {
    requireRoom(width, height);
    int cropWidth = clamp(((long) file.height() * width + height / 2) / height, file.width());
    int cropHeight = clamp(((long) file.width() * height + width / 2) / width, file.height());
    View box =
        isDrawable(width, height)
            ? View.of(width, height)
            : reduced(file, cropWidth, cropHeight, MAX_PIXELS);
    return box.crop(
        (file.width() - cropWidth) / 2, (file.height() - cropHeight) / 2, cropWidth, cropHeight);
  }

  /** Returns the whole picture at a scale. */
  public static View whole(FrondFile file, double scale) {
    return isDrawable(file.width() * scale, file.height() * scale)
        ? scaled(file.width(), file.height(), scale)
        : reduced(file, file.width(), file.height(), MAX_PIXELS);
  }

  /** Returns the whole picture at a scale that covers a box, or smaller if that is wasteful. */
  public static View cover(FrondFile file, double scale, int width, int height) {
    return isWasteful(file, scale, width, height)
        ? reduced(file, file.width(), file.height(), affordablePixels(width, height))
        : whole(file, scale);
  }

  /** Whether the whole picture at this scale has far more pixels than the box can show. */
  public static boolean isWasteful(FrondFile file, double scale, int width, int height) {
    return file.width() * scale * file.height() * scale > affordablePixels(width, height);
  }

  /** Plans a view, or the largest of its shape that the limits allow. */
  public static Plan plan(
      FrondFile file, View view, Limits limits, @Nullable Cancellation cancellation)
      throws FrondException {
    return file.planLargest(view, limits.withOutputPixels(MAX_PIXELS), cancellation);
  }

  /** Lets Android's signal stop the decoder. */
  public static @Nullable Cancellation cancellationOf(@Nullable CancellationSignal signal) {
    if (signal == null) {
      return null;
    }
    return new Cancellation() {
      @Override
      public boolean isCancelled() {
        return signal.isCanceled();
      }
    };
  }

  private static double affordablePixels(int width, int height) {
    double pixels = (double) MAX_BOXES_TO_COVER * width * height;
    return Math.min(MAX_PIXELS, Math.max(ALWAYS_AFFORDABLE_PIXELS, pixels));
  }

  private static boolean isDrawable(double width, double height) {
    return width * height <= MAX_PIXELS && Math.max(width, height) <= View.MAX_SIDE;
  }

  /** Whoever shows a reduced view scales it again, so enlarging a photo part-way gains nothing. */
  private static View reduced(FrondFile file, int width, int height, double pixels) {
    double mostScale =
        file.kind().isPicture() ? 1 : (double) View.MAX_SIDE / Math.max(width, height);
    return scaled(width, height, Math.min(mostScale, Math.sqrt(pixels / width / height)));
  }

  private static View scaled(int width, int height, double scale) {
    return View.of(
        clamp(Math.round(width * scale), View.MAX_SIDE),
        clamp(Math.round(height * scale), View.MAX_SIDE));
  }

  private static int clamp(long side, int most) {
    return (int) Math.max(1, Math.min(side, most));
  }

  private static void requireRoom(int width, int height) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException(
          "no room in a box of " + width + "x" + height + "; a view has no size before its layout");
    }
  }
}

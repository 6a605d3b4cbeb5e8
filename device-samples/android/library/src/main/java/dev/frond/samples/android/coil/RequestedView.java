package dev.frond.samples.android.coil;

import coil3.request.ImageRequestsKt;
import coil3.request.Options;
import coil3.size.Dimension;
import coil3.size.Precision;
import coil3.size.Scale;
import coil3.size.Size;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.samples.android.internal.Sizing;

/**
 * What a request's size, scale and precision ask of a file. It is never a crop, since Coil's memory
 * cache would give that to requests for the whole picture.
 */
final class RequestedView {
  /** The pixels by which the memory cache lets a side fall short. */
  private static final int ROUNDING = 1;

  private RequestedView() {}

  static View of(FrondFile file, Options options) {
    Size size = options.getSize();
    int width = pixels(size.getWidth());
    int height = pixels(size.getHeight());
    boolean covers = options.getScale() == Scale.FILL && width > 0 && height > 0;
    double scale =
        covers
            ? Math.max((double) width / file.width(), (double) height / file.height())
            : scaleToFit(file, size);
    // A scene has detail at every size, so it is enlarged also where that is optional.
    if (Double.isInfinite(scale)
        || (options.getPrecision() == Precision.INEXACT && file.kind().isPicture())) {
      scale = Math.min(scale, 1);
    }
    scale = Math.min(scale, scaleToFit(file, ImageRequestsKt.getMaxBitmapSize(options)));
    return covers ? Sizing.cover(file, scale, width, height) : Sizing.whole(file, scale);
  }

  /**
   * Whether a larger request should decode again. The memory cache gives a bitmap that is not
   * "sampled" to inexact requests of any size, and refuses a sampled one that is smaller than the
   * request. So one that already falls short of its own request must not count as sampled.
   */
  static boolean isSampled(FrondFile file, Plan plan, Options options) {
    if (file.kind().isPicture() && plan.width() == file.width() && plan.height() == file.height()) {
      return false;
    }
    Size size = options.getSize();
    Size most = ImageRequestsKt.getMaxBitmapSize(options);
    double across = scaleToFit(plan.width() + ROUNDING, size.getWidth(), most.getWidth());
    double down = scaleToFit(plan.height() + ROUNDING, size.getHeight(), most.getHeight());
    boolean covers = options.getScale() == Scale.FILL && !Double.isInfinite(across + down);
    return (covers ? Math.max(across, down) : Math.min(across, down)) <= 1;
  }

  /** Returns infinity if neither side is defined. */
  private static double scaleToFit(FrondFile file, Size box) {
    return Math.min(
        scaleToFit(file.width(), box.getWidth()), scaleToFit(file.height(), box.getHeight()));
  }

  private static double scaleToFit(int side, Dimension room, Dimension most) {
    return Math.min(scaleToFit(side, room), scaleToFit(side, most));
  }

  private static double scaleToFit(int side, Dimension room) {
    return pixels(room) > 0 ? (double) pixels(room) / side : Double.POSITIVE_INFINITY;
  }

  /** Returns 0 for a side that is not defined. */
  private static int pixels(Dimension side) {
    return side instanceof Dimension.Pixels ? ((Dimension.Pixels) side).getPx() : 0;
  }
}

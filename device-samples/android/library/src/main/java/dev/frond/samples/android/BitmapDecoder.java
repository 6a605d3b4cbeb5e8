package dev.frond.samples.android;

import android.graphics.Bitmap;
import android.os.CancellationSignal;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.samples.android.internal.Sizing;
import org.jspecify.annotations.Nullable;

/**
 * Decodes Frond files of any kind straight into bitmaps of the size that they are shown at. It
 * keeps its working memory between calls, so keep one for each decoding thread.
 *
 * <pre>{@code
 * Bitmap bitmap = decoder.fit(Frond.open(bytes), view.getWidth(), view.getHeight(), null, null);
 * }</pre>
 */
public final class BitmapDecoder {
  private final Bitmap.Config preferred;
  private final Limits limits;
  private final boolean dither;
  private final Workspace workspace = new Workspace();
  private final Strip strip = new Strip();

  /** Creates a decoder for ARGB_8888 bitmaps within the format's own limits. */
  public BitmapDecoder() {
    this(Bitmap.Config.ARGB_8888, Limits.DEFAULT);
  }

  /** Creates a decoder for ARGB_8888 bitmaps within limits, such as {@link Limits#UNTRUSTED}. */
  public BitmapDecoder(Limits limits) {
    this(Bitmap.Config.ARGB_8888, limits);
  }

  /**
   * Creates a decoder.
   *
   * @param preferred ARGB_8888, or RGB_565 for half the memory where a picture is opaque
   * @param limits the most that a file may ask for
   */
  public BitmapDecoder(Bitmap.Config preferred, Limits limits) {
    this(preferred, limits, false);
  }

  private BitmapDecoder(Bitmap.Config preferred, Limits limits, boolean dither) {
    if (preferred != Bitmap.Config.ARGB_8888 && preferred != Bitmap.Config.RGB_565) {
      throw new IllegalArgumentException("need ARGB_8888 or RGB_565, not " + preferred);
    }
    this.preferred = preferred;
    this.limits = limits;
    this.dither = dither;
  }

  /** Returns a new decoder like this one whose RGB_565 bitmaps show no bands in skies. */
  public BitmapDecoder withDither() {
    return new BitmapDecoder(preferred, limits, true);
  }

  /**
   * Decodes the whole picture, as large as fits a box. If the limits or Android allow no bitmap
   * that large, it is smaller. The rest is as in {@link #decode}.
   *
   * @throws IllegalArgumentException if the box is empty, as a view is before its layout
   */
  public Bitmap fit(
      FrondFile file,
      int width,
      int height,
      @Nullable Bitmap reuse,
      @Nullable CancellationSignal cancel)
      throws FrondException {
    return decodeLargest(file, Sizing.fit(file, width, height), reuse, cancel);
  }

  /** Decodes the picture's middle so that it fills a box. The rest is as in {@link #fit}. */
  public Bitmap fill(
      FrondFile file,
      int width,
      int height,
      @Nullable Bitmap reuse,
      @Nullable CancellationSignal cancel)
      throws FrondException {
    return decodeLargest(file, Sizing.fill(file, width, height), reuse, cancel);
  }

  /**
   * Decodes exactly this size and crop, or refuses.
   *
   * @param reuse a bitmap that nothing shows any more, not even a frame that is still being drawn.
   *     It is overwritten and returned if it is mutable, large enough and in sRGB; otherwise a new
   *     one is.
   * @param cancel stops planning and decoding within milliseconds, with {@link
   *     FrondException.Reason#CANCELLED}
   */
  public Bitmap decode(
      FrondFile file, View view, @Nullable Bitmap reuse, @Nullable CancellationSignal cancel)
      throws FrondException {
    return decode(file, plan(file, view, cancel), reuse);
  }

  /** Decodes a {@link #plan} of this file, for a caller that must know the size beforehand. */
  public Bitmap decode(FrondFile file, Plan plan, @Nullable Bitmap reuse) throws FrondException {
    Bitmap bitmap = Bitmaps.obtain(plan.width(), plan.height(), configFor(file), reuse);
    // The view system draws premultiplied pixels. With these flags, setPixels makes them.
    bitmap.setHasAlpha(file.hasAlpha());
    bitmap.setPremultiplied(true);
    strip.decode(plan, workspace, bitmap, dither && bitmap.getConfig() == Bitmap.Config.RGB_565);
    return bitmap;
  }

  /** Checks a view against the limits and says what it costs, without allocating a bitmap. */
  public Plan plan(FrondFile file, View view) throws FrondException {
    return plan(file, view, null);
  }

  /** Plans a view. The signal can stop that, and every decoding of the plan. */
  public Plan plan(FrondFile file, View view, @Nullable CancellationSignal cancel)
      throws FrondException {
    Plan plan = file.plan(view, limits, Sizing.cancellationOf(cancel));
    if ((long) plan.width() * plan.height() > Sizing.MAX_PIXELS) {
      throw new FrondException(
          FrondException.Reason.OVER_LIMIT,
          plan.width() + "x" + plan.height() + " is more than Android can draw");
    }
    return plan;
  }

  /** Returns the config of this file's bitmaps: the preferred one, unless that would lose alpha. */
  public Bitmap.Config configFor(FrondFile file) {
    return file.hasAlpha() ? Bitmap.Config.ARGB_8888 : preferred;
  }

  Bitmap decodeLargest(
      FrondFile file, View view, @Nullable Bitmap reuse, @Nullable CancellationSignal cancel)
      throws FrondException {
    return decode(file, Sizing.plan(file, view, limits, Sizing.cancellationOf(cancel)), reuse);
  }
}

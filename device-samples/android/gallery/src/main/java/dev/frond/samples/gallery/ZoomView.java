package dev.frond.samples.gallery;

import android.content.Context;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.Rect;
import android.graphics.RectF;
import android.os.CancellationSignal;
import android.view.GestureDetector;
import android.view.MotionEvent;
import android.view.ScaleGestureDetector;
import android.view.View;
import android.widget.Toast;
import dev.frond.decoder.FrondFile;
import dev.frond.samples.gallery.Regions.Region;
import org.jspecify.annotations.Nullable;

/**
 * Shows an asset of any size under a pinch, a drag and a double tap. It holds two bitmaps, each of
 * about the view's size: the whole picture, and over that the part that showed when the fingers
 * last rested.
 */
final class ZoomView extends View implements Regions.Listener {
  /** While a gesture goes on, the bitmaps that there are move and stretch. */
  private static final int REST_MILLIS = 80;

  private static final float DOUBLE_TAP_ZOOM = 4;

  private final String asset;
  private final Paint smooth = new Paint(Paint.FILTER_BITMAP_FLAG);
  private final RectF place = new RectF();
  private final Rect wholeArea = new Rect();
  private final Gestures gestures = new Gestures();
  private final GestureDetector taps = new GestureDetector(getContext(), gestures);
  private final ScaleGestureDetector pinches = new ScaleGestureDetector(getContext(), gestures);
  private final Runnable sharpen =
      new Runnable() {
        @Override
        public void run() {
          requestDetail();
        }
      };

  private @Nullable Regions regions;
  private @Nullable FrondFile file;
  private @Nullable Camera camera;
  private @Nullable Region overview;
  private @Nullable Region detail;
  private @Nullable CancellationSignal comingDetail;

  ZoomView(Context context, String asset) {
    super(context);
    this.asset = asset;
    setContentDescription(asset);
  }

  @Nullable Region overview() {
    return overview;
  }

  @Nullable Region detail() {
    return detail;
  }

  @Override
  protected void onAttachedToWindow() {
    super.onAttachedToWindow();
    regions = new Regions(getContext().getAssets(), asset, this);
  }

  @Override
  protected void onDetachedFromWindow() {
    withdrawDetail();
    if (regions != null) {
      regions.close();
    }
    regions = null;
    file = null;
    super.onDetachedFromWindow();
  }

  @Override
  protected void onSizeChanged(int width, int height, int oldWidth, int oldHeight) {
    super.onSizeChanged(width, height, oldWidth, oldHeight);
    fit();
  }

  @Override
  protected void onDraw(Canvas canvas) {
    if (camera == null || overview == null) {
      return;
    }
    canvas.save();
    if (detail != null) {
      camera.place(detail.area, place);
      canvas.drawBitmap(detail.bitmap, null, place, smooth);
      // The overview stays out from under it, where it would show through transparent pixels.
      clipOut(canvas, place);
    }
    camera.place(overview.area, place);
    canvas.drawBitmap(overview.bitmap, null, place, smooth);
    canvas.restore();
  }

  @Override
  public boolean onTouchEvent(MotionEvent event) {
    pinches.onTouchEvent(event);
    taps.onTouchEvent(event);
    return true;
  }

  @Override
  public void onOpen(FrondFile opened) {
    file = opened;
    fit();
  }

  @Override
  public void onRegion(Region region) {
    if (region.area.equals(wholeArea)) {
      overview = region;
    } else if (camera != null && !camera.isFitted()) {
      detail = region;
    }
    invalidate();
  }

  @Override
  public void onFailure() {
    Toast.makeText(getContext(), "Cannot show " + asset, Toast.LENGTH_SHORT).show();
  }

  /** Its successor, clipOutRect, needs API 26. */
  @SuppressWarnings("deprecation")
  private static void clipOut(Canvas canvas, RectF area) {
    canvas.clipRect(area, android.graphics.Region.Op.DIFFERENCE);
  }

  private void fit() {
    if (regions == null || file == null || getWidth() == 0 || getHeight() == 0) {
      return;
    }
    withdrawDetail();
    overview = null;
    detail = null;
    camera = new Camera(file.width(), file.height(), getWidth(), getHeight());
    wholeArea.set(0, 0, file.width(), file.height());
    regions.request(
        new Rect(wholeArea), camera.onScreen(file.width()), camera.onScreen(file.height()));
  }

  private void onCameraMoved() {
    withdrawDetail();
    postDelayed(sharpen, REST_MILLIS);
    invalidate();
  }

  private void requestDetail() {
    if (camera == null || regions == null || camera.isFitted()) {
      detail = null;
      invalidate();
      return;
    }
    Rect area = camera.visibleArea();
    comingDetail =
        regions.request(area, camera.onScreen(area.width()), camera.onScreen(area.height()));
  }

  private void withdrawDetail() {
    removeCallbacks(sharpen);
    if (comingDetail != null) {
      comingDetail.cancel();
    }
  }

  private final class Gestures extends GestureDetector.SimpleOnGestureListener
      implements ScaleGestureDetector.OnScaleGestureListener {
    @Override
    public boolean onScroll(@Nullable MotionEvent first, MotionEvent last, float x, float y) {
      if (camera != null) {
        camera.moveBy(x, y);
        onCameraMoved();
      }
      return true;
    }

    @Override
    public boolean onScale(ScaleGestureDetector pinch) {
      zoomBy(pinch.getScaleFactor(), pinch.getFocusX(), pinch.getFocusY());
      return true;
    }

    @Override
    public boolean onDoubleTap(MotionEvent tap) {
      zoomBy(camera != null && camera.isFitted() ? DOUBLE_TAP_ZOOM : 0, tap.getX(), tap.getY());
      return true;
    }

    @Override
    public boolean onSingleTapConfirmed(MotionEvent tap) {
      return performClick();
    }

    @Override
    public boolean onScaleBegin(ScaleGestureDetector pinch) {
      return true;
    }

    @Override
    public void onScaleEnd(ScaleGestureDetector pinch) {}

    private void zoomBy(float factor, float x, float y) {
      if (camera != null) {
        camera.zoomBy(factor, x, y);
        onCameraMoved();
      }
    }
  }
}

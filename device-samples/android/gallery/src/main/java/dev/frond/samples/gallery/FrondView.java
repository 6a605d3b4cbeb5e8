package dev.frond.samples.gallery;

import android.content.Context;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Canvas;
import android.graphics.Paint;
import android.graphics.Rect;
import android.view.View;
import org.jspecify.annotations.Nullable;

/**
 * A square that an asset's middle fills, decoded at the view's size. Everything here runs on the
 * main thread.
 */
final class FrondView extends View implements Load.Listener {
  private final Paint smooth = new Paint(Paint.FILTER_BITMAP_FLAG);
  private final Rect target = new Rect();
  private @Nullable String asset;
  private @Nullable Load load;
  private @Nullable Bitmap shown;

  /** Whether {@link #shown} is the picture itself. */
  private boolean finished;

  FrondView(Context context) {
    super(context);
  }

  void show(String name) {
    if (!name.equals(asset)) {
      asset = name;
      setContentDescription(name);
      restart();
    }
  }

  @Nullable Bitmap shown() {
    return shown;
  }

  @Override
  protected void onDraw(Canvas canvas) {
    if (shown == null) {
      return;
    }
    // This scales a placeholder, and a picture that the limits kept smaller than the view.
    target.set(0, 0, getWidth(), getHeight());
    canvas.drawBitmap(shown, null, target, smooth);
  }

  @Override
  protected void onMeasure(int widthSpec, int heightSpec) {
    // A scrolling parent leaves a side open. Its size may then be zero, and would stay so.
    int side = MeasureSpec.getSize(isOpen(widthSpec) ? heightSpec : widthSpec);
    setMeasuredDimension(side, side);
  }

  @Override
  protected void onSizeChanged(int width, int height, int oldWidth, int oldHeight) {
    super.onSizeChanged(width, height, oldWidth, oldHeight);
    restart();
  }

  @Override
  protected void onAttachedToWindow() {
    super.onAttachedToWindow();
    if (load == null && !finished) {
      restart();
    }
  }

  @Override
  protected void onDetachedFromWindow() {
    cancel();
    super.onDetachedFromWindow();
  }

  @Override
  public void onPlaceholder(Bitmap bitmap) {
    display(bitmap, false);
  }

  @Override
  public void onPicture(Bitmap bitmap) {
    display(bitmap, true);
  }

  @Override
  public void onFailure() {
    display(BitmapFactory.decodeResource(getResources(), android.R.drawable.ic_delete), false);
  }

  private static boolean isOpen(int spec) {
    return MeasureSpec.getMode(spec) == MeasureSpec.UNSPECIFIED;
  }

  private void display(@Nullable Bitmap bitmap, boolean isPicture) {
    shown = bitmap;
    finished = isPicture;
    invalidate();
  }

  private void restart() {
    cancel();
    display(null, false);
    // A view without a size waits: its layout calls onSizeChanged.
    if (asset != null && getWidth() > 0 && getHeight() > 0) {
      load = new Load(getContext().getAssets(), asset, this);
      load.start(getWidth(), getHeight());
    }
  }

  private void cancel() {
    if (load != null) {
      load.cancel();
      load = null;
    }
  }
}

package dev.frond.samples.gallery;

import static dev.frond.samples.gallery.Screen.await;
import static dev.frond.samples.gallery.Screen.drawn;
import static dev.frond.samples.gallery.Screen.open;
import static dev.frond.samples.gallery.Screen.screenshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import android.content.Intent;
import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.Rect;
import android.os.SystemClock;
import android.view.InputDevice;
import android.view.MotionEvent;
import android.view.MotionEvent.PointerCoords;
import android.view.MotionEvent.PointerProperties;
import android.view.ViewGroup;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.View;
import dev.frond.samples.android.BitmapDecoder;
import dev.frond.samples.gallery.Regions.Region;
import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowToast;

/** Touches the zoom view as fingers would, through Android's own gesture detectors. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, qualifiers = "w360dp-h640dp-hdpi")
public class ZoomTest {
  private static final String MOSAIC = "pictures/mosaic.frond";

  private ActivityController<PictureActivity> activity;
  private ZoomView view;
  private long eventTime;

  @After
  public void close() {
    activity.close();
  }

  @Test
  public void aPinchShowsTheOverviewStretchedAndThenDecodesOnlyWhatShows() throws Exception {
    FrondFile file = open(MOSAIC);
    assertThat(file.isTiled()).isTrue();
    show(MOSAIC);
    assertThat(view.overview().bitmap.getWidth()).isEqualTo(view.getWidth());
    screenshot(activity.get(), "zoom-fitted");

    pinch();
    pinch();
    assertThat(view.detail()).isNull();
    assertThat(Color.alpha(drawn(view).getPixel(0, 0))).isEqualTo(255);
    screenshot(activity.get(), "zoom-coarse");

    Region detail = nextDetail();
    screenshot(activity.get(), "zoom-sharp");
    Rect area = detail.area;
    assertThat(area.centerX()).isCloseTo(file.width() / 2, within(2));
    assertThat(detail.bitmap.getWidth()).isCloseTo(view.getWidth(), within(8));
    View part =
        View.of(detail.bitmap.getWidth(), detail.bitmap.getHeight())
            .crop(area.left, area.top, area.width(), area.height());
    assertThat(file.plan(part).bytesRead()).isLessThan(file.sizeBytes() / 3);
    assertThat(detail.bitmap.sameAs(new BitmapDecoder().decode(file, part, null, null))).isTrue();
  }

  @Test
  public void aDragMovesAsFarAsTheEdge() throws Exception {
    show(MOSAIC);
    pinch();
    touch(MotionEvent.ACTION_DOWN, 100);
    touch(MotionEvent.ACTION_MOVE, 200);
    touch(MotionEvent.ACTION_MOVE, 9000);
    touch(MotionEvent.ACTION_UP, 9000);
    Rect area = nextDetail().area;
    assertThat(area.left).isZero();
    assertThat(area.width()).isLessThan(open(MOSAIC).width() / 2);
  }

  @Test
  public void aDoubleTapZoomsIntoAGraphicAndAnotherFitsIt() throws Exception {
    show("pictures/dashboard.frond");
    Bitmap fitted = drawn(view);
    doubleTap(view.getWidth() / 4);
    Rect area = nextDetail().area;
    assertThat(new int[] {area.left, area.right}).containsExactly(150, 350);
    screenshot(activity.get(), "zoom-graphic");
    doubleTap(0);
    await(() -> view.detail() == null);
    assertThat(drawn(view).sameAs(fitted)).isTrue();
  }

  @Test
  public void aTapGoesBack() throws Exception {
    show("pictures/dashboard.frond");
    touch(MotionEvent.ACTION_DOWN, 50);
    touch(MotionEvent.ACTION_UP, 50);
    await(() -> activity.get().isFinishing());
  }

  @Test
  public void aFileThatFailsIsNamed() throws Exception {
    start("pictures/missing.frond");
    pinch();
    await(() -> ShadowToast.getTextOfLatestToast() != null);
    assertThat(ShadowToast.getTextOfLatestToast()).contains("missing.frond");
  }

  private void start(String asset) {
    Intent intent = PictureActivity.showing(RuntimeEnvironment.getApplication(), asset);
    activity = Robolectric.buildActivity(PictureActivity.class, intent).setup();
    ViewGroup content = activity.get().findViewById(android.R.id.content);
    view = (ZoomView) content.getChildAt(0);
  }

  private void show(String asset) throws InterruptedException {
    start(asset);
    await(() -> view.overview() != null);
  }

  private Region nextDetail() throws InterruptedException {
    await(() -> view.detail() != null);
    return view.detail();
  }

  /** Spreads two fingers about the middle. */
  private void pinch() {
    float middle = view.getWidth() / 2f;
    int second = 1 << MotionEvent.ACTION_POINTER_INDEX_SHIFT;
    touch(MotionEvent.ACTION_DOWN, middle - 130);
    touch(MotionEvent.ACTION_POINTER_DOWN | second, middle - 130, middle + 130);
    for (int reach = 130; reach <= 450; reach += 10) {
      touch(MotionEvent.ACTION_MOVE, middle - reach, middle + reach);
    }
    touch(MotionEvent.ACTION_POINTER_UP | second, middle - 450, middle + 450);
    touch(MotionEvent.ACTION_UP, middle - 450);
  }

  private void doubleTap(float x) {
    for (int i = 0; i < 2; i++) {
      touch(MotionEvent.ACTION_DOWN, x);
      touch(MotionEvent.ACTION_UP, x);
    }
  }

  /** Sends an event with fingers at these distances from the left, halfway down. */
  private void touch(int action, float... xs) {
    PointerProperties[] fingers = new PointerProperties[xs.length];
    PointerCoords[] places = new PointerCoords[xs.length];
    for (int i = 0; i < xs.length; i++) {
      fingers[i] = new PointerProperties();
      fingers[i].id = i;
      places[i] = new PointerCoords();
      places[i].x = xs[i];
      places[i].y = view.getHeight() / 2f;
    }
    // Each event is later than the last, but the main thread gets no turn between them.
    eventTime = Math.max(eventTime, SystemClock.uptimeMillis()) + 50;
    int source = InputDevice.SOURCE_TOUCHSCREEN;
    view.dispatchTouchEvent(
        MotionEvent.obtain(
            0, eventTime, action, xs.length, fingers, places, 0, 0, 1, 1, 0, 0, source, 0));
  }
}

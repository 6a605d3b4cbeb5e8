package dev.frond.samples.gallery;

import static dev.frond.samples.gallery.Screen.await;
import static dev.frond.samples.gallery.Screen.open;
import static dev.frond.samples.gallery.Screen.screenshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.content.Intent;
import android.graphics.Bitmap;
import android.view.View.MeasureSpec;
import android.view.ViewGroup;
import android.widget.GridView;
import dev.frond.decoder.FrondFile;
import dev.frond.samples.android.BitmapDecoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** Drives the activities, with the APK's assets and the app's own threads. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, qualifiers = "w360dp-h640dp-hdpi")
public class GalleryTest {
  @Test
  public void eachTileShowsItsPictureAtItsOwnSizeAlsoAfterScrolling() throws Exception {
    try (ActivityController<GalleryActivity> gallery = gallery()) {
      GridView grid = gallery.get().findViewById(android.R.id.list);
      assertTilesAreRight(grid);
      screenshot(gallery.get(), "gallery");
      assertThat(grid.getLastVisiblePosition()).isLessThan(grid.getCount() - 1);

      // Without a pause, so that tiles are recycled while their loads are under way.
      for (int rows : new int[] {1, 1, -1, -1, 1, 1}) {
        grid.scrollListBy(rows * grid.getChildAt(0).getHeight());
      }
      assertThat(grid.getFirstVisiblePosition()).isPositive();
      assertTilesAreRight(grid);
    }
  }

  @Test
  public void aPlaceholderComesFirstAndNeitherIsDecodedOnTheMainThread() throws Exception {
    FrondView view = new FrondView(RuntimeEnvironment.getApplication());
    view.show(asset(0));
    view.layout(0, 0, 100, 100);
    assertThat(view.shown()).isNull();
    List<Integer> widths = new ArrayList<>();
    await(
        () -> {
          if (view.shown() != null && !widths.contains(view.shown().getWidth())) {
            widths.add(view.shown().getWidth());
          }
          return widths.contains(100);
        });
    assertThat(widths).containsExactly(Load.PLACEHOLDER_SIDE, 100);
  }

  @Test
  public void aBitmapThatWasShownIsNeverWrittenAgain() throws Exception {
    FrondView view = new FrondView(RuntimeEnvironment.getApplication());
    view.show(asset(0));
    view.layout(0, 0, 100, 100);
    await(() -> isSharp(view));
    Bitmap first = view.shown();
    Bitmap asShown = first.copy(first.getConfig(), false);
    view.show(asset(1));
    await(() -> isSharp(view));
    assertThat(first.sameAs(asShown)).isTrue();
  }

  @Test
  public void aViewOfSizeZeroWaitsForItsLayout() throws Exception {
    FrondView view = new FrondView(RuntimeEnvironment.getApplication());
    view.show(asset(0));
    view.layout(0, 0, 90, 0);
    // Loads start in order, so one that the empty view had begun would have ended by now.
    FrondView later = new FrondView(RuntimeEnvironment.getApplication());
    later.show(asset(0));
    later.layout(0, 0, 90, 90);
    await(() -> isSharp(later));
    assertThat(view.shown()).isNull();
    view.layout(0, 0, 90, 90);
    await(() -> isSharp(view));
    assertThat(view.shown().sameAs(later.shown())).isTrue();
  }

  @Test
  public void aSideThatTheParentLeavesOpenIsNotZero() {
    int open = MeasureSpec.makeMeasureSpec(0, MeasureSpec.UNSPECIFIED);
    int fixed = MeasureSpec.makeMeasureSpec(90, MeasureSpec.EXACTLY);
    FrondView view = new FrondView(RuntimeEnvironment.getApplication());
    view.measure(fixed, open);
    assertThat(view.getMeasuredHeight()).isEqualTo(90);
    view.measure(open, fixed);
    assertThat(view.getMeasuredWidth()).isEqualTo(90);
  }

  @Test
  public void aTapEnlarges() throws Exception {
    Intent intent;
    try (ActivityController<GalleryActivity> gallery = gallery()) {
      GridView grid = gallery.get().findViewById(android.R.id.list);
      grid.performItemClick(grid.getChildAt(1), 1, 1);
      intent = shadowOf(gallery.get()).getNextStartedActivity();
    }
    assertThat(intent.getComponent().getClassName()).isEqualTo(PictureActivity.class.getName());
    try (ActivityController<PictureActivity> picture =
        Robolectric.buildActivity(PictureActivity.class, intent).setup()) {
      ViewGroup content = picture.get().findViewById(android.R.id.content);
      ZoomView view = (ZoomView) content.getChildAt(0);
      await(() -> view.overview() != null);
      FrondFile file = open(asset(1));
      Bitmap expected =
          new BitmapDecoder().fit(file, view.getWidth(), view.getHeight(), null, null);
      assertThat(view.overview().bitmap.sameAs(expected)).isTrue();
      screenshot(picture.get(), "picture");
    }
  }

  @Test
  public void aFileThatFailsGetsAMark() throws Exception {
    FrondView view = new FrondView(RuntimeEnvironment.getApplication());
    view.show("pictures/missing.frond");
    view.layout(0, 0, 100, 100);
    await(() -> view.shown() != null);
    assertThat(view.shown().hasAlpha()).isTrue();
  }

  private static ActivityController<GalleryActivity> gallery() {
    return Robolectric.buildActivity(GalleryActivity.class).setup();
  }

  private static void assertTilesAreRight(GridView grid) throws Exception {
    assertThat(grid.getChildCount()).isGreaterThan(9);
    await(
        () ->
            IntStream.range(0, grid.getChildCount())
                .allMatch(i -> isSharp((FrondView) grid.getChildAt(i))));
    for (int i = 0; i < grid.getChildCount(); i++) {
      FrondView tile = (FrondView) grid.getChildAt(i);
      String asset = (String) grid.getItemAtPosition(grid.getFirstVisiblePosition() + i);
      int side = tile.getWidth();
      Bitmap expected = new BitmapDecoder().fill(open(asset), side, side, null, null);
      assertThat(tile.shown().sameAs(expected)).as(asset).isTrue();
    }
  }

  private static boolean isSharp(FrondView view) {
    return view.shown() != null && view.shown().getWidth() > Load.PLACEHOLDER_SIDE;
  }

  private static String asset(int position) throws IOException {
    return "pictures/" + RuntimeEnvironment.getApplication().getAssets().list("pictures")[position];
  }
}

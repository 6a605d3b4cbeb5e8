package dev.frond.samples.gallery;

import static dev.frond.samples.gallery.Screen.await;
import static dev.frond.samples.gallery.Screen.drawn;
import static dev.frond.samples.gallery.Screen.open;
import static dev.frond.samples.gallery.Screen.screenshot;
import static org.assertj.core.api.Assertions.assertThat;

import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.Canvas;
import android.view.View;
import android.widget.GridView;
import dev.frond.samples.android.BitmapDecoder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** Runs the app as R8 leaves it under the APK's rules, but written as classes instead of dex. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, qualifiers = "w360dp-h1000dp-hdpi")
public class ShrunkGalleryTest {
  @Test
  public void everyTileHasThePixelsOfTheUnshrunkDecoder() throws Exception {
    URL shrunk = Path.of(System.getProperty("shrunk")).toUri().toURL();
    try (URLClassLoader app = new OnlyShrunk(shrunk);
        ActivityController<? extends Activity> gallery = start(app)) {
      GridView grid = gallery.get().findViewById(android.R.id.list);
      assertThat(grid.getChildCount()).isEqualTo(grid.getCount()).isGreaterThan(9);
      for (int i = 0; i < grid.getCount(); i++) {
        View tile = grid.getChildAt(i);
        assertThat(tile.getClass().getName()).doesNotContain("FrondView");
        Bitmap expected = tileOf((String) grid.getItemAtPosition(i), tile.getWidth());
        await(() -> drawn(tile).sameAs(expected));
      }
      screenshot(gallery.get(), "shrunk");
    }
  }

  private static ActivityController<? extends Activity> start(ClassLoader app) throws Exception {
    Class<?> activity = app.loadClass(GalleryActivity.class.getName());
    return Robolectric.buildActivity(activity.asSubclass(Activity.class)).setup();
  }

  private static Bitmap tileOf(String asset, int side) throws Exception {
    Bitmap tile = Bitmap.createBitmap(side, side, Bitmap.Config.ARGB_8888);
    new Canvas(tile)
        .drawBitmap(new BitmapDecoder().fill(open(asset), side, side, null, null), 0, 0, null);
    return tile;
  }

  /** Hides the project's own classes, so that none stands in for one that R8 dropped. */
  private static final class OnlyShrunk extends URLClassLoader {
    OnlyShrunk(URL jar) {
      super(new URL[] {jar}, ShrunkGalleryTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith("dev.frond.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}

package dev.frond.samples.gallery;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.view.ViewGroup;
import android.widget.AdapterView;
import android.widget.ArrayAdapter;
import android.widget.GridView;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A scrolling grid of the pictures among the app's assets. */
public final class GalleryActivity extends Activity {
  private static final String FOLDER = "pictures";
  private static final int TILE_DP = 112;
  private static final int GAP_DP = 2;

  /** Called by Android. */
  public GalleryActivity() {}

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    Tiles tiles = new Tiles();
    GridView grid = new GridView(this);
    grid.setId(android.R.id.list); // Android restores the scroll position of a view with an id.
    grid.setFitsSystemWindows(true);
    grid.setNumColumns(GridView.AUTO_FIT);
    grid.setColumnWidth(pixels(TILE_DP));
    grid.setHorizontalSpacing(pixels(GAP_DP));
    grid.setVerticalSpacing(pixels(GAP_DP));
    grid.setAdapter(tiles);
    grid.setOnItemClickListener(tiles);
    setContentView(grid);
  }

  private int pixels(int dp) {
    return Math.round(dp * getResources().getDisplayMetrics().density);
  }

  private final class Tiles extends ArrayAdapter<String>
      implements AdapterView.OnItemClickListener {
    Tiles() {
      super(GalleryActivity.this, 0);
      try {
        for (String name : getAssets().list(FOLDER)) {
          add(FOLDER + "/" + name);
        }
      } catch (IOException e) {
        throw new IllegalStateException("the APK is damaged", e);
      }
    }

    @Override
    public View getView(int position, @Nullable View recycled, ViewGroup parent) {
      FrondView tile = recycled == null ? new FrondView(getContext()) : (FrondView) recycled;
      tile.show(getItem(position));
      return tile;
    }

    @Override
    public void onItemClick(AdapterView<?> grid, View tile, int position, long id) {
      startActivity(PictureActivity.showing(getContext(), getItem(position)));
    }
  }
}

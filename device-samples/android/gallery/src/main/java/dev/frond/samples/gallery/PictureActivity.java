package dev.frond.samples.gallery;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.os.Bundle;
import android.view.View;
import org.jspecify.annotations.Nullable;

/** One picture, to zoom into. A tap goes back. */
public final class PictureActivity extends Activity implements View.OnClickListener {
  private static final String ASSET = "asset";

  /** Called by Android. */
  public PictureActivity() {}

  static Intent showing(Context context, String asset) {
    return new Intent(context, PictureActivity.class).putExtra(ASSET, asset);
  }

  @Override
  protected void onCreate(@Nullable Bundle state) {
    super.onCreate(state);
    ZoomView view = new ZoomView(this, getIntent().getStringExtra(ASSET));
    view.setOnClickListener(this);
    setContentView(view);
  }

  @Override
  public void onClick(View view) {
    finish();
  }
}

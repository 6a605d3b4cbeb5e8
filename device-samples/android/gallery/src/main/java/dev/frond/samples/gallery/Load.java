package dev.frond.samples.gallery;

import android.content.res.AssetManager;
import android.graphics.Bitmap;
import android.os.CancellationSignal;
import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import android.os.Process;
import android.util.Log;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kinds;
import dev.frond.decoder.Limits;
import dev.frond.samples.android.BitmapDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Decodes one asset off the main thread, twice: a few pixels as a placeholder, which for a photo
 * takes only the file's first bytes, and then the picture.
 */
final class Load implements Handler.Callback {
  /** Is called on the main thread, and never after {@link #cancel}. */
  interface Listener {
    void onPlaceholder(Bitmap bitmap);

    void onPicture(Bitmap bitmap);

    void onFailure();
  }

  /** An app that names fewer lets R8 drop the code of the others. */
  static final Kinds KINDS = Kinds.all();

  static final int PLACEHOLDER_SIDE = 16;

  private static final int PLACEHOLDER = 0;
  private static final int PICTURE = 1;
  private static final int FAILURE = 2;

  /** Placeholders have their own thread, so that none waits for a picture. */
  private static final Executor PLACEHOLDERS = Executors.newSingleThreadExecutor();

  private static final Executor PICTURES =
      Executors.newFixedThreadPool(Math.min(4, Runtime.getRuntime().availableProcessors()));

  private static final ThreadLocal<BitmapDecoder> DECODER =
      new ThreadLocal<BitmapDecoder>() {
        @Override
        protected BitmapDecoder initialValue() {
          // The gallery trusts its assets, but this class is made to be borrowed.
          return new BitmapDecoder(Limits.UNTRUSTED);
        }
      };

  private final AssetManager assets;
  private final String asset;
  private final Listener listener;
  private final CancellationSignal cancel = new CancellationSignal();

  Load(AssetManager assets, String asset, Listener listener) {
    this.assets = assets;
    this.asset = asset;
    this.listener = listener;
  }

  void start(int width, int height) {
    Handler main = new Handler(Looper.getMainLooper(), this);
    Runnable picture =
        new Runnable() {
          @Override
          public void run() {
            decode(main, PICTURE, width, height);
          }
        };
    PLACEHOLDERS.execute(
        new Runnable() {
          @Override
          public void run() {
            if (decode(main, PLACEHOLDER, PLACEHOLDER_SIDE, PLACEHOLDER_SIDE)) {
              PICTURES.execute(picture);
            }
          }
        });
  }

  void cancel() {
    cancel.cancel();
  }

  @Override
  public boolean handleMessage(Message message) {
    if (cancel.isCanceled()) {
      return true;
    }
    if (message.what == PLACEHOLDER) {
      listener.onPlaceholder((Bitmap) message.obj);
    } else if (message.what == PICTURE) {
      listener.onPicture((Bitmap) message.obj);
    } else {
      listener.onFailure();
    }
    return true;
  }

  private boolean decode(Handler main, int what, int width, int height) {
    if (cancel.isCanceled()) {
      return false;
    }
    Process.setThreadPriority(Process.THREAD_PRIORITY_BACKGROUND);
    try (InputStream in = assets.open(asset)) {
      FrondFile file = Frond.open(in, KINDS);
      // Always a new bitmap: the render thread may still be drawing the view's last one.
      Bitmap bitmap = DECODER.get().fill(file, width, height, null, cancel);
      main.obtainMessage(what, bitmap).sendToTarget();
      return true;
    } catch (IOException e) {
      if (!cancel.isCanceled()) {
        Log.w("FrondGallery", asset, e);
        main.sendEmptyMessage(FAILURE);
      }
      return false;
    }
  }
}

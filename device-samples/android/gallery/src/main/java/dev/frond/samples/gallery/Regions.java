package dev.frond.samples.gallery;

import android.content.res.AssetManager;
import android.graphics.Bitmap;
import android.graphics.Rect;
import android.os.CancellationSignal;
import android.os.Handler;
import android.os.Looper;
import android.os.Message;
import android.util.Log;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.samples.android.RegionDecoder;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Decodes parts of one asset, in order, on a thread of its own. Call it on the main thread. */
final class Regions implements Handler.Callback {
  /** Is called on the main thread, and never after {@link #close}. */
  interface Listener {
    void onOpen(FrondFile file);

    void onRegion(Region region);

    void onFailure();
  }

  /** A rectangle of the picture, in the file's pixels, and its bitmap. */
  static final class Region {
    final Rect area;
    final Bitmap bitmap;

    Region(Rect area, Bitmap bitmap) {
      this.area = area;
      this.bitmap = bitmap;
    }
  }

  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Handler main = new Handler(Looper.getMainLooper(), this);
  private final Listener listener;

  /** Only that thread touches it. */
  private @Nullable RegionDecoder decoder;

  Regions(AssetManager assets, String asset, Listener listener) {
    this.listener = listener;
    thread.execute(
        new Task(null) {
          @Override
          Object result() throws IOException {
            decoder = RegionDecoder.open(assets.openFd(asset), Limits.UNTRUSTED, Load.KINDS);
            return decoder.file();
          }
        });
  }

  /** Asks for a region, once the file is open. The signal that it returns withdraws that. */
  CancellationSignal request(Rect area, int width, int height) {
    CancellationSignal cancel = new CancellationSignal();
    thread.execute(
        new Task(cancel) {
          @Override
          @Nullable Object result() throws IOException {
            return decoder == null
                ? null
                : new Region(area, decoder.decodeRegion(area, width, height, null, cancel));
          }
        });
    return cancel;
  }

  void close() {
    thread.execute(
        new Task(null) {
          @Override
          @Nullable Object result() throws IOException {
            if (decoder != null) {
              decoder.close();
            }
            return null;
          }
        });
    thread.shutdown();
  }

  @Override
  public boolean handleMessage(Message message) {
    if (thread.isShutdown()) {
      return true;
    }
    if (message.obj instanceof FrondFile) {
      listener.onOpen((FrondFile) message.obj);
    } else if (message.obj instanceof Region) {
      listener.onRegion((Region) message.obj);
    } else {
      listener.onFailure();
    }
    return true;
  }

  /** Sends the main thread its result, or else null. */
  private abstract class Task implements Runnable {
    private final @Nullable CancellationSignal cancel;

    Task(@Nullable CancellationSignal cancel) {
      this.cancel = cancel;
    }

    abstract @Nullable Object result() throws IOException;

    @Override
    public void run() {
      try {
        main.obtainMessage(0, result()).sendToTarget();
      } catch (IOException e) {
        if (cancel == null || !cancel.isCanceled()) {
          Log.w("FrondGallery", e);
          main.sendEmptyMessage(0);
        }
      }
    }
  }
}

package dev.frond.samples.pi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Keeps the bytes of a file as they come, and offers them all whenever the next ones are late. */
final class Previews {
  /** So that a fast link gets no preview, and a trickle not one for each byte. */
  private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

  private static final long POLL = TimeUnit.MILLISECONDS.toNanos(10);

  private final Consumer<byte[]> preview;
  private final ByteArrayOutputStream arrived = new ByteArrayOutputStream();
  private int previewed;
  private long due = System.nanoTime() + INTERVAL;

  Previews(Consumer<byte[]> preview) {
    this.preview = preview;
  }

  int read(InputStream in, byte[] bytes, int offset, int length) throws IOException {
    while (arrived.size() > previewed && in.available() == 0) {
      if (System.nanoTime() - due < 0) {
        LockSupport.parkNanos(POLL);
      } else {
        previewed = arrived.size();
        preview.accept(arrived.toByteArray());
        due = System.nanoTime() + INTERVAL;
      }
    }
    int count = in.read(bytes, offset, length);
    arrived.write(bytes, offset, Math.max(0, count));
    return count;
  }
}

package dev.frond.samples.pi;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An input, which holds Frond files back to back. It counts the bytes of the current one, so that
 * the next is found however few of them the decoder has read.
 */
final class Feed extends InputStream {
  /** Whether its bytes may take their time, as from a pipe or a serial port. */
  final boolean live;

  private final InputStream in;
  private final LongSupplier nanoTime;
  private @Nullable Previews previews;
  private long position;
  private long waitedNanos;

  Feed(InputStream in, boolean live, LongSupplier nanoTime) {
    this.in = new BufferedInputStream(in);
    this.live = live;
    this.nanoTime = nanoTime;
  }

  static Feed open(Path path, LongSupplier nanoTime) throws IOException {
    boolean live = Files.exists(path) && !Files.isRegularFile(path);
    // Only the older stream can tell how much a pipe holds, and only the newer names its failures.
    InputStream in = live ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
    return new Feed(in, live, nanoTime);
  }

  /** Waits for the first byte of another file, and returns whether there is one. */
  boolean hasNext() throws IOException {
    in.mark(1);
    boolean more = read() >= 0;
    in.reset();
    position = 0;
    return more;
  }

  /** Offers the start of the current file whenever more of it is late. */
  void previewWith(Consumer<byte[]> preview) {
    previews = new Previews(preview);
  }

  /** Passes over what is left of the current file, which has this length in all. */
  void finish(long length) throws IOException {
    previews = null;
    byte[] scrap = new byte[4096];
    while (position < length) {
      long skipped = live ? 0 : in.skip(length - position);
      position += skipped;
      if (skipped == 0 && read(scrap, 0, (int) Math.min(scrap.length, length - position)) < 0) {
        return;
      }
    }
  }

  /** Returns all the time that has gone into waiting for a live input. */
  long waitedNanos() {
    return waitedNanos;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    long start = live ? nanoTime.getAsLong() : 0;
    int count =
        previews == null
            ? in.read(bytes, offset, length)
            : previews.read(in, bytes, offset, length);
    waitedNanos += live ? nanoTime.getAsLong() - start : 0;
    position += Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

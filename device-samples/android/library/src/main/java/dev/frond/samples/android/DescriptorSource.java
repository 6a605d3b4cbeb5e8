package dev.frond.samples.android;

import android.content.res.AssetFileDescriptor;
import android.system.ErrnoException;
import android.system.Os;
import dev.frond.decoder.ByteSource;
import java.io.Closeable;
import java.io.IOException;

/** Reads a descriptor's part of a file. A FileChannel would close when a thread is interrupted. */
final class DescriptorSource implements ByteSource, Closeable {
  private final AssetFileDescriptor descriptor;
  private boolean closed;

  DescriptorSource(AssetFileDescriptor descriptor) {
    this.descriptor = descriptor;
  }

  /**
   * Is never under way while closing, after which the descriptor's number may be another file's.
   */
  @Override
  public synchronized int read(long position, byte[] into, int offset, int length)
      throws IOException {
    if (closed) {
      throw new IOException("the region decoder is closed");
    }
    long size = descriptor.getDeclaredLength();
    int count = size < 0 ? length : (int) Math.min(length, Math.max(0, size - position));
    try {
      long start = descriptor.getStartOffset() + position;
      int read =
          count == 0 ? 0 : Os.pread(descriptor.getFileDescriptor(), into, offset, count, start);
      return read > 0 ? read : -1;
    } catch (ErrnoException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    descriptor.close();
  }
}

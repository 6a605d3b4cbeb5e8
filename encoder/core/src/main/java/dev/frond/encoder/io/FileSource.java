package dev.frond.encoder.io;

import dev.frond.decoder.ByteSource;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * A file on a disk, of which a view reads only what it needs. Any number of threads may use it.
 *
 * <pre>{@code
 * try (FileSource source = new FileSource(path)) {
 *   Frond.open(source).plan(view).decode(workspace, sink);
 * }
 * }</pre>
 */
public final class FileSource implements ByteSource, Closeable {
  private final FileChannel channel;

  /** Opens a regular file. */
  public FileSource(Path file) throws IOException {
    channel = FileChannel.open(file);
  }

  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    return channel.read(ByteBuffer.wrap(into, offset, length), position);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

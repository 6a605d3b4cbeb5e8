package dev.frond.decoder;

import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.FileBytes;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * Decodes Frond files. The easy case is one call to {@link #decode}. A device that counts its
 * memory takes three steps:
 *
 * <pre>{@code
 * FrondFile file = Frond.open(bytes);          // reads the header
 * Plan plan = file.plan(View.of(320, 240));    // says what decoding will cost
 * plan.decode(workspace, pixels, 0, 320);      // or to a RowSink
 * }</pre>
 */
public final class Frond {
  private Frond() {}

  /**
   * Decodes a file of any kind, stretched to any size.
   *
   * @return {@code width * height} ARGB pixels, not premultiplied, row by row
   * @throws IllegalArgumentException if a side is not 1 to {@link View#MAX_SIDE}
   */
  public static int[] decode(byte[] bytes, int width, int height) throws FrondException {
    Plan plan = open(bytes).plan(View.of(width, height));
    int[] argb;
    try {
      argb = new int[width * height];
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(4L * width * height);
    }
    plan.decode(new Workspace(), argb, 0, width);
    return argb;
  }

  /** Reads the header. The array is not copied: leave it unchanged while the file is in use. */
  public static FrondFile open(byte[] bytes) throws FrondException {
    return open(bytes, Kinds.all());
  }

  /** As {@link #open(byte[])}, but another kind fails with {@link Reason#NEWER_VERSION}. */
  public static FrondFile open(byte[] bytes, Kinds kinds) throws FrondException {
    return new FrondFile(new FileBytes(bytes), kinds);
  }

  /**
   * Reads the header at the buffer's position, which stays where it is. Leave the contents
   * unchanged while the file is in use.
   */
  public static FrondFile open(ByteBuffer buffer) throws FrondException {
    return open(buffer, Kinds.all());
  }

  /** As {@link #open(ByteBuffer)}, but another kind fails with {@link Reason#NEWER_VERSION}. */
  public static FrondFile open(ByteBuffer buffer, Kinds kinds) throws FrondException {
    return new FrondFile(new FileBytes(buffer), kinds);
  }

  /**
   * Reads the header. Later steps read on only as far as they need, never past the file's end, and
   * keep what they read. Close the stream yourself after decoding.
   *
   * @throws FrondException also with {@link Reason#UNREADABLE}, here or later, if the stream fails
   */
  public static FrondFile open(InputStream stream) throws FrondException {
    return open(stream, Kinds.all());
  }

  /** As {@link #open(InputStream)}, but another kind fails with {@link Reason#NEWER_VERSION}. */
  public static FrondFile open(InputStream stream, Kinds kinds) throws FrondException {
    return new FrondFile(new FileBytes(stream), kinds);
  }

  /**
   * Reads the header. A view of a tiled picture then reads only the index and its own tiles, and
   * keeps only the index. Any other file is read from its start, as a stream is.
   *
   * @throws FrondException also with {@link Reason#UNREADABLE}, here or later, if the source fails
   */
  public static FrondFile open(ByteSource source) throws FrondException {
    return open(source, Kinds.all());
  }

  /** As {@link #open(ByteSource)}, but another kind fails with {@link Reason#NEWER_VERSION}. */
  public static FrondFile open(ByteSource source, Kinds kinds) throws FrondException {
    return new FrondFile(new FileBytes(source), kinds);
  }
}

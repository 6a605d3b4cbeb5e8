package dev.frond.decoder.internal;

import dev.frond.decoder.ByteSource;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The start of a file, or of a piece of it, as an array that is filled only as far as asked. */
public final class FileBytes {
  private static final int MIN_GROWTH = 1024;

  /** Each read of a source may be a request over a network, so most tiles take only one. */
  private static final int SOURCE_GROWTH = 1 << 18;

  /** The index of the first byte in {@link #array}. */
  final int start;

  // At most one of these has the bytes that are not in the array yet.
  private @Nullable InputStream stream;
  private @Nullable ByteSource source;
  private @Nullable ByteBuffer buffer;

  /** Where the first byte lies in the source or the buffer. */
  private int position;

  private byte[] array;
  private int length;
  private boolean ended;

  /** What ended the input early, once a partial view has made do with the bytes before it. */
  private @Nullable IOException failure;

  /** Reads an array in place. */
  public FileBytes(byte[] array) {
    this(array, 0, array.length);
  }

  /** Reads a buffer's remaining bytes, in place if it has an array. */
  public FileBytes(ByteBuffer bytes) {
    this(
        bytes.hasArray() ? bytes.array() : new byte[0],
        bytes.hasArray() ? bytes.arrayOffset() + bytes.position() : 0,
        bytes.hasArray() ? bytes.remaining() : 0);
    buffer = bytes.hasArray() ? null : bytes.slice();
  }

  /** Reads a stream. */
  public FileBytes(InputStream stream) {
    this(new byte[0]);
    this.stream = stream;
  }

  /** Reads a source that can seek. */
  public FileBytes(ByteSource source) {
    this(new byte[0]);
    this.source = source;
  }

  private FileBytes(byte[] array, int start, int length) {
    this.array = array;
    this.start = start;
    this.length = length;
  }

  /** Returns an array that holds at least what {@link #load} has reported. */
  synchronized byte[] array() {
    return array;
  }

  /** Whether reading a byte means reading, and keeping, all those before it. */
  boolean isStream() {
    return stream != null;
  }

  /** Returns the piece from one position up to another, which a source reads by itself. */
  FileBytes piece(int from, int to, boolean partial) throws FrondException {
    if (source != null || buffer != null) {
      FileBytes piece = new FileBytes(new byte[0]);
      piece.source = source;
      piece.buffer = buffer;
      piece.position = from;
      return piece;
    }
    int present = load(to, partial);
    return new FileBytes(array(), start + Math.min(from, present), Math.max(0, present - from));
  }

  /** Brings in the first {@code count} bytes, and returns how many of them the file has. */
  int load(int count) throws FrondException {
    return load(count, false);
  }

  /** If {@code partial}, an input that fails ends there, so that all later steps see one file. */
  synchronized int load(int count, boolean partial) throws FrondException {
    while (length < count && !ended && (stream != null || source != null || buffer != null)) {
      if (length == array.length) {
        grow(count);
      }
      int read = read(Math.min(count, array.length) - length, partial);
      ended = read < 0 || (read == 0 && source != null);
      length += Math.max(0, read);
    }
    if (failure != null && length < count && !partial) {
      throw unreadable(failure);
    }
    return Math.min(length, count);
  }

  /** Grows with the bytes that really arrive, since a header can claim any length. */
  private void grow(int count) throws FrondException {
    long believed = Math.max(stream != null ? MIN_GROWTH : SOURCE_GROWTH, 2L * length);
    int capacity = (int) Math.max(position == 0 ? MIN_GROWTH : 0, Math.min(count, believed));
    try {
      array = Arrays.copyOf(array, capacity);
    } catch (OutOfMemoryError e) {
      throw Failures.outOfMemory(capacity);
    }
  }

  private int read(int count, boolean partial) throws FrondException {
    if (buffer != null && position + length < buffer.limit()) {
      ByteBuffer rest = buffer.duplicate();
      rest.position(position + length);
      int read = Math.min(count, rest.remaining());
      rest.get(array, length, read);
      return read;
    }
    try {
      if (source != null) {
        return source.read((long) position + length, array, length, count);
      }
      return stream == null ? -1 : stream.read(array, length, count);
    } catch (IOException e) {
      if (!partial) {
        throw unreadable(e);
      }
      failure = e;
      return -1;
    }
  }

  private static FrondException unreadable(IOException cause) {
    FrondException unreadable = new FrondException(Reason.UNREADABLE, "cannot read: " + cause);
    unreadable.initCause(cause);
    return unreadable;
  }
}

package dev.frond.encoder.cli.files;

import dev.frond.encoder.cli.console.FileFailure;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The stream of an {@link OutputFile}, which sees the first bytes and may refuse them. Failures
 * name the file, and are not swallowed as a PrintStream's are.
 */
public final class GuardedStream extends OutputStream {
  public static final String CANNOT_WRITE = "cannot write; the pipe is closed or the disk is full";

  private final OutputFile file;
  private final OutputStream out;
  private boolean started;

  /** The first write must hold a whole header. Closing this stream leaves {@code out} open. */
  GuardedStream(OutputFile file, OutputStream out) {
    this.file = file;
    this.out = out;
  }

  @Override
  public void write(int value) throws FileFailure {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws FileFailure {
    if (!started) {
      file.checkedFor(FileType.of(bytes, offset, length));
      started = true;
    }
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw FileFailure.of(file.name(), e);
    }
    if (out instanceof PrintStream printer && printer.checkError()) {
      throw new FileFailure(file.name(), CANNOT_WRITE);
    }
  }
}

package dev.frond.encoder.cli.files;

import dev.frond.decoder.Plan;
import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.Messages;
import dev.frond.encoder.cli.console.Terminal;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.io.Channels;
import dev.frond.encoder.io.ParallelDecoder;
import dev.frond.encoder.io.PictureFormat;
import dev.frond.encoder.io.RowWriter;
import dev.frond.encoder.io.Size;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** A file that is written whole or not at all, or standard output for {@code -}. */
public final class OutputFile {
  /** Writes a file's contents. It need not flush or close the stream. */
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final boolean typed;
  private final Overwrite overwrite;

  private OutputFile(Path path, boolean typed, Overwrite overwrite) {
    this.path = path;
    this.typed = typed;
    this.overwrite = overwrite;
  }

  /** An output that the user named, and so may replace a file of its own type. */
  public static OutputFile typed(Path path, boolean force) {
    return new OutputFile(path, true, force ? Overwrite.ANYTHING : Overwrite.SAME_TYPE);
  }

  /** An output whose name the command made up. Its folder is created when it is written. */
  public static OutputFile derived(Path path, boolean force) {
    return new OutputFile(path, false, force ? Overwrite.ANYTHING : Overwrite.NOTHING);
  }

  public static OutputFile pipe() {
    return typed(Path.of("-"), false);
  }

  public Path path() {
    return path;
  }

  public boolean isPipe() {
    return path.toString().equals("-");
  }

  /** Returns what messages call it. */
  public String name() {
    return isPipe() ? "standard output" : path.toString();
  }

  /** Returns this output if writing it would not destroy {@code input}. */
  public OutputFile sparing(InputFile input) throws FileFailure {
    boolean bothFiles =
        !isPipe() && !input.isPipe() && Files.isRegularFile(path) && Files.exists(input.path());
    if (bothFiles && input.blame(() -> Files.isSameFile(path, input.path()))) {
      throw new FileFailure(name(), "the output would overwrite its own input");
    }
    return this;
  }

  /** Returns this output with leave to replace a file of its own type. */
  public OutputFile replacing() {
    return overwrite == Overwrite.ANYTHING
        ? this
        : new OutputFile(path, typed, Overwrite.SAME_TYPE);
  }

  /** Returns this output for a file that is also an input of the run, which no flag may force. */
  public OutputFile alsoAnInput() {
    return new OutputFile(path, typed, Overwrite.NOT_AN_INPUT);
  }

  /** Whether a file has this name, and may not be replaced whatever it holds. */
  public boolean isTaken() {
    return overwrite == Overwrite.NOTHING && Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** Fails now, before any work is spent, if writing is sure to. */
  public OutputFile checked() throws FileFailure {
    if (isPipe()) {
      return this;
    }
    if (Files.isDirectory(path)) {
      throw new FileFailure(name(), "is a folder");
    }
    if (overwrite == Overwrite.NOT_AN_INPUT) {
      throw new FileFailure(name(), "is one of the inputs, which are never overwritten");
    }
    if (isTaken()) {
      throw new FileFailure(name(), "already exists; name it with -o, or add --force");
    }
    if (typed && path.getParent() != null && !Files.isDirectory(path.getParent())) {
      throw new FileFailure(name(), "its folder does not exist");
    }
    return this;
  }

  /**
   * Fails if contents of this type would destroy a file of another, or garble a terminal. Every
   * write checks this; ask earlier to spare long work.
   */
  public OutputFile checkedFor(FileType type) throws FileFailure {
    if (overwrite == Overwrite.ANYTHING) {
      return this;
    }
    if (isStandardOutput() && type.isBinary() && Terminal.showsStandardOutput()) {
      throw new UsageException(
          "binary output is not written to a terminal; redirect it, name a file, or add --force");
    }
    if (!isPipe() && Files.isRegularFile(path) && blame(() -> Files.size(path)) > 0) {
      FileType present = blame(() -> FileType.of(path));
      if (present != type) {
        String clash = "holds " + present.words() + ", not " + type.words();
        throw new FileFailure(name(), clash + "; add --force to overwrite it");
      }
    }
    return this;
  }

  /** Says what was done, on standard error if standard output is carrying the file. */
  public void report(String line) {
    Messages.report(isStandardOutput() ? System.err : System.out, line);
  }

  public boolean isStandardOutput() {
    return isPipe() || path.equals(Path.of("/dev/stdout")) || path.equals(Path.of("/dev/fd/1"));
  }

  public void write(byte[] bytes) throws IOException {
    write(out -> out.write(bytes));
  }

  /** A failure of the stream names this output; one of {@code contents} passes unchanged. */
  public void write(Contents contents) throws IOException {
    checked();
    if (isPipe()) {
      fill(System.out, contents);
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      // Renaming would replace a device or a named pipe instead of feeding it.
      try (OutputStream device = blame(() -> Files.newOutputStream(path))) {
        fill(device, contents);
      }
    } else {
      try (AtomicFile file = blame(this::create)) {
        fill(file.stream(), contents);
        try {
          file.commit(overwrite != Overwrite.NOTHING);
        } catch (IOException e) {
          throw FileFailure.of(name(), e);
        }
      }
    }
  }

  /** Returns the format that the extension names: PNG if there is none. */
  public PictureFormat pictureFormat() {
    String extension = FileNames.extension(path);
    return PictureFormat.ofExtension(extension.isEmpty() ? "png" : extension)
        .orElseThrow(
            () ->
                new UsageException(name() + ": a picture must be .png, .ppm, .pgm, .pnm or .pam"));
  }

  /** Writes a picture in the {@link #pictureFormat}. */
  public void writePicture(Picture picture) throws IOException {
    PictureFormat format = pictureFormat();
    Channels channels = Channels.of(picture.hasColour(), picture.hasAlpha());
    write(
        out -> {
          RowWriter rows =
              start(out, format, new Size(picture.width(), picture.height()), channels);
          int[] row = new int[picture.width()];
          for (int y = 0; y < picture.height(); y++) {
            System.arraycopy(picture.argb(), y * row.length, row, 0, row.length);
            rows.write(row);
          }
          rows.finish();
        });
  }

  /** Decodes straight into the file, without holding the picture. */
  public void writePicture(Plan plan, Channels channels, PictureFormat format, int threads)
      throws IOException {
    write(
        out -> {
          RowWriter rows = start(out, format, new Size(plan.width(), plan.height()), channels);
          try {
            ParallelDecoder.decode(plan, threads, (y, argb) -> writeRow(rows, argb));
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
          rows.finish();
        });
  }

  private static boolean writeRow(RowWriter rows, int[] argb) {
    try {
      rows.write(argb);
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private RowWriter start(OutputStream out, PictureFormat format, Size size, Channels channels)
      throws IOException {
    if (channels.hasAlpha() && !format.stored(channels).hasAlpha()) {
      Messages.warn(name() + ": " + format + " has no transparency, so white shows through");
    }
    return format.start(out, size, channels);
  }

  private AtomicFile create() throws IOException {
    if (!typed && path.getParent() != null && !Files.isDirectory(path.getParent())) {
      Files.createDirectories(path.getParent());
    }
    return new AtomicFile(typed && Files.exists(path) ? path.toRealPath() : path);
  }

  private void fill(OutputStream stream, Contents contents) throws IOException {
    OutputStream out = new BufferedOutputStream(new GuardedStream(this, stream), BUFFER_BYTES);
    contents.writeTo(out);
    out.flush();
  }

  private <T> T blame(InputFile.Work<T> work) throws FileFailure {
    try {
      return work.run();
    } catch (IOException e) {
      throw FileFailure.of(name(), e);
    }
  }
}

package dev.frond.encoder.io;

import dev.frond.encoder.Picture;
import dev.frond.encoder.PictureRows;
import dev.frond.encoder.internal.picture.Cut;
import dev.frond.encoder.internal.picture.InputFormat;
import dev.frond.encoder.internal.picture.UprightPicture;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads a picture as a viewer shows it: upright, in sRGB, with its transparency. It knows PNM and
 * every format that has an ImageIO reader, and tells them by their contents. Use each instance from
 * one thread at a time.
 *
 * <pre>{@code
 * Picture thumbnail = PictureFile.open(path, System.err::println).shrunkToFit(new Size(192, 192));
 * }</pre>
 */
public final class PictureFile {
  /** A larger file is mapped, so that it takes no room in the heap. */
  private static final long MAX_COPIED_BYTES = 4 << 20;

  private final int fileBytes;
  private final UprightPicture upright;

  private PictureFile(ByteBuffer file, Consumer<String> warnings) throws IOException {
    fileBytes = file.remaining();
    upright = new UprightPicture(file, warnings);
  }

  /** Reads a whole picture, and ignores any warnings. */
  public static Picture read(Path file) throws IOException {
    return open(file, warning -> {}).picture();
  }

  /**
   * Reads a file's header.
   *
   * @param warnings is told, now or while the pixels are read, of anything that is left out or
   *     guessed. If only a preview can be read, as of a camera raw file, it is told now, in the
   *     only warning that has the word "preview"
   * @throws IOException with a message for a person, which leaves out the file's name
   */
  public static PictureFile open(Path file, Consumer<String> warnings) throws IOException {
    return new PictureFile(contents(file), warnings);
  }

  /** Reads the header of a file in memory, as {@link #open(Path, Consumer)} does. */
  public static PictureFile open(byte[] file, Consumer<String> warnings) throws IOException {
    return new PictureFile(ByteBuffer.wrap(file), warnings);
  }

  /**
   * As {@link #open(Path, Consumer)}, but also takes HEIC, AVIF and JPEG XL. Such a file is decoded
   * now, whole, by another program.
   */
  public static PictureFile open(Path file, ExternalDecoders decoders, Consumer<String> warnings)
      throws IOException {
    return new PictureFile(decoders.readable(contents(file), warnings), warnings);
  }

  /** Opens a file in memory, as {@link #open(Path, ExternalDecoders, Consumer)} does. */
  public static PictureFile open(byte[] file, ExternalDecoders decoders, Consumer<String> warnings)
      throws IOException {
    return new PictureFile(decoders.readable(ByteBuffer.wrap(file), warnings), warnings);
  }

  /** Returns whether a file starts as a picture in a common format does, whatever its name. */
  public static boolean looksLikePicture(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      ByteBuffer start = ByteBuffer.wrap(in.readNBytes(InputFormat.SIGNATURE_BYTES));
      return InputFormat.of(start).isCommonPicture();
    }
  }

  /** Returns the size of the upright picture. */
  public Size size() {
    return upright.size();
  }

  /** Returns the length of the file, or of what another program has turned it into. */
  public long fileBytes() {
    return fileBytes;
  }

  /** Returns whether only a preview of the picture can be read, as of a camera raw file. */
  public boolean isPreview() {
    return upright.isPreview();
  }

  /**
   * Estimates the bytes that reading the pixels takes, in the heap and outside it, beside the
   * picture that is returned. A server can thus refuse a file, or make it wait.
   */
  public long memoryToRead() {
    return upright.memoryToRead();
  }

  /** Reads the picture at its own size. */
  public Picture picture() throws IOException {
    return picture(Resize.NONE);
  }

  /**
   * Reads a part of the picture, or all of it at another size. It takes the memory of {@link
   * #shrunkToFit}.
   *
   * @throws IllegalArgumentException if a crop reaches outside the picture
   */
  public Picture picture(Resize resize) throws IOException {
    Cut cut = resize.cutOf(size());
    return Picture.ofArgb(cut.size().width(), cut.size().height(), upright.argb(cut));
  }

  /**
   * Reads the picture, reduced if it does not fit in {@code box}. A JPEG, PNG, TIFF, BMP or PNM
   * picture need not fit in the heap before it is reduced.
   */
  public Picture shrunkToFit(Size box) throws IOException {
    return picture(Resize.fit(box));
  }

  /**
   * Returns what {@link #picture(Resize)} would, as rows that are read from the file when needed.
   */
  public PictureRows rows(Resize resize) {
    Cut cut = resize.cutOf(size());
    return new PictureRows() {
      @Override
      public int width() {
        return cut.size().width();
      }

      @Override
      public int height() {
        return cut.size().height();
      }

      @Override
      public void read(Consumer<int[]> rows) throws IOException {
        upright.readRows(cut, rows);
      }

      @Override
      public Picture whole() throws IOException {
        return picture(resize);
      }
    };
  }

  private static ByteBuffer contents(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) <= MAX_COPIED_BYTES) {
      return ByteBuffer.wrap(Files.readAllBytes(file));
    }
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw new IOException("the file is over the limit of 2 GB");
      }
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }
}

package dev.frond.encoder.internal.picture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A format that only its own library's program decodes. */
public enum ExternalFormat {
  HEIC(InputFormat.HEIC, "heic", "libheif-examples", "heif-dec or heif-convert"),
  AVIF(InputFormat.AVIF, "avif", "libavif-bin", "avifdec"),
  JPEG_XL(InputFormat.JPEG_XL, "jxl", "libjxl-tools", "djxl");

  private static final int PNG_HEADER_END = 33;

  private final InputFormat format;
  private final String extension;
  private final String debianPackage;
  private final String programs;

  ExternalFormat(InputFormat format, String extension, String debianPackage, String programs) {
    this.format = format;
    this.extension = extension;
    this.debianPackage = debianPackage;
    this.programs = programs;
  }

  /** Returns the format of a file that starts so, unless an ImageIO plug-in reads it. */
  public static Optional<ExternalFormat> of(ByteBuffer start) {
    InputFormat found = InputFormat.of(start);
    return Stream.of(values())
        .filter(external -> external.format == found)
        .filter(
            external -> !ImageIO.getImageReaders(new SplicedImageStream(List.of(start))).hasNext())
        .findAny();
  }

  /** Returns the name that people know. */
  public String label() {
    return format.label();
  }

  /** Returns a PNG file that a viewer shows as it would this one. */
  public ByteBuffer toPng(
      ByteBuffer file, List<Path> folders, Duration limit, Consumer<String> listener)
      throws IOException {
    ExternalProgram program =
        ExternalProgram.find(List.of(programs.split(" or ")), folders, limit)
            .orElseThrow(this::notInstalled);
    Warnings warnings = new Warnings(listener);
    byte[] copy = Bytes.copy(file);
    if (this == JPEG_XL) {
      return ByteBuffer.wrap(program.convert(copy, extension, label(), warnings));
    }
    HeifProperties properties = new HeifProperties(ByteBuffer.wrap(copy));
    int orientation = 1;
    if (this == AVIF) {
      // Every libheif turns a picture upright, but only some versions of avifdec do.
      orientation = properties.orientationTag();
      properties.untieOrientation();
    }
    if (Bytes.text(file, 0, InputFormat.SIGNATURE_BYTES).matches("(?s).{8}(avis|msf1|hevc).*")) {
      warnings.severalFrames();
    }
    return stating(
        orientation, properties.codePoints(), program.convert(copy, extension, label(), warnings));
  }

  private IOException notInstalled() {
    return new IOException(
        "%s files are read by %s, which is not on the PATH; install it (Debian's %s), or convert the file to PNG or JPEG first"
            .formatted(label(), programs, debianPackage));
  }

  /**
   * Puts chunks first, where they overrule the file's own. In HEIF, an EXIF turn does not count.
   */
  private static ByteBuffer stating(int orientation, Optional<byte[]> codePoints, byte[] png) {
    List<ByteBuffer> parts =
        new ArrayList<>(List.of(ByteBuffer.wrap(png, 0, Math.min(png.length, PNG_HEADER_END))));
    PngDetails.addChunk(parts, "eXIf", exif(orientation));
    codePoints.ifPresent(numbers -> PngDetails.addChunk(parts, "cICP", ByteBuffer.wrap(numbers)));
    parts.add(Bytes.after(ByteBuffer.wrap(png), PNG_HEADER_END));
    ByteBuffer joined = ByteBuffer.allocate(parts.stream().mapToInt(ByteBuffer::limit).sum());
    parts.forEach(part -> joined.put(part.rewind()));
    return joined.rewind();
  }

  /** A TIFF header and a directory with one short, tag 0x112. */
  private static ByteBuffer exif(int orientation) {
    String hex =
        "4D4D002A00000008"
            + "0001"
            + "0112000300000001"
            + "000"
            + orientation
            + "0000"
            + "00000000";
    return ByteBuffer.wrap(HexFormat.of().parseHex(hex));
  }
}

package dev.frond.encoder.internal.picture;

import dev.frond.encoder.internal.colour.ColourEncoding;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Reads the segments at the start of a JPEG file: metadata, profile and coding process. */
final class JpegDetails implements FormatDetails {
  private static final int MARKER = 0xFF;
  private static final int START_OF_SCAN = 0xDA;
  private static final int APP0 = 0xE0;
  private static final int APP1 = 0xE1;
  private static final int APP2 = 0xE2;
  private static final int PROGRESSIVE_FRAME = 0xC2;
  private static final int JPEG_LS_FRAME = 0xF7;
  private static final String XMP_PREAMBLE = "http://ns.adobe.com/xap/1.0/\0";
  private static final String PROFILE_PREAMBLE = "ICC_PROFILE\0";

  /** A segment that starts {@code at} a marker, and its data. */
  private record Segment(int code, int at, ByteBuffer data) {
    static final int HEADER_BYTES = 4;

    /** The codes C4, C8 and CC among the frame headers have other jobs. */
    boolean isFrameHeader() {
      return (code >> 4 == 0xC && (code == 0xC0 || code % 4 != 0)) || code == JPEG_LS_FRAME;
    }
  }

  private final ByteBuffer file;
  private final List<Segment> segments;
  private final Optional<Segment> frameHeader;
  private final EditedFile edited;
  private final Orientation orientation;
  private final Optional<ColourEncoding> colours;
  private boolean endMarkerAdded;

  JpegDetails(ByteBuffer file, Warnings warnings) {
    this.file = file;
    segments = segments(file);
    frameHeader =
        segments.stream().filter(s -> s.isFrameHeader() && s.data.limit() > 5).findFirst();
    edited = new EditedFile(file);
    ExifAndXmp metadata =
        ExifAndXmp.ofBlocks(
            first(APP1, ExifAndXmp.JPEG_PREAMBLE),
            first(APP1, XMP_PREAMBLE).map(xmp -> Bytes.after(xmp, XMP_PREAMBLE.length())));
    orientation = metadata.orientation();
    colours = declaredColours(metadata, warnings);
    first(APP0, "JFIF\0")
        .filter(jfif -> jfif.limit() >= 12)
        .map(jfif -> PixelShape.ofResolutions(jfif.getChar(8), jfif.getChar(10)))
        .ifPresent(warnings::ifNotSquare);
  }

  private static List<Segment> segments(ByteBuffer file) {
    List<Segment> segments = new ArrayList<>();
    int at = 2;
    while (at + Segment.HEADER_BYTES <= file.limit()) {
      int code = file.get(at + 1) & 0xFF;
      if ((file.get(at) & 0xFF) != MARKER || code == MARKER) {
        at++; // Padding may stand between segments.
        continue;
      }
      int start = at + Segment.HEADER_BYTES;
      int length = file.getChar(at + 2) - 2;
      if (code == START_OF_SCAN || length < 0 || length > file.limit() - start) {
        break;
      }
      segments.add(new Segment(code, at, file.slice(start, length)));
      at = start + length;
    }
    return segments;
  }

  private Stream<Segment> all(int code, String preamble) {
    return segments.stream().filter(s -> s.code == code && Bytes.startsWith(s.data, preamble));
  }

  private Optional<ByteBuffer> first(int code, String preamble) {
    return all(code, preamble).map(Segment::data).findFirst();
  }

  /** The plug-in applies a sound RGB or CMYK profile. Any other is hidden from it. */
  private Optional<ColourEncoding> declaredColours(ExifAndXmp metadata, Warnings warnings) {
    int channels = frameHeader.map(header -> header.data.get(5) & 0xFF).orElse(0);
    List<Segment> pieces = all(APP2, PROFILE_PREAMBLE).toList();
    if (pieces.isEmpty() || channels == 0) {
      return channels == 3 ? metadata.colours() : Optional.empty();
    }
    Optional<ColourEncoding> profile = EmbeddedProfile.read(joined(pieces), channels, warnings);
    if (channels > 1 && profile.filter(encoding -> !encoding.isHdr()).isPresent()) {
      return Optional.empty();
    }
    pieces.forEach(piece -> edited.remove(piece.at, Segment.HEADER_BYTES + piece.data.limit()));
    return profile;
  }

  /** After the preamble, each piece has a byte for its number and one for the count of pieces. */
  private static ByteBuffer joined(List<Segment> pieces) {
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    pieces.stream()
        .map(piece -> Bytes.after(piece.data, PROFILE_PREAMBLE.length()))
        .sorted(Comparator.comparing(piece -> Bytes.text(piece, 0, 1)))
        .forEachOrdered(piece -> profile.writeBytes(Bytes.copy(Bytes.after(piece, 2))));
    return ByteBuffer.wrap(profile.toByteArray());
  }

  @Override
  public ImageInputStream stream() {
    return edited.stream();
  }

  @Override
  public Orientation orientation() {
    return orientation;
  }

  @Override
  public Optional<ColourEncoding> colours() {
    return colours;
  }

  @Override
  public Optional<String> unsupportedKind() {
    return frameHeader.map(JpegDetails::unusualProcess);
  }

  /** Each scan of a progressive file refines 16-bit coefficients, which stay outside the heap. */
  @Override
  public int bytesHeldPerPixel() {
    return frameHeader
        .filter(header -> header.code == PROGRESSIVE_FRAME)
        .map(header -> Short.BYTES * (header.data.get(5) & 0xFF))
        .orElse(0);
  }

  private static @Nullable String unusualProcess(Segment frameHeader) {
    return switch (frameHeader.code) {
      case JPEG_LS_FRAME -> "JPEG-LS";
      case 0xC9, 0xCA, 0xCB -> "arithmetic-coded JPEG";
      case 0xC5, 0xC6, 0xC7, 0xCD, 0xCE, 0xCF -> "hierarchical JPEG";
      case 0xC3 -> "lossless JPEG";
      default -> unusualSamples(frameHeader.data);
    };
  }

  private static @Nullable String unusualSamples(ByteBuffer frameHeader) {
    int bits = frameHeader.get(0) & 0xFF;
    if (bits != Byte.SIZE) {
      return bits + "-bit JPEG";
    }
    return frameHeader.getChar(1) == 0 ? "deferred-height (DNL) JPEG" : null;
  }

  /**
   * Some phones put a trailer in place of the end marker, which the plug-in would read as segments.
   */
  @Override
  public void examinePixels(ImageReader plugIn) throws IOException {
    if (endMarkerAdded || segments.isEmpty()) {
      return;
    }
    OptionalInt end = JpegEnding.unmarked(file, segments.get(segments.size() - 1).at);
    if (end.isPresent()) {
      EditedFile ended = edited.endingWith(end.getAsInt(), JpegEnding.END_MARKER);
      endMarkerAdded = JpegEnding.isWhole(ended.stream(), plugIn);
      if (endMarkerAdded) {
        plugIn.setInput(ended.stream(), false, true);
      }
    }
  }

  @Override
  public boolean isOfTrailer(String warning) {
    return endMarkerAdded && JpegEnding.isOfTrailer(warning);
  }

  /** Keeps CMYK as it is, since the plug-in's own conversion leaves black grey. */
  @Override
  public BufferedImage read(ImageReader plugIn, ImageReadParam region) throws IOException {
    for (Iterator<ImageTypeSpecifier> types = plugIn.getImageTypes(0); types.hasNext(); ) {
      ImageTypeSpecifier type = types.next();
      if (type.getColorModel().getColorSpace() instanceof ICC_ColorSpace space
          && space.getType() == ColorSpace.TYPE_CMYK) {
        region.setDestinationType(type);
        break;
      }
    }
    return plugIn.read(0, region);
  }
}

package dev.frond.encoder.internal;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.Framing;
import dev.frond.fixed.Fixed;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Frames a kind's segments as a file. */
public final class ContainerWriter {
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private int checksum = Framing.CHECKSUM_START;
  private long pending;
  private int pendingBits;

  private ContainerWriter() {}

  /** What a header says besides the lengths. Only a pyramid, from version 2, has the last two. */
  public record Header(
      int version,
      Kind kind,
      int width,
      int height,
      boolean colour,
      boolean alpha,
      boolean halfChroma,
      boolean placeholder) {
    private int code(boolean tiled) {
      if (version >= 1 && version <= Framing.NEWEST_VERSION) {
        for (int code = 0; code < 1 << Framing.CODE_BITS; code++) {
          if (Framing.kind(version, code) == kind
              && halfChroma == ((code & Framing.HALF_CHROMA_CODE) != 0)
              && tiled == Framing.isTiled(version, code)) {
            return code;
          }
        }
      }
      throw new IllegalArgumentException(
          "format " + version + " has no " + kind + (halfChroma ? " with half chroma" : ""));
    }
  }

  /** Returns a file of version 1. */
  public static byte[] write(
      Kind kind, int width, int height, boolean colour, boolean alpha, List<byte[]> segments) {
    return write(new Header(1, kind, width, height, colour, alpha, false, false), segments);
  }

  /** Returns the file of a picture from 1x1 to 16384x16384 with up to 15 segments. */
  public static byte[] write(Header header, List<byte[]> segments) {
    int width = header.width;
    int height = header.height;
    int count = segments.size();
    int fewest = Framing.hasPlaceholders(header.version) ? 1 : 0;
    while (count > fewest && segments.get(count - 1).length == 0) {
      count--;
    }
    if (Math.min(width, height) < 1
        || Math.max(width, height) > Framing.MAX_SIDE
        || count >= 1 << Framing.SEGMENT_COUNT_BITS) {
      throw new IllegalArgumentException(
          "no file holds " + width + "x" + height + " pixels in " + count + " segments");
    }
    List<byte[]> kept = segments.subList(0, count);
    int[] lengths = kept.stream().mapToInt(segment -> segment.length).toArray();
    ContainerWriter writer = new ContainerWriter();
    writer.header(header, false, false, lengths);
    long unchecked = writer.file.size() + Arrays.stream(lengths).asLongStream().sum();
    boolean checked = unchecked > Framing.MAX_UNCHECKED_BYTES;
    writer = new ContainerWriter();
    writer.header(header, false, checked, lengths);
    for (int i = 0; i < count; i++) {
      writer.append(kept.get(i));
      if (checked && Framing.checksumFollows(writer.file.size(), i == count - 1)) {
        writer.bits(8 * Framing.CHECKSUM_BYTES, writer.checksum);
      }
    }
    return writer.file.toByteArray();
  }

  /** Returns all of a tiled file that comes before its tiles, which take so many bytes. */
  public static byte[] startTiled(Header header, byte[] index, int tileBytes) {
    ContainerWriter writer = new ContainerWriter();
    writer.header(header, true, true, index.length, tileBytes);
    writer.append(index);
    writer.bits(8 * Framing.CHECKSUM_BYTES, writer.checksum);
    return writer.file.toByteArray();
  }

  private void header(Header header, boolean tiled, boolean checked, int... lengths) {
    bits(Framing.MAGIC_BITS, Framing.MAGIC);
    bits(Framing.VERSION_BITS, header.version);
    bits(Framing.CODE_BITS, header.code(tiled));
    bits(1, header.colour ? 1 : 0);
    bits(1, checked ? 1 : 0);
    bits(1, header.alpha ? 1 : 0);
    int sideClass = 0;
    while (Math.max(header.width, header.height) > 1 << Framing.sideBits(sideClass, tiled)) {
      sideClass++;
    }
    bits(Framing.SIDE_CLASS_BITS, sideClass);
    bits(Framing.sideBits(sideClass, tiled), header.width - 1);
    bits(Framing.sideBits(sideClass, tiled), header.height - 1);
    int lengthBits = 0;
    for (int length : lengths) {
      lengthBits = Math.max(lengthBits, Fixed.bitLength(length));
    }
    if (header.placeholder) {
      bits(Framing.SEGMENT_COUNT_BITS, 0);
      lengthBits = Framing.PLACEHOLDER_LENGTH_BITS;
    } else {
      bits(Framing.SEGMENT_COUNT_BITS, lengths.length);
      bits(Framing.LENGTH_WIDTH_BITS, lengthBits);
    }
    for (int length : lengths) {
      bits(lengthBits, length);
    }
    bits(-pendingBits & 7, 0);
  }

  private void bits(int count, int value) {
    if (value < 0 || Fixed.bitLength(value) > count) {
      throw new IllegalArgumentException(value + " does not fit a field of " + count + " bits");
    }
    pending = (pending << count) | value;
    for (pendingBits += count; pendingBits >= 8; pendingBits -= 8) {
      append(new byte[] {(byte) (pending >> (pendingBits - 8))});
    }
  }

  private void append(byte[] bytes) {
    checksum = Framing.checksum(checksum, bytes, 0, bytes.length);
    file.writeBytes(bytes);
  }
}

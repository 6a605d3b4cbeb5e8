package dev.frond.encoder.internal.picture;

import dev.frond.encoder.internal.colour.CodePoints;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a HEIC or AVIF file says of its main picture, and programs that decode it may leave out. */
final class HeifProperties {
  private static final int BOX_HEADER_BYTES = 8;

  /** Those of a version and flags, with which some boxes start. */
  private static final int FULL_BOX_BYTES = 4;

  /** By quarter turns to the left, and then unmirrored, upside down, or left for right. */
  private static final int[][] ORIENTATION_TAGS = {{1, 4, 2}, {8, 5, 7}, {3, 2, 4}, {6, 7, 5}};

  private record Box(String type, ByteBuffer data) {}

  /** A property of an item, and the bytes that tie the two. */
  private record Tie(int item, Box property, ByteBuffer bytes) {}

  private final List<Tie> ties = new ArrayList<>();
  private int mainItem;

  /** Damage ends the reading. The program that decodes the file is the one to judge it. */
  HeifProperties(ByteBuffer file) {
    ByteBuffer meta = Bytes.after(find(file, "meta"), FULL_BOX_BYTES);
    ByteBuffer itemProperties = find(meta, "iprp");
    try {
      ByteBuffer main = find(meta, "pitm");
      mainItem = item(main, main.getInt());
      readTies(find(itemProperties, "ipma"), boxes(find(itemProperties, "ipco")));
    } catch (BufferUnderflowException | IndexOutOfBoundsException damage) {
      ties.clear();
    }
  }

  /** Returns the turn and the mirroring as a value of the EXIF tag. */
  int orientationTag() {
    int turns = ofMainItem("irot", "", 1).map(data -> data.get(0) & 3).orElse(0);
    int mirror = ofMainItem("imir", "", 1).map(data -> 1 + (data.get(0) & 1)).orElse(0);
    return ORIENTATION_TAGS[turns][mirror];
  }

  /** Changes the file's bytes so that no program turns or mirrors its pictures. */
  void untieOrientation() {
    for (Tie tie : ties) {
      if (tie.property.type.equals("irot") || tie.property.type.equals("imir")) {
        tie.bytes.put(0, new byte[tie.bytes.limit()]);
      }
    }
  }

  /** Returns the {@link CodePoints} of the decoded RGB samples, unless a profile describes them. */
  Optional<byte[]> codePoints() {
    if (ofMainItem("colr", "prof", 0).or(() -> ofMainItem("colr", "rICC", 0)).isPresent()) {
      return Optional.empty();
    }
    return ofMainItem("colr", "nclx", 8).map(data -> asShown(data.getChar(4), data.getChar(6)));
  }

  /** Viewers take sRGB for what is unspecified (2), and its curve for those of SDR video. */
  private static byte[] asShown(int primaries, int curve) {
    boolean likeSrgb = Set.of(1, 2, 6, 14, 15).contains(curve);
    return new byte[] {
      (byte) (primaries == 2 ? 1 : primaries), (byte) (likeSrgb ? 13 : curve), 0, 1
    };
  }

  private Optional<ByteBuffer> ofMainItem(String type, String start, int leastBytes) {
    return ties.stream()
        .filter(tie -> tie.item == mainItem && tie.property.type.equals(type))
        .map(tie -> tie.property.data)
        .filter(data -> data.limit() >= leastBytes && Bytes.startsWith(data, start))
        .findFirst();
  }

  private void readTies(ByteBuffer table, List<Box> properties) {
    int versionAndFlags = table.getInt();
    boolean wide = (versionAndFlags & 1) != 0;
    for (int items = table.getInt(); items > 0; items--) {
      int item = item(table, versionAndFlags);
      for (int count = table.get() & 0xFF; count > 0; count--) {
        ByteBuffer bytes = table.slice(table.position(), wide ? 2 : 1);
        int number = wide ? table.getChar() & 0x7FFF : table.get() & 0x7F;
        if (number > 0) {
          ties.add(new Tie(item, properties.get(number - 1), bytes));
        }
      }
    }
  }

  private static int item(ByteBuffer data, int versionAndFlags) {
    return versionAndFlags >>> 24 == 0 ? data.getChar() : data.getInt();
  }

  private static ByteBuffer find(ByteBuffer parent, String type) {
    return boxes(parent).stream()
        .filter(box -> box.type.equals(type))
        .map(Box::data)
        .findFirst()
        .orElse(ByteBuffer.allocate(0));
  }

  private static List<Box> boxes(ByteBuffer parent) {
    List<Box> boxes = new ArrayList<>();
    ByteBuffer rest = parent;
    while (rest.limit() >= BOX_HEADER_BYTES) {
      boolean large = rest.getInt(0) == 1 && rest.limit() >= BOX_HEADER_BYTES + Long.BYTES;
      int header = BOX_HEADER_BYTES + (large ? Long.BYTES : 0);
      long length =
          large
              ? rest.getLong(BOX_HEADER_BYTES)
              : rest.getInt(0) == 0 ? rest.limit() : rest.getInt(0);
      if (length < header || length > rest.limit()) {
        break;
      }
      boxes.add(new Box(Bytes.text(rest, 4, 4), rest.slice(header, (int) length - header)));
      rest = Bytes.after(rest, (int) length);
    }
    return boxes;
  }
}

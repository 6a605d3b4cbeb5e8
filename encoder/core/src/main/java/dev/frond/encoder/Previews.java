package dev.frond.encoder;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.View;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.Framing;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.encoder.internal.ContainerWriter;
import dev.frond.encoder.internal.tile.TiledFile;
import dev.frond.encoder.io.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Makes smaller files from a Frond file, without the picture that it was made from. */
public final class Previews {
  /** The ceiling on a {@link #placeholder}: 56 characters of Base64. */
  public static final int PLACEHOLDER_BYTES = 42;

  private static final int PLACEHOLDER_SIDE = 64;

  private Previews() {}

  /**
   * Drops the levels of a pyramid that are finer than a box needs. At the size that fits the box,
   * and below it, the pixels stay the same. The file keeps its width and height, and is softer
   * above that size.
   *
   * @param file a whole file, or as much of its start as the box needs
   * @throws EncodeException if it is not a pyramid
   * @throws FrondException if it is damaged, or cut off too early
   */
  public static byte[] trim(byte[] file, Size box) throws EncodeException, FrondException {
    Container container = new Container(new FileBytes(file));
    if (container.kind != Kind.PYRAMID) {
      throw new EncodeException(
          "only a pyramid has levels to trim, and this is a "
              + container.kind.name().toLowerCase(Locale.ROOT)
              + "; encode its picture again with --fit");
    }
    Size own = new Size(container.width, container.height);
    Size shown = own.shrunkToFit(box);
    long needed = Frond.open(file).plan(View.of(shown.width(), shown.height())).bytesNeeded();
    if (container.tiled) {
      return firstTiles(file, container, needed);
    }
    int count = 1;
    while (count < container.segmentCount() && container.bytesThrough(count) < needed) {
      count++;
    }
    byte[] trimmed = firstSegments(file, container, count);
    while (trimmed.length < Layout.of(container).leastBytes() && count < container.segmentCount()) {
      trimmed = firstSegments(file, container, ++count);
    }
    return trimmed;
  }

  /**
   * Returns a blur of a file's picture, to show until that comes. It is itself a Frond file, of at
   * most {@link #PLACEHOLDER_BYTES} and 64 pixels a side.
   */
  public static byte[] placeholder(byte[] file) throws EncodeException, FrondException {
    FrondFile opened = Frond.open(file);
    Size size =
        new Size(opened.width(), opened.height())
            .shrunkToFit(new Size(PLACEHOLDER_SIDE, PLACEHOLDER_SIDE));
    Picture small =
        Picture.ofArgb(
            size.width(), size.height(), Frond.decode(file, size.width(), size.height()));
    return FrondEncoder.encode(
        small, EncodeOptions.DEFAULT.withTarget(Target.bytes(PLACEHOLDER_BYTES)));
  }

  private static byte[] firstSegments(byte[] file, Container container, int count)
      throws FrondException {
    container.load(count, false);
    List<byte[]> segments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int start = container.bytesThrough(i);
      segments.add(Arrays.copyOfRange(file, start, start + container.segmentLength(i)));
    }
    return ContainerWriter.write(headerOf(container), segments);
  }

  /** Empties the tiles that lie beyond so many bytes. */
  private static byte[] firstTiles(byte[] file, Container container, long needed)
      throws EncodeException, FrondException {
    TileIndex index = container.tileIndex(Layout.of(container).shared);
    List<byte[]> tiles = new ArrayList<>();
    for (int tile = 0, count = index.grid.count(); tile < count; tile++) {
      int start = index.start(tile);
      int end = index.start(tile + 1);
      if (end > needed || end - start < Framing.CHECKSUM_BYTES) {
        tiles.add(new byte[0]);
      } else {
        container.piece(start, end, false);
        tiles.add(Arrays.copyOfRange(file, start, end - Framing.CHECKSUM_BYTES));
      }
    }
    return TiledFile.write(headerOf(container), index.grid, tiles);
  }

  private static ContainerWriter.Header headerOf(Container container) {
    return new ContainerWriter.Header(
        container.version,
        container.kind,
        container.width,
        container.height,
        container.colour,
        container.alpha,
        container.halfChroma,
        container.placeholder);
  }
}

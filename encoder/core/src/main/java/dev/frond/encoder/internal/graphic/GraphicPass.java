package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.decoder.internal.graphic.GraphicRows;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.BitWriter;
import dev.frond.encoder.internal.ContainerWriter;
import java.util.List;

/** Encodes a picture once, by running the decoder's own rows with a chooser's answers. */
public final class GraphicPass {
  private static final int FORMAT_VERSION = 3;

  final OddsWriter odds = new OddsWriter();
  final GraphicHeader header;
  private final Picture picture;
  private final RowChooser chooser;
  private final GraphicRows rows;
  private int rowsDone;

  GraphicPass(Picture picture, GraphicHeader header, RowChooser chooser) {
    this.picture = picture;
    this.header = header;
    this.chooser = chooser;
    rows = new GraphicRows(Arena.allocating(), header, picture.width(), odds, chooser);
    rows.start(header, picture.width());
  }

  /** Encodes rows until they take more than so many bytes. Returns whether all of them fit. */
  boolean fits(long bytes) {
    for (; rowsDone < picture.height() && odds.encoder.settledBytes() <= bytes; rowsDone++) {
      chooser.moveTo(rowsDone);
      rows.next();
    }
    return odds.encoder.settledBytes() <= bytes;
  }

  /** Encodes the remaining rows, and returns the header's segment and the pixels'. Call it once. */
  public List<byte[]> segments() {
    fits(Long.MAX_VALUE);
    header.mostDecisions = odds.decisions();
    BitWriter head = new BitWriter();
    header.code(head);
    return List.of(head.finish(), odds.encoder.finish());
  }

  /** Instead of {@link #segments}, returns the whole file. */
  byte[] file() {
    return ContainerWriter.write(
        new ContainerWriter.Header(
            FORMAT_VERSION,
            Kind.GRAPHIC,
            picture.width(),
            picture.height(),
            header.colour,
            header.alpha,
            false,
            false),
        segments());
  }
}

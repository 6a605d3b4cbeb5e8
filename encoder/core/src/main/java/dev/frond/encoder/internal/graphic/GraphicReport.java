package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.graphic.GraphicDrawing;
import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.decoder.internal.graphic.GraphicReader;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Report;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a graphic's header says, and which of its rows take the work. */
public final class GraphicReport implements Report {
  private static final int BUSY = 0xFFE03020;

  private final Container container;
  private final GraphicHeader header;

  /** Reads a whole file. */
  public GraphicReport(byte[] file) throws FrondException {
    container = new Container(new FileBytes(file));
    container.load(container.segmentCount(), false);
    header = GraphicDrawing.readHeader(container, false);
  }

  @Override
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("palette", Arrays.stream(header.palette).mapToObj("%08X"::formatted).toList());
    facts.put("slots", header.slots);
    facts.put("coarsestStep", 1 << header.coarsestShift);
    facts.put("quick", header.quick);
    facts.put("hardEdges", header.hardEdges);
    return facts;
  }

  /** Returns the picture, with a bar in each row as long as its decisions: 16 to a pixel. */
  @Override
  public Picture draw() throws FrondException {
    int width = container.width;
    int[] argb = new int[width * container.height];
    GraphicReader reader = new GraphicReader(Arena.allocating(), header, width);
    reader.start(header, width, container.segment(1), false);
    for (int start = 0; start < argb.length; start += width) {
      long before = reader.decisions();
      System.arraycopy(reader.next(), 0, argb, start, width);
      Arrays.fill(
          argb, start, start + (int) Math.min(width, (reader.decisions() - before) / 16), BUSY);
    }
    return Picture.ofArgb(width, container.height, argb);
  }
}

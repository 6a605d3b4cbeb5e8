package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.PixelFormat;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.pyramid.Cells;
import dev.frond.decoder.internal.pyramid.Contexts;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.Level;
import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.decoder.internal.pyramid.Scratch;
import dev.frond.decoder.internal.pyramid.SegmentReader;
import dev.frond.decoder.internal.pyramid.Spectrum;
import dev.frond.decoder.internal.pyramid.TrainedNumbers;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes a pyramid file: where its bytes go, and where its maps are at work. */
public final class PyramidReport implements Report {
  private static final int SHRINK_COLOUR = 0xFF5020;
  private static final int SHIFT_COLOUR = 0x20A0FF;
  private static final int WHITE = 0xFFFFFF;

  private final byte[] file;
  private final Container container;
  private final Layout layout;

  /** By level, the base included. */
  private final MapCensus[] censuses;

  /** Reads a whole file of this kind. */
  public PyramidReport(byte[] file) throws FrondException {
    this.file = file;
    container = new Container(new FileBytes(file));
    container.load(container.segmentCount(), false);
    layout = Layout.of(container);
    Arena arena = Arena.allocating();
    Scratch scratch = new Scratch(arena, layout, 0, layout.width);
    SegmentReader[] readers = new SegmentReader[layout.shared + 1];
    for (int segment = 0; segment < readers.length; segment++) {
      readers[segment] = new SegmentReader(new int[Contexts.WITH_ALPHA]);
      readers[segment].open(container, segment);
    }
    censuses = new MapCensus[layout.base + 1];
    for (int level = 0; level <= layout.base; level++) {
      SegmentReader reader = readers[layout.segment(level)];
      censuses[level] = new MapCensus(reader, layout.width(level + 1), layout.height(level + 1));
    }
    Spectrum spectrum = layout.placeholder ? new Spectrum(arena, layout) : null;
    Rows finest = Level.chain(arena, layout, scratch, spectrum, censuses, 0);
    finest.begin(readers[0].readHeader(container.version, spectrum), TrainedNumbers.TABLES);
    finest.require(layout.height);
  }

  @Override
  public Map<String, Object> facts() {
    Map<String, Object> facts = shares(0, layout.base);
    List<Object> levels = new ArrayList<>();
    for (int level = layout.shared; level >= 0; level--) {
      Map<String, Object> about = new LinkedHashMap<>();
      about.put("level", level);
      about.put("width", layout.width(level));
      about.put("height", layout.height(level));
      about.put("bytes", container.segmentLength(layout.segment(level)));
      about.putAll(shares(level, level == layout.shared ? layout.base : level + 1));
      levels.add(about);
    }
    facts.put("levels", levels);
    return facts;
  }

  /** Draws the picture in grey, with the cells of the finest level tinted by their maps. */
  @Override
  public Picture draw() throws FrondException {
    int[] argb = Picture.decode(file).argb();
    byte[] greys = new byte[argb.length];
    PixelFormat.GREY8.pack(argb, argb.length, WHITE, greys, 0);
    MapCensus finest = censuses[0];
    int side = 2 * Cells.SIZE;
    for (int i = 0; i < argb.length; i++) {
      int cell = i / layout.width / side * finest.columns + i % layout.width / side;
      int grey = (greys[i] & 0xFF) * 0x010101;
      int tint =
          finest.shrunk.get(cell) ? SHRINK_COLOUR : finest.shifted.get(cell) ? SHIFT_COLOUR : grey;
      argb[i] = 0xFF000000 | (((grey & 0xFEFEFE) + (tint & 0xFEFEFE)) >> 1);
    }
    return Picture.ofArgb(layout.width, layout.height, argb);
  }

  private Map<String, Object> shares(int firstLevel, int endLevel) {
    long cells = 0;
    long mapped = 0;
    long shrunk = 0;
    for (int level = firstLevel; level < endLevel; level++) {
      cells += censuses[level].cells;
      mapped += censuses[level].mapped();
      shrunk += censuses[level].shrunk.cardinality();
    }
    Map<String, Object> shares = new LinkedHashMap<>();
    shares.put("percentOfCellsWithMaps", 100.0 * mapped / Math.max(1, cells));
    shares.put("percentAcrossLevels", 100.0 * shrunk / Math.max(1, cells));
    return shares;
  }
}

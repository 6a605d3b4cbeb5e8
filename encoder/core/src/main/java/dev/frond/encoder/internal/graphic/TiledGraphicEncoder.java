package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.Framing;
import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.decoder.internal.graphic.TiledGraphicDrawing;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.PictureRows;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.BitWriter;
import dev.frond.encoder.internal.ContainerWriter.Header;
import dev.frond.encoder.internal.Fidelity;
import dev.frond.encoder.internal.RateControl;
import dev.frond.encoder.internal.WorkspaceLimit;
import dev.frond.encoder.internal.tile.TileCutter;
import dev.frond.encoder.internal.tile.TileSizes;
import dev.frond.encoder.internal.tile.TiledFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Encodes a picture as a tiled graphic, without holding it. It reads the picture once to survey it,
 * and once for each try. All tiles share one header, so that a decoder can plan from the index.
 */
public final class TiledGraphicEncoder {
  /** What a tile's pixels, those of the next one and a lossy pass take of the heap. */
  private static final int BYTES_PER_PIXEL = 12;

  private final PictureRows picture;
  private final EncodeOptions options;
  private final Survey survey;
  private final boolean colour;
  private final boolean alpha;

  private record Look(int pixels, Survey survey, boolean colour, boolean alpha) {
    static Look at(Picture tile) {
      return new Look(tile.argb().length, Survey.of(tile), tile.hasColour(), tile.hasAlpha());
    }
  }

  private record Coded(byte[] bytes, long decisions) {}

  /** Surveys a picture. */
  public TiledGraphicEncoder(PictureRows picture, EncodeOptions options) throws IOException {
    this.picture = picture;
    this.options = options;
    List<Look> looks = new ArrayList<>();
    new TileCutter(picture, TileSizes.graphic(picture.width(), picture.height()), options.threads())
        .map(0, BYTES_PER_PIXEL, patch -> Look.at(patch.pixels()), looks::add);
    colour = looks.stream().anyMatch(Look::colour);
    alpha = looks.stream().anyMatch(Look::alpha);
    int[] colours =
        looks.stream()
            .flatMapToInt(look -> Arrays.stream(look.survey.palette()))
            .distinct()
            .toArray();
    boolean few =
        colours.length <= GraphicHeader.MAX_PALETTE
            && looks.stream().allMatch(look -> look.survey.palette().length > 0);
    long flat =
        looks.stream().mapToLong(look -> Math.round(look.pixels * look.survey.flatShare())).sum();
    survey =
        new Survey(
            few ? colours : new int[0],
            looks.stream().allMatch(look -> look.survey.hardEdges()),
            (double) flat / picture.width() / picture.height());
  }

  /** Returns the survey of all tiles together. */
  public Survey survey() {
    return survey;
  }

  /** Returns the file that meets the options best, as {@link GraphicEncoder#encode} does. */
  public byte[] encode() throws IOException {
    return encode(grids());
  }

  /** Returns the exact file if it takes at most so many bytes, and stops coding once it cannot. */
  public Optional<byte[]> exactWithin(long bytes) throws IOException {
    return Optional.of(exact(shape(grids()), bytes)).filter(file -> file.length <= bytes);
  }

  private List<TileGrid> grids() {
    return TileSizes.graphics(picture.width(), picture.height(), options.workspace().isPresent());
  }

  /** The same, in the first of some grids that fits the workspace. */
  public byte[] encode(List<TileGrid> grids) throws IOException {
    Target target = options.target();
    Shape shape = shape(grids);
    byte[] exact = exact(shape, Long.MAX_VALUE);
    long ceiling = RateControl.ceiling((long) picture.width() * picture.height(), target);
    if (shape.sample.staysExact() || (ceiling < Long.MAX_VALUE && exact.length <= ceiling)) {
      return exact;
    }
    if (target.unit() == Target.Unit.QUALITY) {
      byte[] lossy = lossy(shape, target.value());
      return exact.length <= GraphicEncoder.WORTH_OF_EXACT * lossy.length ? exact : lossy;
    }
    try {
      byte[] lossy =
          RateControl.meet(
              picture,
              target,
              GraphicEncoder.COARSEST,
              GraphicEncoder.FINEST,
              fineness -> lossy(shape, GraphicEncoder.qualityAt(fineness)));
      return exact.length <= lossy.length ? exact : lossy;
    } catch (EncodeException outOfReach) {
      if (Fidelity.isFloor(target)) {
        return exact;
      }
      throw outOfReach;
    }
  }

  /** A grid, and the encoder of a blank tile of it, which picks the header for all. */
  private record Shape(TileGrid grid, GraphicEncoder sample) {}

  private Shape shape(List<TileGrid> grids) throws EncodeException {
    long limit = options.workspace().orElse(Long.MAX_VALUE);
    long least = Long.MAX_VALUE;
    for (TileGrid grid : grids) {
      int width = grid.across.end(0, 0);
      int height = grid.down.end(0, 0);
      // Across columns, a crop takes two readers, a row that joins them, and a row of output.
      int readers = Math.min(2, grid.across.count(0));
      long rows = readers == 1 ? 0 : 2L * Integer.BYTES * (width + TileGrid.SIDE_UNIT);
      EncodeOptions each = options.withWorkspace(Math.max(1, (limit - rows) / readers));
      Picture blank = Picture.ofArgb(width, height, new int[width * height]);
      GraphicEncoder sample = new GraphicEncoder(blank, each, survey, colour, alpha);
      least = Math.min(least, readers * sample.leastWorkspace() + rows);
      if (least <= limit) {
        return new Shape(grid, sample);
      }
    }
    throw WorkspaceLimit.exceeded(limit, Kind.GRAPHIC, least);
  }

  private byte[] exact(Shape shape, long budget) throws IOException {
    GraphicHeader header = shape.sample.exactPass().header;
    return file(shape, header, budget, tile -> new ExactChooser(tile, survey.palette()));
  }

  private byte[] lossy(Shape shape, double quality) throws IOException {
    GraphicHeader header = shape.sample.lossyPass(quality).header;
    return file(
        shape,
        header,
        Long.MAX_VALUE,
        tile -> new TolerantChooser(tile, new Masking(tile), quality));
  }

  /** Once the tiles are over the budget the rest are left empty, and the file is only too large. */
  private byte[] file(
      Shape shape, GraphicHeader header, long budget, Function<Picture, RowChooser> choosers)
      throws IOException {
    List<Coded> tiles = new ArrayList<>();
    AtomicLong left = new AtomicLong(budget);
    new TileCutter(picture, shape.grid, options.threads())
        .map(
            0,
            BYTES_PER_PIXEL,
            patch -> {
              GraphicPass pass =
                  new GraphicPass(patch.pixels(), header, choosers.apply(patch.pixels()));
              pass.fits(left.get());
              byte[] bytes = pass.odds.encoder.finish();
              left.addAndGet(-bytes.length);
              return new Coded(bytes, pass.odds.decisions());
            },
            tiles::add);
    header.mostDecisions = tiles.stream().mapToLong(Coded::decisions).max().orElseThrow();
    BitWriter head = new BitWriter();
    header.code(head);
    ByteArrayOutputStream own = new ByteArrayOutputStream();
    for (Coded tile : tiles) {
      long scaled = tile.decisions << TiledGraphicDrawing.SHARE_BITS;
      own.write((int) (Math.max(0, scaled - 1) / header.mostDecisions));
    }
    own.writeBytes(head.finish());
    return TiledFile.write(
        new Header(
            Framing.TILED_VERSION,
            Kind.GRAPHIC,
            picture.width(),
            picture.height(),
            colour,
            alpha,
            false,
            false),
        shape.grid,
        tiles.stream().map(Coded::bytes).toList(),
        own.toByteArray());
  }
}

package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;
import org.jspecify.annotations.Nullable;

/** A level that doubles the one before it: its detail is predicted, corrected and synthesised. */
public final class Level extends Rows {
  // The steps of decoding a residual, and a sample of alpha, at their longest.
  static final int RESIDUAL_STEPS = 5;
  static final int ALPHA_STEPS = 10;

  private final Rows parent;
  private final Cells cells;
  private final SymbolChannel channel;

  /** From 0 for full size; a negative level zooms, and has no residuals. */
  private final int number;

  private final ShrinkMaps shrinkMaps;
  private final ChromaFromLuma chromaFromLuma;
  private final Subband[] bands;

  /** One for each plane that has detail. Any other is only enlarged. */
  private final WaveletSynthesis[] syntheses;

  private final DeringingFilter[] filters;

  /** The row of the subbands that comes next. */
  private int y;

  /** Makes a whole level, or a zoom of all of its parent. */
  Level(Arena arena, Rows parent, SymbolChannel channel, int number, boolean holding) {
    this(
        arena,
        parent,
        channel,
        number,
        number < 0 ? 2 * parent.width : parent.layout.width(number),
        number < 0 ? 2 * parent.height : parent.layout.height(number),
        holding);
  }

  /** Makes a level of twice its parent's width and height, or one less. */
  Level(
      Arena arena,
      Rows parent,
      SymbolChannel channel,
      int number,
      int width,
      int height,
      boolean holding) {
    super(arena, parent.layout, parent.scratch, number, width, height, holding);
    this.parent = parent;
    this.channel = channel;
    this.number = number;
    cells = new Cells(arena, parent.width);
    shrinkMaps = new ShrinkMaps(arena, scratch, cells, parent);
    syntheses = new WaveletSynthesis[layout.planesWithDetail(number)];
    for (int plane = 0; plane < syntheses.length; plane++) {
      syntheses[plane] = new WaveletSynthesis(arena, parent.width, parent.height);
    }
    chromaFromLuma = new ChromaFromLuma(arena, scratch, cells, parent, syntheses.length - 1);
    bands = new Subband[number < 0 ? 0 : Subband.COUNT * syntheses.length];
    for (int i = 0; i < bands.length; i++) {
      bands[i] = new Subband(arena, scratch, cells, parent, i / Subband.COUNT, i % Subband.COUNT);
    }
    filters = new DeringingFilter[layout.planesDeringed(number)];
    for (int plane = 0; plane < filters.length; plane++) {
      filters[plane] = new DeringingFilter(arena, 2 * parent.width, layout.isSmall(number));
    }
  }

  /**
   * Builds the levels from the base to {@code finest}, each with the channel of its number.
   *
   * @param spectrum the base of a placeholder
   */
  public static Rows chain(
      Arena arena,
      Layout layout,
      Scratch scratch,
      @Nullable Spectrum spectrum,
      SymbolChannel[] channels,
      int finest) {
    int base = layout.base;
    Rows rows =
        spectrum != null
            ? new CosineBase(arena, layout, scratch, spectrum)
            : new BaseLevel(arena, layout, scratch, channels[base]);
    for (int level = base - 1; level >= finest; level--) {
      rows = new Level(arena, rows, channels[level], level, level > finest);
    }
    return rows;
  }

  @Override
  public void begin(PyramidHeader header, TrainedTables tables) {
    super.begin(header, tables);
    parent.begin(header, tables);
    cells.begin(header, Math.max(0, number));
    shrinkMaps.begin(tables.shrinkScales);
    for (Subband band : bands) {
      band.begin(header, tables, number, bands);
    }
    for (int plane = 0; plane < filters.length; plane++) {
      int step = Steps.size(header.code(number, plane));
      filters[plane].begin(plane == 0 ? step : step >> 1, header.deringing);
    }
  }

  @Override
  void advance() {
    if (y < parent.height && y % Cells.SIZE == 0) {
      beginStrip();
    }
    for (int plane = 0; plane < layout.planes; plane++) {
      int[] even = scratch.finished(plane, 0);
      int[] odd = scratch.finished(plane, 1);
      if (plane < syntheses.length) {
        synthesise(plane, even, odd);
      } else if (y >= LAG) {
        ChromaEnlarger.enlarge(parent, plane, y - LAG, even, odd);
        meter.add(parent.width);
      }
    }
    for (; produced < Math.min(2 * (y + 1 - LAG), height); produced++) {
      hold(produced);
      if (layout.alpha) {
        Alpha.decodeRow(parent, this, number, produced, channel);
      }
    }
    y++;
  }

  /** A step for each sample synthesised, and those of residuals, alpha and searches. */
  @Override
  long workBound(int rows) {
    int enlarged = layout.planes - syntheses.length;
    int alphas = layout.alpha ? 4 * ALPHA_STEPS : 0;
    int perPosition = 4 * syntheses.length + enlarged + RESIDUAL_STEPS * bands.length + alphas;
    int bandRows = Math.min(parent.height, Fixed.ceilShift(rows, 1) + LAG);
    int strips = Fixed.ceilShift(bandRows, Cells.SIZE_BITS);
    return parent.workBound(Cells.SIZE * (strips - 1) + AHEAD)
        + (long) parent.width * bandRows * perPosition
        + (long) strips * cells.count * DomainBlend.STEPS;
  }

  private void beginStrip() {
    parent.require(y + AHEAD);
    int step = Steps.size(header.code(Math.max(0, number), 0));
    cells.measure(parent, y);
    if (header.maps || number < 0) {
      shrinkMaps.beginStrip(y, step, channel);
    }
    chromaFromLuma.beginStrip(y, step, channel);
  }

  /** Takes in row y of a plane's subbands, and leaves the two rows that it completes. */
  private void synthesise(int plane, int[] even, int[] odd) {
    WaveletSynthesis synthesis = syntheses[plane];
    if (y < parent.height) {
      int[][] detail = scratch.detail(plane);
      boolean any = decodeDetail(plane, detail);
      int at = parent.heldAt(plane, y);
      synthesis.evenRow(parent.held[plane], at, detail[Subband.HL], scratch.lowBand, even);
      if (any) {
        synthesis.oddRow(detail[Subband.LH], detail[Subband.HH], odd);
      } else {
        scratch.clear(odd, 0, parent.width);
        scratch.clear(odd, parent.width, parent.width);
      }
      meter.add(4L * parent.width);
    }
    synthesis.liftDown(y, even, odd);
    if (y >= LAG && plane < filters.length && header.deringing > 0) {
      filters[plane].filter(even, odd, synthesis.nextRow(), y == LAG);
    }
  }

  /** Returns false if the detail is sure to be all zero, as the finest of chroma mostly is. */
  private boolean decodeDetail(int plane, int[][] detail) {
    boolean any = plane == 0;
    if (plane == 0) {
      shrinkMaps.predict(y, detail);
    } else {
      any = chromaFromLuma.predict(plane, scratch.detail(0), detail);
    }
    for (int band = 0; number >= 0 && band < Subband.COUNT; band++) {
      any |= bands[Subband.COUNT * plane + band].decodeRow(y, channel);
    }
    return any;
  }
}

package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Cells;
import dev.frond.decoder.internal.pyramid.ChromaFromLuma;
import dev.frond.decoder.internal.pyramid.Contexts;
import dev.frond.decoder.internal.pyramid.MagnitudeContext;
import dev.frond.decoder.internal.pyramid.PyramidHeader;
import dev.frond.decoder.internal.pyramid.Residuals;
import dev.frond.decoder.internal.pyramid.Rows;
import dev.frond.decoder.internal.pyramid.ShiftMaps;
import dev.frond.decoder.internal.pyramid.ShrinkMaps;
import dev.frond.decoder.internal.pyramid.Subband;
import dev.frond.decoder.internal.pyramid.SymbolChannel;
import dev.frond.decoder.internal.pyramid.TrainedTables;
import org.jspecify.annotations.Nullable;

/** Answers a level's questions by rate and distortion, and writes each answer to its segment. */
final class LevelEncoder implements SymbolChannel {
  /**
   * The bits that the decoder's time is worth, in a large picture, for each column that it reads.
   */
  private static final float COLUMN_PRICE = 0.025f;

  /** Its search for a cell's domains takes as long as so many columns. */
  private static final int SEARCH_COLUMNS = 300;

  /** A flag is priced at no more, or a model that has seen few maps would never see another. */
  private static final float MOST_FLAG_PRICE = 5;

  /** Multiples of this spread evenly over the unit interval. */
  private static final double GOLDEN_RATIO = 0.6180339887;

  private final SourcePyramid source;
  private final int level;
  private final OperatingPoint point;
  private final ErrorWeights weights;
  private final TrainingObserver observer;
  private final float bitsPerError;
  private final float timePrice;
  private final SegmentWriter writer;
  private final IndexCosts[] indexCosts;
  private final ChromaGainChooser gains;
  private final @Nullable ColourBalance balance;
  private final ResidualRow residualRow;
  private final TrellisSearch trellis;
  private final @Nullable ShrinkChooser chooser;
  private final AlphaChooser alphas;
  private final int[] indices;

  /** What the row in hand should come out as. */
  private final float[] aim;

  LevelEncoder(
      SourcePyramid source,
      int level,
      OperatingPoint point,
      ErrorWeights weights,
      TrainedTables tables,
      SegmentWriter writer) {
    this.source = source;
    this.level = level;
    this.point = point;
    this.weights = weights;
    this.writer = writer;
    observer = writer.observer;
    PyramidHeader header = point.header(source.layout);
    bitsPerError = point.bitsPerError();
    timePrice = point.pricesTime(source.layout) ? COLUMN_PRICE : 0;
    int width = source.layout.width(level + 1);
    indexCosts =
        new IndexCosts[] {
          new IndexCosts(writer, Contexts.set(0)), new IndexCosts(writer, Contexts.set(1))
        };
    gains = new ChromaGainChooser(source, level, header);
    balance = weights.isInRgb() ? new ColourBalance(source, level, gains) : null;
    residualRow = new ResidualRow(width);
    trellis = new TrellisSearch(residualRow, writer, point.beam(source.layout));
    boolean searching = level < source.layout.base && point.searchesDomains();
    chooser =
        searching
            ? new ShrinkChooser(source.detail(level, 0), level, header, tables, observer)
            : null;
    alphas = new AlphaChooser(writer, level, point, !weights.isInRgb());
    indices = new int[width];
    aim = new float[width];
  }

  @Override
  public int baseResidual(int plane, int x, int y, int prediction, int step) {
    float steps = (source.base(plane, x, y) - prediction) * ResidualRow.perStep(step);
    int residual = (int) (steps + Math.copySign(0.42f, steps));
    writer.signedNumber(Contexts.set(plane) + Contexts.BASE, residual);
    return residual;
  }

  @Override
  public int shrinkStrength(ShrinkMaps maps, int cell) {
    int context = maps.context(cell);
    float flagPrice = Math.min(MOST_FLAG_PRICE, writer.cost(context, 1) - writer.cost(context, 0));
    float price = flagPrice + SEARCH_COLUMNS * timePrice;
    boolean accepted = chooser != null && chooser.accepts(maps, cell, price);
    return writer.flag(context, accepted) ? ShrinkMaps.FULL : 0;
  }

  @Override
  public int chromaGain(ChromaFromLuma prediction, int plane) {
    int first = prediction.context(plane);
    float[] bits = new float[ChromaFromLuma.GAINS];
    for (int gain = 0; gain < ChromaFromLuma.GAINS; gain++) {
      bits[gain] = writer.cost(first, gain >> 1) + writer.cost(first + 1 + (gain >> 1), gain & 1);
      bits[gain] += gain == 0 ? 0 : writer.openingCost();
    }
    int gain = gains.choose(prediction, plane, bits);
    writer.symbol(first, 2, gain);
    return gain;
  }

  @Override
  public void residuals(Subband band, Residuals out) {
    float[] exact = source.detail(level, band.plane)[band.orientation][band.y()];
    float boost = band.plane == 0 ? weights.boost(level) : 1;
    for (int x = 0; x < aim.length; x++) {
      aim[x] = boost * exact[x];
    }
    if (balance != null) {
      balance.adjust(band, aim);
    }
    residualRow.load(band, aim, bitsPerError);
    if (point.weighsErrors()) {
      weighErrors(band);
    }
    if (writer.flag(band.magnitudes.rowModel(), isWorthCoding(band))) {
      writer.row(band, indices, out);
    }
    observer.row(band, aim, out);
  }

  @Override
  public boolean refinesAlpha(Rows rows, int y) {
    return writer.flag(Contexts.ALPHA_ROW, y * GOLDEN_RATIO % 1 < point.alphaShare(level));
  }

  @Override
  public int alpha(int x, int y, int prediction, int step, int context) {
    return alphas.write(source.alpha(level, x, y), prediction, step, context);
  }

  private void weighErrors(Subband band) {
    float[][] rows = source.detail(level, band.plane)[band.orientation];
    ShiftMaps maps = band.shifts();
    if (maps != null && band.y() + 1 < rows.length) {
      residualRow.lookAhead(band, maps, aim, rows[band.y() + 1], bitsPerError);
    }
    weights.scale(level, band, 0, band.y(), residualRow);
  }

  /** Searches for the row's indices, unless none could pay. */
  private boolean isWorthCoding(Subband band) {
    float uncorrected = residualRow.costUncorrected();
    if (uncorrected <= 0) {
      return false;
    }
    band.magnitudes.beginRow();
    for (int x = 0; x < band.width; x += MagnitudeContext.GROUP) {
      band.magnitudes.estimate(x);
    }
    IndexCosts table = indexCosts[Math.min(1, band.plane)];
    table.refresh(band.y() / Cells.SIZE);
    int context = band.magnitudes.rowModel();
    double corrected = writer.openingCost() + timePrice * band.width;
    corrected += trellis.search(band, table, indices);
    return corrected + writer.cost(context, 1) < uncorrected + writer.cost(context, 0);
  }
}

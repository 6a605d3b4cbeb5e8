package dev.frond.encoder.pyramid;

import dev.frond.decoder.pyramid.Alpha;
import dev.frond.decoder.pyramid.Band;
import dev.frond.decoder.pyramid.Cells;
import dev.frond.decoder.pyramid.Contexts;
import dev.frond.decoder.pyramid.Maps;
import dev.frond.decoder.pyramid.Rows;
import dev.frond.decoder.pyramid.Settings;
import dev.frond.decoder.pyramid.Source;
import dev.frond.decoder.pyramid.Tint;
import org.jspecify.annotations.Nullable;

/** Answers a level's questions by rate and distortion, and writes each answer to its segment. */
final class LevelEncoder implements Source {
  private static final float STEP_UNIT = 1 << Settings.STEP_BITS;
  static final int TINT = 1;
  static final float CL = 100 / 100f;

  private final Trial trial;
  private final Original original;
  private final int level;
  private final SegmentWriter writer;
  private final IndexCosts[] tables;
  private final TrellisSearch trellis;
  private final @Nullable MapChooser chooser;
  private final float[] wanted;
  private final int[] indices;
  private int[] strengths = new int[Maps.POOLS];

  LevelEncoder(Trial trial, int level, SegmentWriter writer) {
    this.trial = trial;
    this.level = level;
    this.writer = writer;
    original = trial.original;
    int width = original.layout.width(level + 1);
    tables =
        new IndexCosts[] {
          new IndexCosts(writer, Contexts.set(0)), new IndexCosts(writer, Contexts.set(1))
        };
    trellis = new TrellisSearch(width, 100 / 10f);
    chooser =
        trial.maps && level < original.layout.base && level <= 99
            ? new MapChooser(original.detail(level, 0), trial.training, writer, trial.observer)
            : null;
    wanted = new float[width];
    indices = new int[width];
  }

  @Override
  public int baseCorrection(int plane, int x, int y, int prediction, int step) {
    float steps = (original.base(plane, x, y) - prediction) * STEP_UNIT / step;
    int correction = (int) (steps + Math.copySign(0.42f, steps));
    writer.signedNumber(Contexts.set(plane) + Contexts.BASE, correction);
    return correction;
  }

  @Override
  public int mapStrength(Maps maps, int cell, int pool) {
    if (chooser != null && pool == Maps.COARSER) {
      strengths = chooser.choose(maps, cell);
    }
    int context = maps.context(cell, pool, strengths[Maps.COARSER]);
    if (writer.flag(context, strengths[pool] > 0)) {
      writer.flag(context + 1, strengths[pool] > 1);
    }
    return strengths[pool];
  }

  @Override
  public int tintGain(Tint tint, int plane) {
    int[] ratios = tint.ratios(plane);
    double[] costs = new double[Tint.GAINS];
    for (int band = 0; band < Band.COUNT; band++) {
      float[][] luma = original.detail(level, 0)[band];
      float[][] chroma = original.detail(level, plane)[band];
      float perStep = STEP_UNIT / Settings.step(trial.settings.code(level, plane));
      float dead = Settings.step(trial.settings.code(level, 0)) / STEP_UNIT;
      for (int y = tint.top(); y < Math.min(luma.length, tint.top() + Cells.SIZE); y++) {
        for (int x = 0; x < luma[y].length; x++) {
          if (Math.abs(luma[y][x]) > dead) {
            float third = luma[y][x] * ratios[x / Cells.SIZE] / (1 << Tint.RATIO_BITS);
            for (int gain = 0; gain < Tint.GAINS; gain++) {
              float left = (chroma[y][x] - gain * third) * perStep;
              costs[gain] += MapChooser.PA * 1.44 * Math.log(1 + MapChooser.PB * left * left);
            }
          }
        }
      }
    }
    int first = tint.context(plane);
    int best = 0;
    for (int gain = 0; gain < Tint.GAINS; gain++) {
      costs[gain] += writer.cost(first, gain >> 1) + writer.cost(first + 1 + (gain >> 1), gain & 1);
      best = costs[gain] < costs[best] ? gain : best;
    }
    best *= TINT;
    writer.symbol(first, 2, best);
    return best;
  }

  @Override
  public void correct(Band band) {
    float[] exact = original.detail(level, band.plane)[band.orientation][band.y()];
    float bitsPerError = trial.bitsPerError * (band.plane == 0 ? 1 : CL);
    float largest = 0;
    float energy = 0;
    float perStep = 0;
    for (int x = 0; x < band.width; x++) {
      perStep = x % Cells.SIZE == 0 ? STEP_UNIT / band.step(x) : perStep;
      wanted[x] = (exact[x] - band.detail[x]) * perStep;
      largest = Math.max(largest, Math.abs(wanted[x]));
      energy += wanted[x] * wanted[x];
    }
    int context = band.rowContext();
    boolean used = largest > 1;
    if (used) {
      band.foretell();
      IndexCosts table = tables[Math.min(1, band.plane)];
      table.refresh(band.y() / Cells.SIZE);
      double cost = trellis.search(band, wanted, bitsPerError, table, writer, indices);
      used = cost + writer.cost(context, 1) < energy * bitsPerError + writer.cost(context, 0);
    }
    if (writer.flag(context, used)) {
      writer.row(band, indices);
    }
  }

  @Override
  public boolean refinesAlpha(Rows rows, int y) {
    return writer.flag(Contexts.ALPHA_ROW, true);
  }

  @Override
  public int alpha(int x, int y, int prediction, int step, int context) {
    int exact = original.alpha(level, x, y);
    int classes = Alpha.classContext(context);
    if (writer.flag(classes, exact == Alpha.CLEAR || exact == Alpha.OPAQUE)) {
      writer.flag(classes + 1, exact == Alpha.OPAQUE);
      return exact;
    }
    int correction =
        (int) ((float) (exact - prediction) / step + Math.copySign(0.35f, exact - prediction));
    writer.signedNumber(Alpha.correctionContext(context), correction);
    return Alpha.partial(prediction, correction, step);
  }
}

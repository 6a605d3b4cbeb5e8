package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.fixed.RangeDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Reads a level's choices from its segment. Where there is none to read, past the end of a cut-off
 * file or beyond full size, the maps go on alone.
 */
public final class SegmentReader implements SymbolChannel, FieldChannel {
  // Predictions that no encoder has vouched for are taken with caution.
  private static final int UNCODED_STRENGTH = 40;
  private static final int UNCODED_GAIN = 2;

  private final int[] models;

  private RangeDecoder decoder = new RangeDecoder(new byte[0], 0, 0);
  private boolean cut = true;

  // Within a row: the state of the trellis, and what the residuals to the left add to an estimate.
  private int state;
  private int left;

  /** Starts without a segment. The models have room for {@link Contexts#WITH_ALPHA}, if need be. */
  public SegmentReader(int[] models) {
    this.models = models;
  }

  /** Takes its models, and starts without a segment. */
  SegmentReader(Arena arena, Layout layout) {
    this(arena.ints(layout.alpha ? Contexts.WITH_ALPHA : Contexts.TRAINED));
  }

  /** Starts on a loaded segment. */
  public void open(Container container, int segment) {
    open(container.segment(segment), container.isCut(segment), container.alpha);
  }

  /** Starts on the bytes of a segment or a tile, of which some are missing if it is cut. */
  void open(RangeDecoder decoder, boolean cut, boolean alpha) {
    this.decoder = decoder;
    this.cut = cut;
    TrainedNumbers.TABLES.prime(models, alpha ? Contexts.WITH_ALPHA : Contexts.TRAINED);
  }

  /** Reads what opens the first segment: a header, or in its place a placeholder's spectrum. */
  public PyramidHeader readHeader(int version, @Nullable Spectrum spectrum) {
    if (spectrum == null) {
      return PyramidHeader.NONE.through(this, version);
    }
    spectrum.through(this);
    return PyramidHeader.NONE;
  }

  @Override
  public int field(int bits, int value) {
    return decoder.bits(bits);
  }

  @Override
  public boolean decision(int chance, boolean value) {
    return !hasEnded() && decoder.bit(chance) != 0;
  }

  @Override
  public int baseResidual(int plane, int x, int y, int prediction, int step) {
    int first = Contexts.set(plane) + Contexts.BASE;
    int residual = decoder.signedNumber(models, first, Contexts.NUMBER);
    return hasEnded() ? 0 : residual;
  }

  @Override
  public int shrinkStrength(ShrinkMaps maps, int cell) {
    return hasEnded()
        ? UNCODED_STRENGTH
        : ShrinkMaps.FULL * decoder.bit(models, maps.context(cell));
  }

  @Override
  public int chromaGain(ChromaFromLuma prediction, int plane) {
    return hasEnded() ? UNCODED_GAIN : decoder.symbol(models, prediction.context(plane), 2);
  }

  @Override
  public boolean refinesAlpha(Rows level, int y) {
    return !hasEnded() && decoder.bit(models, Contexts.ALPHA_ROW) != 0;
  }

  @Override
  public int alpha(int x, int y, int prediction, int step, int context) {
    if (hasEnded()) {
      return prediction;
    }
    int classes = Alpha.classContext(context);
    if (decoder.bit(models, classes) != 0) {
      return decoder.bit(models, classes + 1) == 0 ? Alpha.CLEAR : Alpha.OPAQUE;
    }
    int first = Alpha.residualContext(context);
    return Alpha.partial(prediction, decoder.signedNumber(models, first, Contexts.NUMBER), step);
  }

  @Override
  public void residuals(Subband band, Residuals out) {
    if (hasEnded() || decoder.bit(models, band.magnitudes.rowModel()) == 0) {
      return;
    }
    band.magnitudes.beginRow();
    readMagnitudes(band.magnitudes, band.width, out);
    SignContext signs = band.signs();
    if (signs == null) {
      readPlainSigns(out);
    } else {
      readSigns(signs, out);
    }
    if (hasEnded()) {
      out.count = 0;
    }
  }

  private boolean hasEnded() {
    return cut && decoder.isExhausted();
  }

  private void readMagnitudes(MagnitudeContext context, int width, Residuals out) {
    state = 0;
    left = 0;
    for (int x = 0; x < width; x += MagnitudeContext.GROUP) {
      int end = Math.min(x + MagnitudeContext.GROUP, width);
      int dormant = context.dormantModel(x);
      int flag = dormant >= 0 ? dormant : context.quietModel(x, context.estimate(x), left);
      if (flag < 0) {
        readRun(context, x, end, -1, out);
        continue;
      }
      state = 0;
      left = 0;
      if (decoder.steadyBit(models, flag)) {
        if (dormant >= 0) {
          context.estimate(x);
        }
        int first = readFirst(context, x);
        readRun(context, first, end, first, out);
      }
    }
  }

  /** Reads a magnitude for each column of a run. That of column {@code known} is not zero. */
  private void readRun(MagnitudeContext context, int start, int end, int known, Residuals out) {
    int[] expected = context.expected;
    int state = this.state;
    int left = this.left;
    for (int x = start; x < end; x++) {
      int magnitudeClass = MagnitudeContext.classOf(expected[x], left);
      int model = context.set + 2 * magnitudeClass + (state & 1);
      if (x == known || decoder.steadyBit(models, Contexts.NONZERO + model)) {
        int index = readIndex(magnitudeClass, model);
        int multiple = Trellis.multiple(state, index);
        out.add(x, multiple);
        state = Trellis.next(state, index);
        left = context.left(left, multiple);
      } else {
        state = Trellis.next(state, 0);
        left >>= 1;
      }
    }
    this.state = state;
    this.left = left;
  }

  /** Returns the column of the first residual in a flagged group. */
  private int readFirst(MagnitudeContext context, int start) {
    int x = start;
    for (int rest = context.shares(start); rest > context.share(x); rest -= context.share(x++)) {
      if (decoder.bit(MagnitudeContext.chanceOfFirst(context.share(x), rest)) != 0) {
        break;
      }
    }
    return x;
  }

  /** Reads an index from 1 to 2^20: its high part in unary, and then its plain bits. */
  private int readIndex(int magnitudeClass, int model) {
    int high = decoder.steadyBit(models, Contexts.OVER_ONE + model) ? readHigh(model) : 0;
    int plain = Contexts.plainBits(magnitudeClass);
    return plain == 0 ? 1 + high : 1 + (high << plain) + decoder.plainBits(plain);
  }

  private int readHigh(int model) {
    int larger = Contexts.LARGER + (model & ~1);
    for (int high = 1; high < Contexts.MAX_UNARY; high++) {
      if (!decoder.steadyBit(models, larger + (high > 1 ? 1 : 0))) {
        return high;
      }
    }
    return Contexts.MAX_UNARY
        + Math.min(decoder.number(models, Contexts.ESCAPE, Contexts.NUMBER), 1 << 16);
  }

  private void readPlainSigns(Residuals residuals) {
    int[] multiples = residuals.multiples;
    for (int i = 0; i < residuals.count; ) {
      int batch = Math.min(residuals.count - i, RangeDecoder.MAX_PLAIN_BITS);
      int signs = decoder.plainBits(batch);
      for (int end = i + batch; i < end; i++, signs >>= 1) {
        multiples[i] *= 1 - 2 * (signs & 1);
      }
    }
  }

  private void readSigns(SignContext signs, Residuals residuals) {
    for (int i = 0; i < residuals.count; i++) {
      int lean = signs.lean(residuals, i);
      if (decoder.steadyBit(models, signs.context(lean)) != lean < 0) {
        residuals.multiples[i] = -residuals.multiples[i];
      }
    }
  }
}

package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;
import dev.frond.fixed.Fixed;

/**
 * Maps across levels, for a strip of luma. A cell that has one takes its detail from {@link
 * DomainBlend} of the coarser level, which show the same edge at half the size.
 */
public final class ShrinkMaps {
  public static final int SAMPLES = Cells.SIZE * Cells.SIZE;

  /** The strength of a map that the encoder chose. */
  public static final int FULL = 64;

  private static final int MIN_ACTIVITY = 3;

  static final int MODELS = 3 * Cells.ACTIVITIES;

  public final Cells cells;
  private final Scratch scratch;
  private final DomainBlend domains;
  private final Rows parent;

  /** Whether each cell has a map, one cell in. Until a cell is decided, that of the one above. */
  private final byte[] used;

  /** For each cell with a map, the samples of each subband, in grey levels. */
  private final byte[] detail;

  private int[] scales = {};
  private int top;
  private int noise;
  private int searched;

  /** No cell from this one on has a map. */
  private int end;

  ShrinkMaps(Arena arena, Scratch scratch, Cells cells, Rows parent) {
    this.scratch = scratch;
    domains = scratch.domains;
    this.cells = cells;
    this.parent = parent;
    used = arena.bytes(cells.count + 1);
    detail = arena.bytes(cells.count * Subband.COUNT * SAMPLES);
  }

  /** Returns the first row of the strip. */
  public int top() {
    return top;
  }

  /** Returns the model of whether a cell has a map. */
  public int context(int cell) {
    return Contexts.SHRINK + 3 * cells.activity(cell) + used[cell] + used[cell + 1];
  }

  /** Returns the domains of a cell. */
  public DomainBlend search(int cell) {
    if (searched != cell) {
      searched = cell;
      domains.search(parent, Cells.SIZE * cell, top, noise);
    }
    return domains;
  }

  /** Takes the {@link TrainedTables#shrinkScales}. */
  void begin(int[] scales) {
    this.scales = scales;
  }

  void beginStrip(int y, int step, SymbolChannel channel) {
    top = y;
    searched = -1;
    end = 0;
    noise = Math.min(step >> 8, 1024);
    for (int cell = 0; cell < cells.count; cell++) {
      int strength = cells.activity(cell) < MIN_ACTIVITY ? 0 : channel.shrinkStrength(this, cell);
      used[cell + 1] = (byte) Integer.signum(strength);
      if (strength != 0) {
        end = cell + 1;
        search(cell);
        for (int i = 0; i < Subband.COUNT * SAMPLES; i++) {
          int sample = domains.detail(scales, strength, i);
          detail[cell * Subband.COUNT * SAMPLES + i] = (byte) Fixed.clamp(sample, -127, 127);
        }
      }
    }
  }

  /** Writes row y of each subband. */
  void predict(int y, int[][] bands) {
    for (int[] band : bands) {
      scratch.clear(band, 0, parent.width);
    }
    for (int cell = 0; cell < end; cell++) {
      for (int band = 0; used[cell + 1] != 0 && band < Subband.COUNT; band++) {
        int from = (cell * Subband.COUNT + band) * SAMPLES + (y - top) * Cells.SIZE;
        for (int i = 0; i < Cells.SIZE; i++) {
          bands[band][Cells.SIZE * cell + i] = detail[from + i] << Rows.SAMPLE_BITS;
        }
      }
    }
  }
}

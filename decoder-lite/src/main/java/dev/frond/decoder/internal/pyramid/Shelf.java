package dev.frond.decoder.internal.pyramid;

import dev.frond.decoder.internal.Arena;

/**
 * Keeps samples that a tile has made, for the tiles of the next finer tier to double. Positions are
 * those of the whole level.
 */
public final class Shelf {
  private final Layout layout;
  private final int left;
  private final int width;
  private final int capacity;

  /** For each plane a ring of rows, cut to 16 bits. */
  private final short[][] planes;

  private final byte[] alpha;
  private int next;

  /** Makes room for the last {@code capacity} rows of some columns, from an even row on. */
  public Shelf(Arena arena, Layout layout, int left, int top, int width, int capacity) {
    this.layout = layout;
    this.left = left;
    this.width = width;
    this.capacity = capacity;
    next = top;
    planes = new short[layout.planes][];
    for (int plane = 0; plane < planes.length; plane++) {
      planes[plane] = arena.shorts(width * capacity);
    }
    alpha = arena.bytes(layout.alpha ? width * capacity : 0);
  }

  /** Has its tile make its rows before {@code end}, which is even or the level's height. */
  public void fill(PyramidTile tile, int end) {
    Rows rows = tile.rows;
    int from = left - tile.left;
    for (; next < end; next++) {
      int y = next - tile.top;
      rows.require(y + 1);
      int at = next % capacity * width;
      for (int plane = 0; plane < planes.length; plane++) {
        int[] row = rows.scratch.finished(plane, y);
        for (int x = 0; x < width; x++) {
          planes[plane][at + x] = (short) row[from + x];
        }
      }
      if (layout.alpha) {
        System.arraycopy(rows.alpha, rows.alphaAt(y) + from, alpha, at, width);
      }
      rows.meter.add(width);
    }
  }

  /** A rectangle of the shelf, as a level that a tile can double. It leaves the shelf as it is. */
  final class Window extends Rows {
    private final int column;
    private final int row;

    Window(Arena arena, Scratch scratch, int number, int column, int row, int width, int height) {
      super(arena, Shelf.this.layout, scratch, number, width, height, true);
      this.column = column;
      this.row = row;
    }

    @Override
    void advance() {
      int y = produced++;
      int at = (row + y) % capacity * Shelf.this.width + column - left;
      for (int plane = 0; plane < planes.length; plane++) {
        int[] samples = scratch.finished(plane, y);
        for (int x = 0; x < width; x++) {
          samples[x] = planes[plane][at + x];
        }
      }
      hold(y);
      if (layout.alpha) {
        System.arraycopy(Shelf.this.alpha, at, alpha, alphaAt(y), width);
      }
      meter.add(width);
    }

    @Override
    long workBound(int rows) {
      return (long) width * Math.min(rows, height);
    }
  }
}

package dev.frond.encoder.internal.tile;

import dev.frond.encoder.Picture;
import dev.frond.encoder.PictureRows;
import java.util.function.Consumer;

/** The rows of a picture that is in memory already. */
public record HeldRows(Picture whole) implements PictureRows {
  @Override
  public int width() {
    return whole.width();
  }

  @Override
  public int height() {
    return whole.height();
  }

  @Override
  public void read(Consumer<int[]> rows) {
    int[] row = new int[width()];
    for (int y = 0; y < height(); y++) {
      System.arraycopy(whole.argb(), y * row.length, row, 0, row.length);
      rows.accept(row);
    }
  }
}

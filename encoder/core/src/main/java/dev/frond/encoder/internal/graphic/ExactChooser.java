package dev.frond.encoder.internal.graphic;

import static dev.frond.encoder.internal.Pixels.shown;

import dev.frond.decoder.internal.graphic.RowWindow;
import dev.frond.encoder.Picture;

/** Answers so that every visible pixel and every alpha comes back as it is. */
final class ExactChooser implements RowChooser {
  private final Picture picture;
  private final int[] palette;

  /** Colours, or their indices if there is a palette. */
  private final int[] row;

  ExactChooser(Picture picture, int[] palette) {
    this.picture = picture;
    this.palette = palette;
    row = new int[picture.width()];
  }

  @Override
  public void moveTo(int y) {
    int[] argb = picture.argb();
    for (int x = 0, start = y * row.length; x < row.length; x++) {
      row[x] = shown(argb[start + x]);
    }
    for (int x = 0; palette.length > 0 && x < row.length; x++) {
      int index = 0;
      while (palette[index] != row[x]) {
        index++;
      }
      row[x] = index;
    }
  }

  @Override
  public boolean carriesOn(RowWindow rows, int from, int to) {
    for (int i = from; i < to; i++) {
      if (rows.carriedOn(from, i) != row[i - RowWindow.MARGIN]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean accepts(int x, int colour, int chance) {
    return row[x] == colour;
  }

  @Override
  public int shift(int x) {
    return 0;
  }

  @Override
  public int value(int x, int at, int shift) {
    return row[x] >>> at & 0xFF;
  }

  @Override
  public int miss(int x, int at, int predicted, int shift) {
    return value(x, at, 0) - predicted;
  }

  @Override
  public void settled(int x, int colour) {}
}

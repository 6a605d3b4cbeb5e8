package dev.frond.encoder.internal.picture;

import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.Size;
import java.util.function.Consumer;

/**
 * How stored pixels are turned for showing: first transposed, then mirrored, as the flags say.
 *
 * @param transposed stored rows are shown as columns
 * @param mirrored left and right are swapped
 * @param flipped top and bottom are swapped
 */
record Orientation(boolean transposed, boolean mirrored, boolean flipped) {
  static final Orientation UPRIGHT = ofTag(1);

  /** From the value of the EXIF and TIFF tag. Viewers show an undefined value as upright. */
  static Orientation ofTag(int tag) {
    return new Orientation(
        tag >= 5 && tag <= 8,
        tag == 2 || tag == 3 || tag == 6 || tag == 7,
        tag == 3 || tag == 4 || tag == 7 || tag == 8);
  }

  /** Turns a stored size into a shown one, and back. */
  Size turn(Size size) {
    return transposed ? new Size(/* width= */ size.height(), /* height= */ size.width()) : size;
  }

  /** Returns where a part of the shown picture lies before it is turned. */
  Crop unturn(Crop part, Size shown) {
    int left = mirrored ? shown.width() - part.x() - part.size().width() : part.x();
    int top = flipped ? shown.height() - part.y() - part.size().height() : part.y();
    return new Crop(transposed ? top : left, transposed ? left : top, turn(part.size()));
  }

  /** Returns a sink for the stored rows that puts each pixel where it is shown in {@code argb}. */
  Consumer<int[]> into(int[] argb, Size shown) {
    return into(argb, shown, 0);
  }

  /** Whether the stored rows are also the shown rows, in their order. */
  boolean keepsRows() {
    return !transposed && !flipped;
  }

  /** The same, but it keeps only the shown rows from {@code top} on that {@code argb} holds. */
  Consumer<int[]> into(int[] argb, Size shown, int top) {
    int across = mirrored ? -1 : 1;
    int down = flipped ? -shown.width() : shown.width();
    int firstRow = (flipped ? shown.height() - 1 : 0) - top;
    long corner = (mirrored ? shown.width() - 1 : 0) + (long) firstRow * shown.width();
    int pixelStep = transposed ? down : across;
    int rowStep = transposed ? across : down;
    int length = turn(shown).width();
    return new Consumer<>() {
      private long start = corner;

      @Override
      public void accept(int[] row) {
        long at = start;
        for (int x = 0; x < length; x++, at += pixelStep) {
          if (at >= 0 && at < argb.length) {
            argb[(int) at] = row[x];
          }
        }
        start += rowStep;
      }
    };
  }
}

package dev.frond.encoder.internal.picture;

import dev.frond.encoder.Picture;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.Size;
import java.util.function.Consumer;

/** A part of a picture, and the size to scale it to. */
public record Cut(Crop part, Size size, boolean linearLight) {
  /** Cuts a picture that is in memory. */
  public Picture of(Picture picture) {
    int[] argb = newPixels();
    Consumer<int[]> rows = into(Orientation.UPRIGHT.into(argb, size));
    int[] row = new int[picture.width()];
    for (int y = 0; y < picture.height(); y++) {
      System.arraycopy(picture.argb(), y * row.length, row, 0, row.length);
      rows.accept(row);
    }
    return Picture.ofArgb(size.width(), size.height(), argb);
  }

  int[] newPixels() {
    if (size.pixels() > UprightPicture.MAX_PIXELS) {
      throw new IllegalArgumentException(size + " is over the limit of 2^30 pixels");
    }
    return new int[(int) size.pixels()];
  }

  /** Returns a sink for all of a picture's rows, which passes on those of the result. */
  Consumer<int[]> into(Consumer<int[]> output) {
    Consumer<int[]> scaled =
        size.equals(part.size()) ? output : new RowScaler(part.size(), size, linearLight, output);
    int[] kept = new int[part.size().width()];
    return new Consumer<>() {
      private int y = -part.y();

      @Override
      public void accept(int[] row) {
        if (y >= 0 && y < part.size().height()) {
          System.arraycopy(row, part.x(), kept, 0, kept.length);
          scaled.accept(kept);
        }
        y++;
      }
    };
  }
}

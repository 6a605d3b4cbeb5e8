package dev.frond.encoder.internal.local;

import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.geometry.Hausdorff;
import dev.frond.encoder.io.Size;
import java.util.BitSet;

/** The black pixels of a picture, counted from its bottom left. */
public record Bitmap(int width, int height, BitSet bits) implements Hausdorff.Cells {
  private static final int BLACK = 0xFF000000;
  private static final int WHITE = 0xFFFFFFFF;

  static Bitmap white(int width, int height) {
    return new Bitmap(width, height, new BitSet(width * height));
  }

  /** Takes the pixels that are darker than middle grey, on white paper, as black. */
  public static Bitmap of(Picture picture) {
    Bitmap bitmap = white(picture.width(), picture.height());
    int[] argb = picture.argb();
    for (int i = 0; i < argb.length; i++) {
      if (darkness(argb[i]) > 0.5) {
        bitmap.set(i % bitmap.width, bitmap.height - 1 - i / bitmap.width);
      }
    }
    return bitmap;
  }

  private static double darkness(int argb) {
    double luma = 0.299 * (argb >> 16 & 0xFF) + 0.587 * (argb >> 8 & 0xFF) + 0.114 * (argb & 0xFF);
    return (argb >>> 24) / 255.0 * (1 - luma / 255);
  }

  /** Returns it in opaque black and white. */
  public Picture toPicture() {
    int[] argb = new int[width * height];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = contains(i % width, height - 1 - i / width) ? BLACK : WHITE;
    }
    return Picture.ofArgb(width, height, argb);
  }

  @Override
  public boolean contains(int x, int y) {
    return isInside(x, y) && bits.get(y * width + x);
  }

  boolean isInside(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** Makes a pixel black, if it has such a pixel. */
  void set(int x, int y) {
    if (isInside(x, y)) {
      bits.set(y * width + x);
    }
  }

  Bitmap inverted() {
    BitSet others = (BitSet) bits.clone();
    others.flip(0, width * height);
    return new Bitmap(width, height, others);
  }

  /** Returns the pixels in which it differs from another of its size. */
  Bitmap differences(Bitmap other) {
    BitSet differing = (BitSet) bits.clone();
    differing.xor(other.bits);
    return new Bitmap(width, height, differing);
  }

  /** Returns it at another size, where each pixel that overlaps a black one is black. */
  public Bitmap stretchedTo(Size size) {
    Bitmap result = white(size.width(), size.height());
    for (int i = bits.nextSetBit(0); i >= 0; i = bits.nextSetBit(i + 1)) {
      long x = i % width;
      long y = i / width;
      int left = (int) (x * result.width / width);
      int right = (int) (((x + 1) * result.width - 1) / width);
      int top = (int) (((y + 1) * result.height - 1) / height);
      for (int row = (int) (y * result.height / height); row <= top; row++) {
        result.bits.set(row * result.width + left, row * result.width + right + 1);
      }
    }
    return result;
  }
}

package dev.frond.encoder.io;

import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.picture.Cut;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a picture to take, and at what size. A crop comes first, in the pixels of the
 * upright picture. Immutable.
 *
 * <pre>{@code
 * Picture square = PictureFile.open(path, System.err::println).picture(Resize.cover(new Size(128, 128)));
 * Picture detail = Resize.NONE.withCrop(new Crop(8, 8, new Size(32, 32))).apply(square);
 * }</pre>
 */
public final class Resize {
  /**
   * The side that stays when a picture is cut to a box's shape. On the other axis, the middle does.
   */
  public enum Anchor {
    MIDDLE,
    TOP,
    BOTTOM,
    LEFT,
    RIGHT
  }

  /** The whole picture, at its own size. */
  public static final Resize NONE = new Resize(null, null, null, false);

  private final @Nullable Size box;

  /** Null if the picture is to fit the box, and not to cover it. */
  private final @Nullable Anchor anchor;

  private final @Nullable Crop crop;
  private final boolean linearLight;

  private Resize(
      @Nullable Size box, @Nullable Anchor anchor, @Nullable Crop crop, boolean linearLight) {
    this.box = box;
    this.anchor = anchor;
    this.crop = crop;
    this.linearLight = linearLight;
  }

  /** Shrinks a picture that does not fit in a box, and keeps its shape. */
  public static Resize fit(Size box) {
    return new Resize(Objects.requireNonNull(box), null, null, false);
  }

  /** Fills a box from the middle of a picture, and enlarges one that is too small. */
  public static Resize cover(Size box) {
    return cover(box, Anchor.MIDDLE);
  }

  /** Fills a box from one side of a picture, and enlarges one that is too small. */
  public static Resize cover(Size box, Anchor anchor) {
    return new Resize(Objects.requireNonNull(box), Objects.requireNonNull(anchor), null, false);
  }

  /** Takes only this part of a picture, before fitting or covering. */
  public Resize withCrop(Crop crop) {
    return new Resize(box, anchor, Objects.requireNonNull(crop), linearLight);
  }

  /**
   * Shrinks by averaging light, not sRGB values, so that fine bright detail such as stars keeps its
   * brightness. Dark text on white gets thinner.
   */
  public Resize withLinearLight(boolean linearLight) {
    return new Resize(box, anchor, crop, linearLight);
  }

  /**
   * Returns the size that a picture gets.
   *
   * @throws IllegalArgumentException if the crop reaches outside it
   */
  public Size sizeOf(Size picture) {
    Size part = cropOf(picture).size();
    if (box == null) {
      return part;
    }
    return anchor == null ? part.shrunkToFit(box) : box;
  }

  /**
   * Returns a new picture. {@link PictureFile#picture(Resize)} does not need the whole one in
   * memory.
   *
   * @throws IllegalArgumentException if the crop reaches outside it
   */
  public Picture apply(Picture picture) {
    return cutOf(new Size(picture.width(), picture.height())).of(picture);
  }

  Cut cutOf(Size picture) {
    Crop part = cropOf(picture);
    if (box != null && anchor != null) {
      Size kept = box.scaledToFit(part.size());
      int left = margin(part.size().width() - kept.width(), Anchor.LEFT, Anchor.RIGHT);
      int top = margin(part.size().height() - kept.height(), Anchor.TOP, Anchor.BOTTOM);
      part = new Crop(part.x() + left, part.y() + top, kept);
    }
    return new Cut(part, sizeOf(picture), linearLight);
  }

  private int margin(int spare, Anchor start, Anchor end) {
    return anchor == start ? 0 : anchor == end ? spare : spare / 2;
  }

  private Crop cropOf(Size picture) {
    if (crop == null) {
      return new Crop(0, 0, picture);
    } else if (crop.size().width() > picture.width() - crop.x()
        || crop.size().height() > picture.height() - crop.y()) {
      throw new IllegalArgumentException(
          "the crop " + crop + " reaches outside the " + picture + " picture");
    }
    return crop;
  }
}

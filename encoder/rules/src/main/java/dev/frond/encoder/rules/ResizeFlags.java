package dev.frond.encoder.rules;

import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.Resize;
import dev.frond.encoder.io.Size;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of a picture to take, and its size, as a picocli mixin. */
public final class ResizeFlags {
  @Option(
      names = "--fit",
      paramLabel = "WxH|Wx|xH",
      converter = Sizes.Box.class,
      description = "First shrink a larger picture to fit this box.")
  private @Nullable Size fit;

  @Option(
      names = "--cover",
      paramLabel = "WxH",
      converter = Sizes.Exact.class,
      description = "First scale the picture to fill this box, and cut off the rest.")
  private @Nullable Size cover;

  @Option(
      names = "--anchor",
      paramLabel = "SIDE",
      description = "What --cover keeps: middle (the default), top, bottom, left or right.")
  private Resize.@Nullable Anchor anchor;

  @Option(
      names = "--crop",
      paramLabel = "X,Y,W,H",
      converter = Sizes.Rectangle.class,
      description = "Take only this part of the upright picture, before --fit or --cover.")
  private @Nullable Crop crop;

  @Option(
      names = "--linear-light",
      description =
          "Shrink by averaging light, so that stars and other fine highlights stay bright.")
  private boolean linearLight;

  /** Throws an {@link IllegalArgumentException} if they contradict each other. */
  public Resize toResize() {
    if (fit != null && cover != null) {
      throw new IllegalArgumentException("give only one of --fit and --cover");
    } else if (anchor != null && cover == null) {
      throw new IllegalArgumentException("--anchor needs --cover");
    } else if (linearLight && fit == null && cover == null) {
      throw new IllegalArgumentException("--linear-light needs --fit or --cover");
    }
    Resize resize = fit == null ? Resize.NONE : Resize.fit(fit);
    if (cover != null) {
      resize = Resize.cover(cover, anchor == null ? Resize.Anchor.MIDDLE : anchor);
    }
    return (crop == null ? resize : resize.withCrop(crop)).withLinearLight(linearLight);
  }
}

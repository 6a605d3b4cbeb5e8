package dev.frond.encoder.cli.picture;

import dev.frond.decoder.FrondFile;
import dev.frond.decoder.View;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.io.Crop;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.Sizes;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The size and the part of a picture to decode, as a picocli mixin. */
final class ViewFlags {
  @Option(names = "--size", paramLabel = "WxH", description = "Stretch to exactly this size.")
  private @Nullable Size size;

  @Option(names = "--scale", paramLabel = "X", description = "Scale by a factor, such as 0.5 or 4.")
  private @Nullable Double scale;

  @Option(
      names = "--fit",
      paramLabel = "WxH|Wx|xH",
      converter = Sizes.Box.class,
      description = "The largest size of the same shape that fits this box.")
  private @Nullable Size fit;

  @Option(
      names = "--crop",
      paramLabel = "X,Y,W,H",
      description = "Only this part, in the file's own pixels.")
  private @Nullable Crop crop;

  /** Fails on flags that no file could satisfy. */
  void check() {
    if (Stream.of(size, scale, fit).filter(Objects::nonNull).count() > 1) {
      throw new UsageException("give only one of --size, --scale and --fit");
    }
    if (scale != null && !(scale > 0 && Double.isFinite(scale))) {
      throw new UsageException("--scale must be a number above 0, not " + scale);
    }
  }

  View view(FrondFile file) {
    Size part = crop == null ? new Size(file.width(), file.height()) : crop.size();
    Size output = outputSize(part);
    View view = View.of(output.width(), output.height());
    return crop == null ? view : view.crop(crop.x(), crop.y(), part.width(), part.height());
  }

  private Size outputSize(Size part) {
    if (scale != null) {
      return part.scaled(scale);
    }
    return fit != null ? part.scaledToFit(fit) : Objects.requireNonNullElse(size, part);
  }

  boolean crops() {
    return crop != null;
  }
}

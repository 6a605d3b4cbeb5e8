package dev.frond.encoder.rules;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Target;
import dev.frond.encoder.Tune;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that decide the bytes of a photo, as a picocli mixin. */
public final class PhotoFlags {
  private enum Model {
    PYRAMID,
    COLLAGE,
    AUTO
  }

  @Option(
      names = "--quality",
      paramLabel = "0..100",
      description = "The quality; 100 is visually lossless (default: 75).")
  private @Nullable Double quality;

  @Option(
      names = "--bytes",
      converter = ByteCount.Converter.class,
      paramLabel = "N",
      description = "A ceiling on the whole file, such as 2000 or 2k.")
  private @Nullable ByteCount bytes;

  @Option(names = "--bpp", paramLabel = "X", description = "A ceiling in bits for each pixel.")
  private @Nullable Double bitsPerPixel;

  @Option(names = "--psnr", paramLabel = "DB", description = "The smallest file with this PSNR.")
  private @Nullable Double psnr;

  @Option(
      names = "--score",
      paramLabel = "N",
      description =
          "The smallest file with this SSIMULACRA 2 score: 50 is medium, 70 high, 90 visually lossless.")
  private @Nullable Double score;

  @Option(
      names = "--tune",
      paramLabel = "perceptual|psnr",
      description =
          "Encode for the eye (the default) or for PSNR, which --psnr and quality 100 imply.")
  private Tune tune = Tune.PERCEPTUAL;

  @Option(
      names = "--format-version",
      paramLabel = "1|2|3",
      description = "The newest format to use; 1 suits older decoders (default: ${DEFAULT-VALUE}).")
  private int formatVersion = EncodeOptions.DEFAULT.formatVersion();

  @Option(
      names = "--effort",
      paramLabel = "1..9",
      description = "From fastest to smallest (default: ${DEFAULT-VALUE}).")
  private int effort = EncodeOptions.DEFAULT.effort();

  @Option(names = "--no-maps", description = "A pyramid without maps: larger, faster to decode.")
  private boolean noMaps;

  @Option(
      names = "--model",
      paramLabel = "pyramid|collage|auto",
      description = "Wavelets and maps (the default), maps alone, or the better for each picture.")
  private Model model = Model.PYRAMID;

  @Mixin private CollageFlags collage;

  @Mixin private ResizeFlags resize;

  /** Throws an {@link IllegalArgumentException} if no picture could satisfy them. */
  public PhotoEncoding toEncoding() {
    return new PhotoEncoding(toOptions(), resize.toResize());
  }

  private EncodeOptions toOptions() {
    EncodeOptions options =
        EncodeOptions.DEFAULT
            .withTarget(target())
            .withEffort(effort)
            .withTune(tune)
            .withFormatVersion(formatVersion);
    if (model == Model.AUTO) {
      return options
          .withMaps(!noMaps)
          .withCollage(collage.toOptions(formatVersion))
          .withAutoModel(true);
    }
    if (model == Model.PYRAMID) {
      if (collage.anyGiven()) {
        throw new IllegalArgumentException("the collage options need --model collage");
      }
      return options.withMaps(!noMaps);
    }
    if (noMaps) {
      throw new IllegalArgumentException(
          "--no-maps does not go with --model collage, which is only maps");
    }
    return options.withCollage(collage.toOptions(formatVersion));
  }

  private Target target() {
    List<Target> targets = new ArrayList<>();
    if (quality != null) {
      targets.add(Target.quality(quality));
    }
    if (bytes != null) {
      targets.add(Target.bytes(bytes.value()));
    }
    if (bitsPerPixel != null) {
      targets.add(Target.bitsPerPixel(bitsPerPixel));
    }
    if (psnr != null) {
      targets.add(Target.psnr(psnr));
    }
    if (score != null) {
      targets.add(Target.score(score));
    }
    if (targets.size() > 1) {
      throw new IllegalArgumentException(
          "give only one of --quality, --bytes, --bpp, --psnr and --score");
    }
    return targets.isEmpty() ? EncodeOptions.DEFAULT.target() : targets.get(0);
  }
}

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
    GRAPHIC,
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

  @Option(names = "--lossless", description = "Keep every visible pixel and every alpha exact.")
  private boolean lossless;

  @Option(
      names = "--tune",
      paramLabel = "perceptual|psnr",
      description =
          "Encode for the eye (the default) or for PSNR, which --psnr and quality 100 imply.")
  private Tune tune = Tune.PERCEPTUAL;

  @Option(
      names = "--format-version",
      paramLabel = "1|2|3",
      description = "The newest format to use (default: 2, or 3 with the flags that need it).")
  private @Nullable Integer formatVersion;

  @Option(
      names = "--workspace",
      converter = ByteCount.Converter.class,
      paramLabel = "N",
      description = "The most memory that decoding at full size may take, such as 32k.")
  private @Nullable ByteCount workspace;

  @Option(
      names = "--tiles",
      description =
          "Cut the picture into tiles, so that a crop costs only those it touches. Implies format 3.")
  private boolean tiles;

  @Option(
      names = "--effort",
      paramLabel = "1..9",
      description = "From fastest to smallest (default: ${DEFAULT-VALUE}).")
  private int effort = EncodeOptions.DEFAULT.effort();

  @Option(names = "--no-maps", description = "A pyramid without maps: larger, faster to decode.")
  private boolean noMaps;

  @Option(
      names = "--model",
      paramLabel = "pyramid|graphic|collage|auto",
      description =
          "For photos (the default), for text and icons, maps alone, or what suits each picture.")
  private @Nullable Model model;

  @Mixin private CollageFlags collage;

  @Mixin private ResizeFlags resize;

  /** Throws an {@link IllegalArgumentException} if no picture could satisfy them. */
  public PhotoEncoding toEncoding() {
    return new PhotoEncoding(toOptions(), resize.toResize());
  }

  private EncodeOptions toOptions() {
    Model chosen = model != null ? model : lossless ? Model.GRAPHIC : Model.PYRAMID;
    checkModel(chosen);
    EncodeOptions options =
        EncodeOptions.DEFAULT
            .withTarget(target())
            .withEffort(effort)
            .withTune(tune)
            .withMaps(!noMaps)
            .withTiles(tiles)
            .withLossless(lossless)
            .withGraphic(chosen == Model.GRAPHIC)
            .withAutoModel(chosen == Model.AUTO);
    if (workspace != null) {
      options = options.withWorkspace(workspace.value());
    }
    if (formatVersion != null) {
      options = options.withFormatVersion(formatVersion);
    }
    if ((lossless || chosen == Model.GRAPHIC) && options.formatVersion() < 3) {
      throw new IllegalArgumentException(
          (lossless ? "--lossless" : "--model graphic")
              + " needs format 3, so it does not go with --format-version "
              + formatVersion);
    }
    if (tiles && (options.formatVersion() < 3 || chosen == Model.COLLAGE)) {
      throw new IllegalArgumentException(
          "--tiles needs format 3, and does not go with --model collage");
    }
    return chosen == Model.COLLAGE || collage.anyGiven()
        ? options.withCollage(collage.toOptions(options.formatVersion()))
        : options;
  }

  private void checkModel(Model chosen) {
    if (lossless && (chosen == Model.PYRAMID || chosen == Model.COLLAGE)) {
      throw new IllegalArgumentException(
          "only a graphic is lossless, so --lossless goes with no other --model");
    }
    if (collage.anyGiven() && (chosen == Model.PYRAMID || chosen == Model.GRAPHIC)) {
      throw new IllegalArgumentException("the collage options need --model collage");
    }
    if (noMaps && chosen == Model.COLLAGE) {
      throw new IllegalArgumentException(
          "--no-maps does not go with --model collage, which is only maps");
    }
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
    if (lossless && !targets.isEmpty()) {
      throw new IllegalArgumentException(
          "--lossless leaves no room for --quality, --bytes, --bpp, --psnr or --score");
    }
    return targets.isEmpty() ? EncodeOptions.DEFAULT.target() : targets.get(0);
  }
}

package dev.frond.encoder.rules;

import dev.frond.decoder.Frond;
import dev.frond.decoder.Kind;
import dev.frond.decoder.Limits;
import dev.frond.decoder.View;
import dev.frond.encoder.CollageOptions;
import dev.frond.encoder.CollageOptions.Search;
import dev.frond.encoder.Comparison;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.FrondReport;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Resize;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Encodes one picture, and says where the result is not what was asked for. */
public record PhotoEncoding(EncodeOptions options, Resize resize) {
  /** The share of a ceiling that a file fills, if the picture allows. */
  private static final double FULL_ENOUGH = 0.97;

  /** A placeholder may lack so many, though they are over 3 % of it. */
  private static final int NEGLIGIBLE_BYTES = 3;

  /** In dB. A collage this good is no disappointment at any quality. */
  private static final double GOOD_PSNR = 40;

  /** In dB: twice the RMS error. */
  private static final double FAR_SHORT = 6;

  /** An exhaustive search of more pixels than these takes many minutes. */
  private static final int MANY_TO_SEARCH = 1 << 19;

  public EncodedPhoto encode(PictureFile source, Consumer<String> warnings) throws IOException {
    Size size = sizeOf(source);
    if (options.usesTiles(size.width(), size.height())) {
      byte[] tiled = FrondEncoder.encode(source.rows(resize), options);
      checkFilling(warnings, size, tiled);
      checkWorkspace(warnings, tiled, size);
      return new EncodedPhoto(tiled, size, Map.of());
    }
    Picture picture = source.picture(resize);
    checkSearch(warnings, size);
    byte[] file = FrondEncoder.encode(picture, options);
    boolean collage = Frond.open(file).kind() == Kind.COLLAGE;
    Map<String, Double> errors = collage ? FrondReport.of(file).errors(picture) : Map.of();
    if (collage && !options.autoModel()) {
      checkQuality(warnings, picture, Objects.requireNonNull(errors.get("psnr")));
    }
    if (collage) {
      checkWork(warnings, file, size);
    }
    checkFilling(warnings, size, file);
    AutoAdvice.of(picture, options, file.length, source.fileBytes()).ifPresent(warnings);
    return new EncodedPhoto(file, size, errors);
  }

  /** Returns this encoding with up to so many threads for a tiled picture. */
  public PhotoEncoding onThreads(int threads) {
    return new PhotoEncoding(options.withThreads(threads), resize);
  }

  /** Returns the size that a picture gets, or fails if that is too large to encode. */
  public Size sizeOf(PictureFile source) throws IOException {
    Size size = resize.sizeOf(source.size());
    int side = Math.max(size.width(), size.height());
    boolean tiled = options.usesTiles(size.width(), size.height());
    int limit = tiled ? FrondEncoder.MAX_TILED_SIDE : FrondEncoder.MAX_SIDE;
    if (side > limit) {
      String hint = side > FrondEncoder.MAX_TILED_SIDE ? "" : ", or add --tiles";
      throw new IOException(
          size + " is over the limit of " + limit + " a side; shrink it with --fit" + hint);
    }
    return size;
  }

  private void checkSearch(Consumer<String> warnings, Size size) {
    if (size.pixels() > MANY_TO_SEARCH
        && options.collage().filter(collage -> collage.search() == Search.EXHAUSTIVE).isPresent()) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "an exhaustive search of %s takes about %.0f times as long as one of 512x512;"
                  + " --fit or --search full is quicker",
              size,
              Math.pow(size.pixels() / (512.0 * 512), 2)));
    }
  }

  /** Maps alone cannot draw every picture. A quick pyramid shows what the quality stands for. */
  private void checkQuality(Consumer<String> warnings, Picture picture, double psnr)
      throws IOException {
    if (options.target().unit() != Target.Unit.QUALITY || psnr >= GOOD_PSNR) {
      return;
    }
    EncodeOptions quick = EncodeOptions.DEFAULT.withTarget(options.target()).withEffort(1);
    Picture pyramid = Picture.decode(FrondEncoder.encode(picture, quick));
    double expected = Math.min(GOOD_PSNR + FAR_SHORT, Comparison.of(picture, pyramid).psnr());
    if (psnr < expected - FAR_SHORT) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "the collage reaches only %.1f dB, far short of quality %.0f;"
                  + " --model pyramid reaches about %.0f dB or more",
              psnr,
              options.target().value(),
              expected));
    }
  }

  /** A basis of large blocks can make even a small picture more work than browsers accept. */
  private void checkWork(Consumer<String> warnings, byte[] file, Size size) throws IOException {
    if (options.collage().orElse(CollageOptions.DEFAULT).blockSize() > 8
        && Frond.open(file).plan(View.of(size.width(), size.height())).workBound()
            > Limits.UNTRUSTED.work()) {
      warnings.accept(
          "browsers and other decoders with Limits.UNTRUSTED will refuse this file as too much"
              + " work; a lower quality or --block-size takes less");
    }
  }

  private void checkWorkspace(Consumer<String> warnings, byte[] tiled, Size size)
      throws IOException {
    if (options.workspace().isEmpty()) {
      return;
    }
    // The workspace follows the width, and stops growing after three rows of tiles.
    int rows = Math.min(size.height(), Limits.DEFAULT.outputPixels() / size.width());
    View view = View.of(size.width(), rows).crop(0, 0, size.width(), rows);
    long whole = Frond.open(tiled).plan(view).workspaceBytes();
    if (whole > options.workspace().getAsLong()) {
      warnings.accept(
          "only crops of about a tile fit the workspace; the full width takes " + whole + " bytes");
    }
  }

  /** A graphic that stays under its ceiling is exact, or its size moves in jumps. */
  private void checkFilling(Consumer<String> warnings, Size size, byte[] file) throws IOException {
    if (Frond.open(file).kind() == Kind.GRAPHIC) {
      return;
    }
    int bytes = file.length;
    Target target = options.target();
    long ceiling =
        switch (target.unit()) {
          case BYTES -> (long) target.value();
          case BITS_PER_PIXEL -> (long) (target.value() * (double) size.pixels() / 8);
          default -> bytes;
        };
    if (bytes < FULL_ENOUGH * (double) ceiling && ceiling - bytes > NEGLIGIBLE_BYTES) {
      warnings.accept("cannot fill " + ceiling + " bytes; the best file takes " + bytes);
    }
  }
}

package dev.frond.encoder.cli.picture;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.encoder.Previews;
import dev.frond.encoder.cli.batch.Conversion;
import dev.frond.encoder.cli.batch.Outcome;
import dev.frond.encoder.cli.files.FileType;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.EarlierOutput;
import dev.frond.encoder.rules.EncodedPhoto;
import dev.frond.encoder.rules.FileTimes;
import dev.frond.encoder.rules.PhotoEncoding;
import dev.frond.encoder.rules.Skip;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Encodes one picture into its output, and describes the result. */
record PhotoConversion(PhotoEncoding encoding, boolean placeholder) implements Conversion {
  @Override
  public Outcome convert(InputFile input, OutputFile output) throws IOException {
    output.checked().checkedFor(FileType.FROND);
    Optional<FileTimes> whenRead = times(input);
    EncodedPhoto photo = encoding.encode(input.openPicture(), input::warn);
    Map<String, Object> facts = facts(photo.file());
    facts.putAll(photo.errors());
    output.write(photo.file());
    // Any later change shows in the times of the two files.
    if (!times(input).equals(whenRead)
        && !output.isStandardOutput()
        && Files.isRegularFile(output.path())) {
      EarlierOutput.outdate(output.path());
      input.warn("it changed while it was being encoded; the next --update encodes it again");
    }
    return new Outcome.Done(words(photo.size(), photo.file().length, photo.errors()), facts);
  }

  /** Describes an output that is left as it is, so that every run gives a gallery all its facts. */
  Outcome upToDate(OutputFile output) throws IOException {
    return new Outcome.Skipped(Skip.UP_TO_DATE, facts(Files.readAllBytes(output.path())));
  }

  private static Optional<FileTimes> times(InputFile input) throws IOException {
    boolean isFile = !input.isPipe() && Files.isRegularFile(input.path());
    return isFile ? Optional.of(FileTimes.of(input.path())) : Optional.empty();
  }

  private Map<String, Object> facts(byte[] file) throws IOException {
    FrondFile header = Frond.open(file);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("width", header.width());
    facts.put("height", header.height());
    facts.put("bytes", file.length);
    facts.put("bitsPerPixel", 8.0 * file.length / ((double) header.width() * header.height()));
    if (placeholder) {
      facts.put("placeholder", Base64.getEncoder().encodeToString(Previews.placeholder(file)));
    }
    return facts;
  }

  private static String words(Size size, int bytes, Map<String, Double> errors) {
    double rate = 8.0 * bytes / (double) size.pixels();
    String words = String.format(Locale.ROOT, "%s, %d bytes, %.3f bpp", size, bytes, rate);
    if (!errors.isEmpty()) {
      words +=
          String.format(
              Locale.ROOT,
              ", %.2f dB; RMS in luma: collage error %.2f, real error %.2f, %s",
              errors.get("psnr"),
              errors.get("collageError"),
              errors.get("realError"),
              describeBound(Objects.requireNonNull(errors.get("collageBound"))));
    }
    return words;
  }

  private static String describeBound(double bound) {
    return Double.isFinite(bound)
        ? String.format(Locale.ROOT, "collage bound %.2f", bound)
        : "no collage bound (the maps are not proven to contract)";
  }
}

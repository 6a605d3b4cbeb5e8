package dev.frond.encoder.cli.picture;

import dev.frond.encoder.cli.batch.Conversion;
import dev.frond.encoder.cli.batch.Outcome;
import dev.frond.encoder.cli.files.FileType;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFile;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.EncodedPhoto;
import dev.frond.encoder.rules.PhotoEncoding;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Encodes one picture into its output, and describes the result. */
record PhotoConversion(PhotoEncoding encoding) implements Conversion {
  @Override
  public Outcome convert(InputFile input, OutputFile output) throws IOException {
    output.checked().checkedFor(FileType.FROND);
    EncodedPhoto photo = encoding.encode(input.openPicture(), input::warn);
    output.write(photo.file());
    return describe(photo.size(), photo.file().length, photo.errors());
  }

  private static Outcome describe(Size size, int bytes, Map<String, Double> errors) {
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
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("width", size.width());
    facts.put("height", size.height());
    facts.put("bytes", bytes);
    facts.put("bitsPerPixel", rate);
    facts.putAll(errors);
    return new Outcome.Done(words, facts);
  }

  private static String describeBound(double bound) {
    return Double.isFinite(bound)
        ? String.format(Locale.ROOT, "collage bound %.2f", bound)
        : "no collage bound (the maps are not proven to contract)";
  }
}

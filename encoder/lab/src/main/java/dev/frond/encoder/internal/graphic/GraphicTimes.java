package dev.frond.encoder.internal.graphic;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Corpus;
import dev.frond.encoder.internal.Shell;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints the graphic's times on a folder of PNG files as ratios: lossless against libwebp, and the
 * automatic model against the default. Each is the best of some rounds, without reading any file.
 */
public final class GraphicTimes {
  private static final EncodeOptions LOSSLESS = EncodeOptions.DEFAULT.withLossless(true);
  private static final Pattern SECONDS =
      Pattern.compile("Time to (?:en|de)code picture: ([\\d.]+)s");

  private GraphicTimes() {}

  private interface Job {
    Object run() throws IOException;
  }

  /** Takes the folder, and {@code decoding} or {@code encoding}. */
  public static void main(String[] args) throws IOException {
    List<Path> files = Corpus.files(Path.of(args[0]));
    if (args[1].equals("decoding")) {
      decoding(files);
    } else {
      encoding(files);
    }
  }

  private static void decoding(List<Path> files) throws IOException {
    double frond = 0;
    double webp = 0;
    for (Path png : files) {
      byte[] file = FrondEncoder.encode(PictureFile.read(png), LOSSLESS);
      frond += seconds(20, () -> Picture.decode(file));
      LosslessPeer.stage(png);
      webp +=
          peerSeconds(
              "cwebp -quiet -lossless in.png -o timed; for i in 1 2 3 4 5; do dwebp -v timed; done");
    }
    System.out.printf(Locale.ROOT, "Decoding over dwebp: %.2f%n", frond / webp);
  }

  private static void encoding(List<Path> files) throws IOException {
    double lossless = 0;
    double webp = 0;
    double auto = 0;
    double plain = 0;
    for (Path png : files) {
      Picture picture = PictureFile.read(png);
      lossless += seconds(4, () -> FrondEncoder.encode(picture, LOSSLESS));
      auto +=
          seconds(2, () -> FrondEncoder.encode(picture, EncodeOptions.DEFAULT.withAutoModel(true)));
      plain += seconds(2, () -> FrondEncoder.encode(picture, EncodeOptions.DEFAULT));
      LosslessPeer.stage(png);
      webp += peerSeconds("cwebp -v -lossless in.png -o timed");
    }
    System.out.printf(
        Locale.ROOT, "Lossless encoding over cwebp -lossless: %.2f%n", lossless / webp);
    System.out.printf(Locale.ROOT, "--model auto over the default: %.2f%n", auto / plain);
  }

  private static double seconds(int rounds, Job job) throws IOException {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      job.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e9;
  }

  /** Returns the least time that a line's programs report of themselves. */
  private static double peerSeconds(String line) throws IOException {
    Matcher times = SECONDS.matcher(Shell.run(line, LosslessPeer.FOLDER));
    return times
        .results()
        .mapToDouble(time -> Double.parseDouble(time.group(1)))
        .min()
        .orElseThrow();
  }
}

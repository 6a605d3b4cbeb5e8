package dev.frond.encoder.internal.tile;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.metric.Ssimulacra2;
import dev.frond.encoder.io.ParallelDecoder;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.LongSummaryStatistics;

/** Prints the figures of docs/tiles.md, for a photo that it mirrors out to 4000x3000. */
public final class TileFigures {
  private static final int WIDTH = 4000;
  private static final int HEIGHT = 3000;
  private static final int CROP = 512;

  /** Crops are tried this far apart, which is near enough to meet the worst of each tile. */
  private static final int STRIDE = 32;

  private static final int ROUNDS = 8;

  private TileFigures() {}

  /** Takes a photo and a quality. */
  public static void main(String[] args) throws IOException {
    Picture photo = mirrored(PictureFile.read(Path.of(args[0])));
    double quality = Double.parseDouble(args[1]);
    EncodeOptions options = EncodeOptions.DEFAULT.withTarget(Target.quality(quality));
    byte[] plain = FrondEncoder.encode(photo, options);
    byte[] tiled = FrondEncoder.encode(photo, options.withTiles(true));
    byte[] other = FrondEncoder.encode(photo, options.withTarget(Target.quality(quality - 5)));

    Ssimulacra2 metric = new Ssimulacra2(photo);
    Picture shown = Picture.decode(tiled);
    Picture plainShown = Picture.decode(plain);
    double score = metric.score(plainShown);
    double perPoint =
        Math.log((double) plain.length / other.length)
            / (score - metric.score(Picture.decode(other)));
    double equal = plain.length * Math.exp(perPoint * (metric.score(shown) - score));
    print("Bytes at equal score, over untiled", "%.3f", tiled.length / equal);

    View thumbnail = View.of(256, 192);
    print(
        "Bytes read for a view of 256 pixels, over untiled",
        "%.3f",
        (double) plan(tiled, thumbnail).bytesRead() / plan(plain, thumbnail).bytesRead());
    int side = TileSizes.pyramid(WIDTH, HEIGHT).across.side;
    print(
        "Jump of the error between tiles, over untiled",
        "%.2f",
        jump(photo, shown, side) / jump(photo, plainShown, side));
    printCrops(Frond.open(tiled));
    printTimes(plan(plain, View.of(WIDTH, HEIGHT)), plan(tiled, View.of(WIDTH, HEIGHT)));
  }

  private static Picture mirrored(Picture photo) {
    int[] argb = new int[WIDTH * HEIGHT];
    Arrays.setAll(
        argb,
        i ->
            photo
                .argb()[
                fold(i / WIDTH, photo.height()) * photo.width() + fold(i % WIDTH, photo.width())]);
    return Picture.ofArgb(WIDTH, HEIGHT, argb);
  }

  private static int fold(int at, int length) {
    return Math.min(at % (2 * length), 2 * length - 1 - at % (2 * length));
  }

  /** Sums how much green's error changes from the last column of each tile to the next one. */
  private static double jump(Picture original, Picture copy, int side) {
    double sum = 0;
    for (int y = 0; y < HEIGHT; y++) {
      for (int at = y * WIDTH + side; at < (y + 1) * WIDTH; at += side) {
        sum += Math.abs(rise(copy.argb(), at) - rise(original.argb(), at));
      }
    }
    return sum;
  }

  private static int rise(int[] argb, int at) {
    return (argb[at] >> 8 & 0xFF) - (argb[at - 1] >> 8 & 0xFF);
  }

  private static void printCrops(FrondFile file) throws FrondException {
    LongSummaryStatistics work = new LongSummaryStatistics();
    LongSummaryStatistics bytes = new LongSummaryStatistics();
    LongSummaryStatistics workspace = new LongSummaryStatistics();
    for (int y = STRIDE - 1; y + CROP <= HEIGHT; y += STRIDE) {
      for (int x = 1; x + CROP <= WIDTH; x += 2 * STRIDE) {
        Plan plan = file.plan(View.of(CROP, CROP).crop(x, y, CROP, CROP));
        work.accept(plan.workBound());
        bytes.accept(plan.bytesRead());
        workspace.accept(plan.workspaceBytes());
      }
    }
    printRange(
        "Work of a 512x512 crop, over the whole's",
        work,
        (double) file.plan(View.of(WIDTH, HEIGHT)).workBound());
    printRange("Bytes that it reads, over the file's", bytes, file.sizeBytes());
    printRange("Its workspace in KB", workspace, 1000);
  }

  /** Compares the best of several turns each. */
  private static void printTimes(Plan plain, Plan tiled) throws FrondException {
    long[] best = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE};
    for (int turn = 0; turn < best.length * ROUNDS; turn++) {
      int which = turn % best.length;
      long start = System.nanoTime();
      if (which == 2) {
        ParallelDecoder.decode(tiled, 2, (y, argb) -> true);
      } else {
        (which == 0 ? plain : tiled).decode(new Workspace(), (y, argb) -> true);
      }
      best[which] = Math.min(best[which], System.nanoTime() - start);
    }
    print("Whole decode on one thread, over untiled", "%.2f", (double) best[1] / best[0]);
    print("Whole decode on two threads, over one", "%.2f", (double) best[2] / best[1]);
  }

  private static Plan plan(byte[] file, View view) throws FrondException {
    return Frond.open(file).plan(view);
  }

  private static void printRange(String what, LongSummaryStatistics values, double unit) {
    print(what + ", mean", "%.3f", values.getAverage() / unit);
    print(what + ", most", "%.3f", (double) values.getMax() / unit);
  }

  private static void print(String what, String format, double value) {
    System.out.printf(Locale.ROOT, "%-52s " + format + "%n", what, value);
  }
}

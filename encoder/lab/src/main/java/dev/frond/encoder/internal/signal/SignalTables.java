package dev.frond.encoder.internal.signal;

import dev.frond.encoder.Picture;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.signal.EncodedSignal;
import dev.frond.encoder.signal.ScanLine;
import dev.frond.encoder.signal.SignalEncoder;
import dev.frond.encoder.signal.SignalMethod;
import dev.frond.encoder.signal.SignalMethod.Domain;
import dev.frond.encoder.signal.SignalMethod.Ends;
import dev.frond.encoder.signal.SignalMethod.MapType;
import dev.frond.encoder.signal.SignalMethod.Points;
import dev.frond.encoder.signal.SignalTarget;
import dev.frond.encoder.signal.TableOptions;
import dev.frond.encoder.signal.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Prints the tables of docs/signals.md and docs/papers.md: {@code traces [CSV...]}, {@code rows
 * PICTURE...} or {@code hidden PICTURE...}.
 */
public final class SignalTables {
  private static final int[] BUDGETS = {200, 500, 1500};
  private static final int TRACE_SAMPLES = 8000;
  private static final int ROW_SAMPLES = 256;
  private static final int ROWS_PER_PICTURE = 4;

  private SignalTables() {}

  /** The means over all rows, each with two, three and four maps. */
  private record Score(double snr, double bytes) {}

  /** Takes the table's name, and its files. */
  public static void main(String[] args) throws IOException {
    List<Path> files = Arrays.stream(args).skip(1).map(Path::of).toList();
    switch (args.length == 0 ? "" : args[0]) {
      case "traces" -> printTraces(files);
      case "rows" -> printMethods(rows(files));
      case "hidden" -> new HiddenTable(rows(files)).print();
      default ->
          throw new IllegalArgumentException(
              "give traces [CSV...], rows PICTURE... or hidden PICTURE...");
    }
  }

  private static void printTraces(List<Path> files) throws IOException {
    print("| Trace | 200 bytes | 500 bytes | 1500 bytes |%n|---|---|---|---|%n");
    List<Double> gains = new ArrayList<>();
    for (Path file : files) {
      double[] samples =
          TimeSeries.read(Files.readAllBytes(file), TableOptions.DEFAULT, System.err::println)
              .samples();
      gains.addAll(printTrace(file.getFileName().toString(), samples));
    }
    for (Trace trace : Trace.values()) {
      gains.addAll(printTrace(trace.label(), trace.samples(TRACE_SAMPLES)));
    }
    gains.sort(null);
    long behind = gains.stream().filter(gain -> gain < 0).count();
    print(
        "%nMedian gain %.2f dB; behind in %d of %d%n",
        gains.get(gains.size() / 2), behind, gains.size());
  }

  /** Prints each SNR with the transform coder's in brackets, and returns the differences. */
  private static List<Double> printTrace(String name, double[] samples) throws IOException {
    print("| %s |", name);
    double[] peer = TransformCoder.bestSnrs(samples, BUDGETS);
    List<Double> gains = new ArrayList<>();
    for (int i = 0; i < BUDGETS.length; i++) {
      double snr = SignalEncoder.encode(samples, SignalTarget.bytes(BUDGETS[i])).snr();
      print(" %.1f (%.1f) |", snr, peer[i]);
      gains.add(snr - peer[i]);
    }
    print("%n");
    return gains;
  }

  private static List<double[]> rows(List<Path> files) throws IOException {
    List<double[]> rows = new ArrayList<>();
    for (Path file : files) {
      Picture picture = PictureFile.open(file, System.err::println).picture();
      int count = Math.min(ROW_SAMPLES, picture.width());
      for (int i = 1; i <= ROWS_PER_PICTURE; i++) {
        int y = picture.height() * i / (ROWS_PER_PICTURE + 1);
        int from = (picture.width() - count) / 2;
        rows.add(Arrays.copyOfRange(ScanLine.luma(picture, y), from, from + count));
      }
    }
    return rows;
  }

  private static void printMethods(List<double[]> rows) throws IOException {
    Score fixed = score(rows, method(Points.OPTIMAL, MapType.AFFINE, Ends.FIXED));
    Score relaxed = score(rows, method(Points.OPTIMAL, MapType.AFFINE, Ends.RELAXED));
    print("Affine maps with fixed ends: %.2f dB in %.0f bytes%n%n", fixed.snr, fixed.bytes);
    print("| Type | Ends | Domain | Gain | Over relaxed affine | Bytes |%n");
    print("|---|---|---|---|---|---|%n");
    List<SignalMethod> methods = new ArrayList<>();
    methods.add(method(Points.OPTIMAL, MapType.QUADRATIC, Ends.FIXED));
    methods.add(method(Points.OPTIMAL, MapType.FULL_QUADRATIC, Ends.FIXED));
    for (MapType type : MapType.values()) {
      methods.add(method(Points.OPTIMAL, type, Ends.RELAXED));
    }
    methods.add(new SignalMethod(Points.OPTIMAL, MapType.AFFINE, Ends.RELAXED, Domain.PIECEWISE));
    for (SignalMethod method : methods) {
      Score score = score(rows, method);
      print("| %s | %s | %s |", name(method.type()), name(method.ends()), name(method.domain()));
      print(" %.2f | %.2f |", score.snr - fixed.snr, score.snr - relaxed.snr);
      print(" %.0f |%n", score.bytes);
    }
    print("%n| Points | Loss against optimal points |%n|---|---|%n");
    for (Points points : List.of(Points.GREEDY, Points.GEOMETRIC, Points.FIXED_POINT)) {
      Score score = score(rows, method(points, MapType.AFFINE, Ends.RELAXED));
      print("| %s | %.2f |%n", name(points), relaxed.snr - score.snr);
    }
    printBounds(encode(rows, method(Points.OPTIMAL, MapType.AFFINE, Ends.RELAXED)));
  }

  private static void printBounds(List<EncodedSignal> signals) {
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    for (EncodedSignal signal : signals) {
      signal.collageBound().ifPresent(bound -> ratios.addValue(bound / signal.largestError()));
    }
    print(
        "%nCollage bound over largest error, in %d of %d: least %.2f, median %.2f, most %.2f%n",
        ratios.getN(), signals.size(), ratios.getMin(), ratios.getPercentile(50), ratios.getMax());
  }

  private static List<EncodedSignal> encode(List<double[]> rows, SignalMethod method)
      throws IOException {
    List<EncodedSignal> signals = new ArrayList<>();
    for (double[] row : rows) {
      for (int maps = 2; maps <= 4; maps++) {
        signals.add(SignalEncoder.encode(row, SignalTarget.maps(maps), method));
      }
    }
    return signals;
  }

  private static Score score(List<double[]> rows, SignalMethod method) throws IOException {
    List<EncodedSignal> signals = encode(rows, method);
    return new Score(
        signals.stream().mapToDouble(EncodedSignal::snr).average().orElseThrow(),
        signals.stream().mapToInt(signal -> signal.bytes().length).average().orElseThrow());
  }

  private static SignalMethod method(Points points, MapType type, Ends ends) {
    return new SignalMethod(points, type, ends, Domain.WHOLE);
  }

  static String name(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}

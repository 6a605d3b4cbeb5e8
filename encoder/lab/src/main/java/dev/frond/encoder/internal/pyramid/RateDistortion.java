package dev.frond.encoder.internal.pyramid;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.Tune;
import dev.frond.encoder.internal.Corpus;
import dev.frond.encoder.internal.metric.Ssimulacra2;
import dev.frond.encoder.internal.pyramid.Curve.Metric;
import dev.frond.encoder.io.PictureFile;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Prints Frond's bytes at equal quality against its peers and itself without maps, and plots. */
public final class RateDistortion {
  private static final String FROND = "Frond";
  private static final Color[] COLOURS = {
    new Color(0x1B7F3B), new Color(0x8FCB9B), Color.GRAY, new Color(0x2B6CB0), new Color(0xC05621)
  };

  private final double[] rates;
  private final Tune tune;

  /** What the tune aims for, and the plot shows. */
  private final Metric aim;

  /** For each picture, the curves of each codec's variants. */
  private final List<Map<String, List<Curve>>> pictures;

  private RateDistortion(Path folder, double[] rates, Tune tune) throws IOException {
    this.tune = tune;
    aim = tune == Tune.PSNR ? Metric.PSNR : Metric.SCORE;
    this.rates = rates;
    pictures = Corpus.files(folder).parallelStream().map(this::curves).toList();
  }

  /**
   * Takes a folder of opaque PNG files, rising rates such as 0.15,0.3,0.6,1.2, the plot and the
   * tune.
   */
  public static void main(String[] args) throws IOException {
    double[] rates = Arrays.stream(args[1].split(",")).mapToDouble(Double::parseDouble).toArray();
    RateDistortion results =
        new RateDistortion(Path.of(args[0]), rates, Tune.valueOf(args[3].toUpperCase(Locale.ROOT)));
    results.printTable();
    results.plot(new File(args[2]));
  }

  private Map<String, List<Curve>> curves(Path png) {
    try {
      Picture original = PictureFile.read(png);
      Ssimulacra2 scorer = new Ssimulacra2(original);
      Map<String, List<Curve>> curves = new LinkedHashMap<>();
      curves.put(FROND, List.of(frond(original, scorer, true)));
      curves.put("Frond, no maps", List.of(frond(original, scorer, false)));
      for (Peer peer : List.of(Peer.JPEG, Peer.WEBP, Peer.AVIF)) {
        for (String variant : peer.variants(tune)) {
          Curve curve = new Curve();
          for (int quality : peer.qualities()) {
            Peer.Coded coded = peer.code(png, variant, quality);
            curve.add(original, scorer, coded.file().length, coded.picture());
          }
          curves.computeIfAbsent(peer.name(), name -> new ArrayList<>()).add(curve);
        }
      }
      return curves;
    } catch (IOException e) {
      throw new UncheckedIOException(png + ": " + e.getMessage(), e);
    }
  }

  private Curve frond(Picture original, Ssimulacra2 scorer, boolean maps) throws IOException {
    Curve curve = new Curve();
    for (double rate : rates) {
      EncodeOptions options = EncodeOptions.DEFAULT.withTarget(Target.bitsPerPixel(rate));
      byte[] file = FrondEncoder.encode(original, options.withMaps(maps).withTune(tune));
      curve.add(original, scorer, file.length, Picture.decode(file));
    }
    return curve;
  }

  private void printTable() {
    System.out.println("| Against | PSNR | SSIM | Score | Worst picture |\n|---|---|---|---|---|");
    for (String codec : pictures.get(0).keySet().stream().skip(1).toList()) {
      System.out.print("| " + codec);
      for (Metric metric : Metric.values()) {
        double mean = Arrays.stream(deltas(codec, metric)).average().orElseThrow();
        System.out.printf(Locale.ROOT, " | %+.1f %%", mean);
      }
      double worst = Arrays.stream(deltas(codec, aim)).max().orElseThrow();
      System.out.printf(Locale.ROOT, " | %+.1f %% |%n", worst);
    }
  }

  /** Returns each picture's delta rate against the variant that serves it best. */
  private double[] deltas(String codec, Metric metric) {
    return pictures.stream()
        .mapToDouble(
            curves ->
                curves.get(codec).stream()
                    .mapToDouble(curve -> curves.get(FROND).get(0).bytesAgainst(curve, metric))
                    .max()
                    .orElseThrow())
        .toArray();
  }

  /** Plots the mean quality at each rate that a codec reaches on every picture. */
  private void plot(File file) throws IOException {
    XYSeriesCollection lines = new XYSeriesCollection();
    for (String codec : pictures.get(0).keySet()) {
      XYSeries line = new XYSeries(codec);
      for (double rate = 1.01 * rates[0]; rate < rates[rates.length - 1]; rate *= 1.05) {
        double sum = 0;
        for (Map<String, List<Curve>> curves : pictures) {
          sum += bestQuality(curves.get(codec), rate);
        }
        if (!Double.isNaN(sum)) {
          line.add(rate, sum / pictures.size());
        }
      }
      lines.addSeries(line);
    }
    JFreeChart chart = ChartFactory.createXYLineChart(null, "bits per pixel", aim.label, lines);
    XYPlot plot = chart.getXYPlot();
    plot.setBackgroundPaint(Color.WHITE);
    plot.setDomainGridlinePaint(Color.LIGHT_GRAY);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(false);
    for (int i = 0; i < lines.getSeriesCount(); i++) {
      plot.getRenderer().setSeriesPaint(i, COLOURS[i]);
      plot.getRenderer().setSeriesStroke(i, new BasicStroke(i == 0 ? 2.5f : 1.5f));
    }
    ChartUtils.saveChartAsPNG(file, chart, 720, 480);
  }

  private double bestQuality(List<Curve> variants, double rate) {
    return variants.stream()
        .mapToDouble(curve -> curve.qualityAt(rate, aim))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}

package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.View;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Corpus;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Prints a row of bytes for each folder of PNG files: geometric means, and the worst file. */
public final class GraphicTable {
  private static final EncodeOptions LOSSLESS = EncodeOptions.DEFAULT.withLossless(true);

  /** The logs of each column's ratios. */
  private final Map<String, DoubleSummaryStatistics> columns = new LinkedHashMap<>();

  private long workspace;

  private GraphicTable() {}

  /** Takes the folders. */
  public static void main(String[] args) throws IOException {
    for (String folder : args) {
      GraphicTable table = new GraphicTable();
      for (Path png : Corpus.files(Path.of(folder))) {
        table.measure(png);
      }
      System.out.println(folder + ", largest workspace " + table.workspace);
      table.columns.forEach(
          (name, logs) ->
              System.out.printf(
                  Locale.ROOT,
                  "  %-32s %.2f (%.2f)%n",
                  name,
                  Math.exp(logs.getAverage()),
                  Math.exp(logs.getMax())));
    }
  }

  private void measure(Path png) throws IOException {
    Picture picture = PictureFile.read(png);
    double webp = (double) LosslessPeer.WEBP.bytes(png);
    byte[] exact = FrondEncoder.encode(picture, LOSSLESS);
    FrondFile file = Frond.open(exact);
    workspace =
        Math.max(workspace, file.plan(View.of(file.width(), file.height())).workspaceBytes());
    add("--lossless over PNG", exact.length / (double) LosslessPeer.PNG.bytes(png));
    add("--lossless over WebP", exact.length / webp);
    add("with --effort 7", FrondEncoder.encode(picture, LOSSLESS.withEffort(7)).length / webp);
    if (picture.width() <= 800) {
      add(
          "with --workspace 32k, to 800 wide",
          FrondEncoder.encode(picture, LOSSLESS.withWorkspace(32_000)).length / webp);
    }
    add(
        "--model graphic over WebP",
        FrondEncoder.encode(picture, EncodeOptions.DEFAULT.withGraphic(true)).length / webp);
  }

  private void add(String column, double ratio) {
    columns.computeIfAbsent(column, name -> new DoubleSummaryStatistics()).accept(Math.log(ratio));
  }
}

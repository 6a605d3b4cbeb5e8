package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Cells;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.TrainedTables;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Corpus;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints the decoder's {@code TrainedNumbers.java}, fitted to a folder of opaque photos. Those
 * numbers are part of the format: new ones need a new format version.
 */
public final class PyramidTrainer {
  private static final int ROUNDS = 6;
  private static final int FORMAT_2_ROUNDS = 3;
  private static final double BOLDNESS = 0.3;
  private static final Size THUMBNAIL = new Size(176, 176);

  /** Each picture, and then its thumbnail. */
  private final List<Picture> pictures = new ArrayList<>();

  private PyramidTrainer(Path folder) throws IOException {
    for (Path path : Corpus.files(folder)) {
      pictures.add(PictureFile.read(path));
      pictures.add(PictureFile.open(path, warning -> {}).shrunkToFit(THUMBNAIL));
    }
  }

  /** Takes the folder. */
  public static void main(String[] args) throws IOException {
    PyramidTrainer trainer = new PyramidTrainer(Path.of(args[0]));
    TrainedTables tables = TrainingRound.naive();
    for (int round = 1; round < ROUNDS; round++) {
      tables = trainer.learn(tables, 1).conclude();
    }
    embolden(tables.shiftScales);
    // The last round fits the priors alone, so that they suit the weights that go with them.
    tables = withPriors(tables, trainer.learn(tables, 1).priors(), "");
    // Format 2 shares every table, and adds the priors of its dormant groups.
    for (int round = 0; round < FORMAT_2_ROUNDS; round++) {
      tables = withPriors(tables, trainer.learn(tables, 2).priors(), "DORMANT_USED");
    }
    System.out.print(TablesSource.of(tables));
  }

  /** Takes over the runs of priors whose names end so. */
  private static TrainedTables withPriors(TrainedTables old, int[][] fitted, String ending) {
    int[][] priors = old.priors.clone();
    for (int run = 0; run < priors.length; run++) {
      priors[run] = TablesSource.RUNS.get(run).name().endsWith(ending) ? fitted[run] : priors[run];
    }
    return new TrainedTables(
        old.magnitudeWeights, old.signWeights, old.shiftScales, old.shrinkScales, priors);
  }

  /**
   * Moves the scales of each edge class toward those of the class that matches better both ways.
   * The fit sees one row ahead, and so undervalues what is carried further along an edge.
   */
  private static void embolden(int[][] scales) {
    for (int edgeClass = 0; edgeClass < Cells.EDGE_CLASSES; edgeClass++) {
      int across = Math.min(edgeClass / Cells.SLANTS / Cells.MATCHES + 1, Cells.MATCHES - 1);
      int down = Math.min(edgeClass / Cells.SLANTS % Cells.MATCHES + 1, Cells.MATCHES - 1);
      int[] own = scales[edgeClass];
      int[] cleaner =
          scales[Cells.SLANTS * (Cells.MATCHES * across + down) + edgeClass % Cells.SLANTS];
      for (int i = 0; i < own.length; i++) {
        own[i] += (int) Math.round(BOLDNESS * (cleaner[i] - own[i]));
      }
    }
  }

  private TrainingRound learn(TrainedTables tables, int version) {
    TrainingRound round = new TrainingRound(tables);
    for (int i = 0; i < pictures.size(); i++) {
      // Fine encodings have more decisions, so each of theirs counts for less.
      double fineness = 30 + i / 2 * 37 % 50;
      round.weigh(StrictMath.exp(0.03 * (50 - fineness)) * (i % 2 == 0 ? 1 : 4));
      Layout layout = SourcePyramid.layoutOf(pictures.get(i), version > 1);
      SourcePyramid source = new SourcePyramid(pictures.get(i), layout);
      float[][] luma = Planes.visible(pictures.get(i), 0);
      ErrorWeights weights =
          version == 1
              ? new PsnrWeights(luma)
              : new PerceptualWeights(luma, layout.base, PerceptualWeights.FOR_FORMAT_2);
      for (boolean maps : i % 5 == 0 ? List.of(true, false) : List.of(true)) {
        CodingTools tools =
            version == 1 ? CodingTools.forPsnr(maps) : CodingTools.forTheEye(version, maps);
        new PyramidPass(source, new OperatingPoint(fineness, 4, tools), weights, tables, round)
            .finish();
      }
    }
    return round;
  }
}

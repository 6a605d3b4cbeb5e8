package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.internal.graphic.Contexts;
import dev.frond.decoder.internal.graphic.Priors;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.internal.Corpus;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints the decoder's {@code TrainedWeights.java}, fitted to a folder of graphics. Each round
 * encodes them all, and moves every weight's start toward where the pictures took it. The weights
 * are part of the format: new ones need a new format version.
 */
public final class GraphicTrainer {
  private static final int ROUNDS = 16;
  private static final int LINE = 80;

  /**
   * A lossy pass counts for less, so that it sets little more than the weights that it alone has.
   */
  private static final double LOSSY_SHARE = 0.25;

  /** A weight that moves so far in a picture, about half a bit, was well used in it. */
  private static final double WELL_USED = 30_000;

  private final int[] starts;
  private final double[] moves;
  private final double[] uses;

  private GraphicTrainer(int count) {
    starts = new int[count];
    moves = new double[count];
    uses = new double[count];
  }

  /** Takes the folder. */
  public static void main(String[] args) throws IOException {
    List<GraphicEncoder> encoders = new ArrayList<>();
    for (Path file : Corpus.files(Path.of(args[0]))) {
      encoders.add(new GraphicEncoder(PictureFile.read(file), EncodeOptions.DEFAULT));
    }
    GraphicTrainer fullColour = new GraphicTrainer(Contexts.FULL_COLOUR);
    GraphicTrainer palette = new GraphicTrainer(Contexts.PALETTE);
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < encoders.size(); i++) {
        GraphicEncoder encoder = encoders.get(i);
        if (encoder.survey().palette().length > 0) {
          palette.watch(encoder.exactPass(), 1);
        } else {
          fullColour.watch(encoder.exactPass(), 1);
          fullColour.watch(encoder.lossyPass(35 + 20 * ((i + round) % 3)), LOSSY_SHARE);
        }
      }
      fullColour.conclude();
      palette.conclude();
    }
    System.out.printf(
        """
        package dev.frond.decoder.internal.graphic;

        /** Written by {@code GraphicTrainer}; {@link Priors} says how to read it. */
        final class TrainedWeights {
          static final String FULL_COLOUR =
              %s;

          static final String PALETTE =
              %s;

          private TrainedWeights() {}
        }
        """,
        fullColour.literal(), palette.literal());
  }

  private void watch(GraphicPass pass, double share) {
    int[] weights = pass.odds.weights();
    System.arraycopy(starts, 0, weights, 0, starts.length);
    pass.segments();
    for (int i = 0; i < starts.length; i++) {
      int move = weights[i] - starts[i];
      moves[i] += share * move;
      uses[i] += move == 0 ? 0 : share * Math.min(1, 0.3 + Math.abs(move) / WELL_USED);
    }
  }

  /** A weight that few pictures use moves less, and all shrink a little toward even odds. */
  private void conclude() {
    for (int i = 0; i < starts.length; i++) {
      starts[i] += (int) (moves[i] / (uses[i] + 0.5) - 0.01 * starts[i]);
      moves[i] = 0;
      uses[i] = 0;
    }
  }

  private String literal() {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < starts.length; i++) {
      int eighths = Math.round((float) starts[i] / (1 << Priors.SHIFT));
      char letter = (char) Math.max('#', Math.min('~', Priors.ZERO + eighths));
      text.append(i > 0 && i % LINE == 0 ? "\"\n          + \"" : "");
      text.append(letter == '\\' ? "\\\\" : letter);
    }
    return text.append('"').toString();
  }
}

package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Alpha;
import dev.frond.decoder.internal.pyramid.AlphaPredictor;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.metric.FloatPlanes;
import dev.frond.fixed.Fixed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Prints the weights of the {@link AlphaPredictor}, fitted to outlines, strands and shadows that it
 * draws itself. They are part of format 3.
 */
public final class AlphaTrainer {
  private static final int SIDE = 256;
  private static final int LEVELS = 3;
  private static final int MASKS = 48;
  private static final int ROUNDS = 5;
  private static final int ONE = 1 << AlphaPredictor.WEIGHT_BITS;

  /** How often each kind of mask is blurred: most outlines are crisp. */
  private static final int[] BLURS = {0, 0, 0, 0, 1, 3, 30, 120};

  /** A sample and the other taps, each less the first tap, so that the weights sum to one. */
  @SuppressWarnings("ArrayRecordComponent") // examples are never compared
  private record Example(int filter, double[] clues, double target, double weight) {}

  private final Random random = new Random(1);
  private final List<Example> examples = new ArrayList<>();

  private AlphaTrainer() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    AlphaTrainer trainer = new AlphaTrainer();
    for (int i = 0; i < MASKS; i++) {
      int blurs = BLURS[i % BLURS.length];
      byte[][][] levels = SourcePyramid.alphaLevels(trainer.mask(blurs), LEVELS + 1);
      for (int level = 0; level < LEVELS; level++) {
        trainer.learn(levels[level], levels[level + 1], 1 / Math.sqrt(1 + blurs));
      }
    }
    for (int filter = 0; filter < AlphaPredictor.FILTERS; filter++) {
      System.out.println(Arrays.toString(rounded(trainer.fit(filter))));
    }
  }

  /** Draws where a sum of waves is positive, or in one mask of four where it is near zero. */
  private Picture mask(int blurs) {
    double frequency = (0.03 + 0.2 * random.nextDouble()) / StrictMath.pow(1 + blurs, 0.25);
    double[] waves = random.doubles(3 * 6, -1, 1).toArray();
    boolean strands = random.nextInt(4) == 0;
    float[][] cover = new float[SIDE][SIDE];
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        double here = height(waves, frequency * x, frequency * y);
        double across = height(waves, frequency * (x + 1), frequency * y) - here;
        double down = height(waves, frequency * x, frequency * (y + 1)) - here;
        double inside = here / Math.sqrt(across * across + down * down + 1e-9);
        double depth = strands ? 1 - Math.abs(inside) : inside;
        cover[y][x] = (float) Math.max(0, Math.min(1, depth + 0.5));
      }
    }
    float[][] crisp = cover;
    boolean shadow = blurs > 10;
    boolean outlined = shadow && random.nextInt(3) > 0;
    for (int i = 0; i < blurs; i++) {
      cover = FloatPlanes.smooth(cover);
    }
    int darkest = shadow ? 100 : Alpha.OPAQUE;
    int[] argb = new int[SIDE * SIDE];
    for (int i = 0; i < argb.length; i++) {
      float shade = darkest * cover[i / SIDE][i % SIDE];
      float front = outlined ? crisp[Math.min(SIDE - 1, i / SIDE + 5)][i % SIDE] : 0;
      argb[i] = Math.round(shade + front * (Alpha.OPAQUE - shade)) << 24;
    }
    return Picture.ofArgb(SIDE, SIDE, argb);
  }

  private static double height(double[] waves, double x, double y) {
    double sum = 0;
    for (int i = 0; i < waves.length; i += 3) {
      sum += StrictMath.sin(waves[i] * x + waves[i + 1] * y + Math.PI * waves[i + 2]);
    }
    return sum;
  }

  private void learn(byte[][] exact, byte[][] exactParent, double weight) {
    int[][] level = coded(exact);
    int[][] parent = coded(exactParent);
    AlphaPredictor predictor = new AlphaPredictor();
    int[] taps = predictor.taps;
    for (int y = 2; y < level.length - 4; y++) {
      for (int x = 2; x < level.length - 4; x++) {
        int sample = exact[y][x] & 0xFF;
        if (sample == Alpha.CLEAR || sample == Alpha.OPAQUE) {
          continue;
        }
        for (int row = 0; row < 4; row++) {
          System.arraycopy(parent[y / 2 + row - 1], x / 2 - 1, taps, 4 * row, 4);
        }
        taps[16] = level[y][x - 1];
        System.arraycopy(level[y - 1], x - 1, taps, 17, 3);
        double[] clues = Arrays.stream(taps).skip(1).mapToDouble(tap -> tap - taps[0]).toArray();
        examples.add(new Example(predictor.filter(x, y), clues, sample - taps[0], weight));
      }
    }
  }

  /** Adds about the noise that coding at a usual quality leaves, which grows with the slope. */
  private int[][] coded(byte[][] exact) {
    int last = exact.length - 1;
    int[][] noisy = new int[last + 1][last + 1];
    for (int y = 0; y <= last; y++) {
      for (int x = 0; x <= last; x++) {
        int sample = exact[y][x] & 0xFF;
        int across =
            (exact[y][Math.min(x + 1, last)] & 0xFF) - (exact[y][Math.max(x - 1, 0)] & 0xFF);
        int down = (exact[Math.min(y + 1, last)][x] & 0xFF) - (exact[Math.max(y - 1, 0)][x] & 0xFF);
        double step = 2 + Math.max(Math.abs(across), Math.abs(down)) / 10.0;
        int noise = (int) Math.round(step * (random.nextDouble() - 0.5));
        boolean whole = sample == Alpha.CLEAR || sample == Alpha.OPAQUE;
        noisy[y][x] = whole ? sample : Fixed.clamp(sample + noise, 1, Alpha.OPAQUE - 1);
      }
    }
    return noisy;
  }

  /** Least squares, reweighted in rounds, since bits grow only as the logarithm of an error. */
  private double[] fit(int filter) {
    double[] weights = new double[AlphaPredictor.TAPS - 1];
    for (int round = 0; round < ROUNDS; round++) {
      NormalEquations problem = new NormalEquations(weights.length);
      for (Example example : examples) {
        if (example.filter == filter) {
          double miss = example.target;
          for (int i = 0; i < weights.length; i++) {
            miss -= weights[i] * example.clues[i];
          }
          double trust = round == 0 ? 1 : 1 / Math.sqrt(miss * miss + 4);
          problem.add(example.clues, example.target, example.weight * trust);
        }
      }
      weights = problem.solve(new double[weights.length]);
    }
    return weights;
  }

  /** Rounds the running sum, so that rounding errors cancel between neighbouring taps. */
  private static int[] rounded(double[] weights) {
    int[] row = new int[AlphaPredictor.TAPS];
    double sum = 0;
    int given = 0;
    for (int i = weights.length; i > 0; i--) {
      sum += ONE * weights[i - 1];
      row[i] = (int) Math.round(sum) - given;
      given += row[i];
    }
    row[0] = ONE - given;
    return row;
  }
}

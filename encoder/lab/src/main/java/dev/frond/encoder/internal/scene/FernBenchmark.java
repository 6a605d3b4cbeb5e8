package dev.frond.encoder.internal.scene;

import dev.frond.decoder.Frond;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.scene.Grid;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.format.Presets;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The fern at 1024x1024: a whole decode by SetForeground, against a chaos game on a bit plane. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 6, time = 2)
public class FernBenchmark {
  private static final int SIDE = 1024;

  /** A file, and the caller's buffers. */
  @State(Scope.Thread)
  public static class Device {
    private final Workspace workspace = new Workspace();
    private final int[] argb = new int[SIDE * SIDE];
    private byte[] file;

    @Setup
    public void encode() throws IOException {
      file = EncodedScene.of(Presets.scene("fern")).file();
    }
  }

  /** A chaos game that knows beforehand when to stop, and picks its maps without a branch. */
  @State(Scope.Thread)
  public static class Game {
    private static final int CHOICE_BITS = 12;

    /** The game's final pixels are those that it has after this many points. */
    @Param({"10000000", "100000000", "1000000000"})
    public long finalPoints;

    private final int[] plane = new int[SIDE * SIDE / 32];
    private final byte[] choices = new byte[1 << CHOICE_BITS];
    private double[] maps;
    private Point start;
    private long points;

    @Setup
    public void findWhereToStop() throws IOException {
      EncodedScene encoded = EncodedScene.of(Presets.scene("fern"));
      Grid grid = encoded.drawing().plans.get(0).target;
      Ifs ifs =
          new Ifs(
                  Arrays.stream(grid.layer.maps).map(Transform::of).toList(),
                  encoded.fitted().get(0).ifs().probabilities(),
                  List.of())
              .placed(Transform.of(grid.placement));
      maps =
          ifs.maps().stream()
              .flatMapToDouble(m -> DoubleStream.of(m.a(), m.b(), m.c(), m.d(), m.e(), m.f()))
              .toArray();
      start = ifs.maps().get(0).fixedPoint().orElseThrow();
      double[] cumulative = ifs.cumulative();
      for (int i = 0, map = 0; i < choices.length; i++) {
        map += i + 0.5 > cumulative[map] * choices.length ? 1 : 0;
        choices[i] = (byte) map;
      }
      play(finalPoints, Integer.MAX_VALUE);
      int pixels = Arrays.stream(plane).map(Integer::bitCount).sum();
      points = play(finalPoints, (int) Math.ceil(0.999 * pixels));
      System.out.println("99.9 % of " + pixels + " pixels take " + points + " points");
    }

    /** Returns how many points it played before it ran out of them or had enough pixels. */
    private long play(long most, int enough) {
      Arrays.fill(plane, 0);
      SplittableRandom random = new SplittableRandom(1);
      double x = start.x();
      double y = start.y();
      long played = 0;
      for (int lit = 0; played < most && lit < enough; played++) {
        int at = 6 * choices[random.nextInt() >>> (32 - CHOICE_BITS)];
        double nextX = maps[at] * x + maps[at + 1] * y + maps[at + 4];
        y = maps[at + 2] * x + maps[at + 3] * y + maps[at + 5];
        x = nextX;
        int pixel = (int) y * SIDE + (int) x;
        if ((plane[pixel >> 5] & (1 << pixel)) == 0) {
          plane[pixel >> 5] |= 1 << pixel;
          lit++;
        }
      }
      return played;
    }
  }

  /** Parses, plans, draws and colours. */
  @Benchmark
  public long setForeground(Device device) throws IOException {
    Plan plan = Frond.open(device.file).plan(View.of(SIDE, SIDE));
    return plan.decode(device.workspace, device.argb, 0, SIDE);
  }

  /** Only sets bits. */
  @Benchmark
  public long chaosGame(Game game) {
    return game.play(game.points, Integer.MAX_VALUE);
  }
}

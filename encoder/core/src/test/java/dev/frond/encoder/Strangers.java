package dev.frond.encoder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.encoder.internal.collage.OddCollages;
import dev.frond.encoder.internal.graphic.OddGraphics;
import dev.frond.encoder.internal.pyramid.OddPyramids;
import dev.frond.encoder.internal.scene.OddScenes;
import dev.frond.encoder.internal.signal.OddSignals;
import dev.frond.encoder.internal.tile.OddTiles;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;

/** Shows files as an app shows a stranger's, and checks what {@link Limits#UNTRUSTED} promises. */
public final class Strangers {
  /** As many choices as a view and a file of any kind take. */
  static final int DICE = 128;

  /** Lower limits than the preset's let a fuzzer try more files; one in eight gets all of it. */
  private static final int[] LIMIT_SHIFTS = {7, 7, 6, 6, 5, 4, 3, 0};

  /**
   * What came of a file.
   *
   * @param steps the plan's bound, or 0 for a refusal
   * @param refusal its message, or empty
   */
  record Outcome(long limit, long steps, long planningNanos, long decodingNanos, String refusal) {}

  private final long mostWork;

  /** Shared, so that every case also shows that earlier ones leave nothing behind in it. */
  private final Workspace workspace = new Workspace();

  /** Starts an app whose limit on work is never above this. */
  Strangers(long mostWork) {
    this.mostWork = mostWork;
  }

  /** Returns an odd file of a kind. */
  static byte[] file(Kind kind, Dice dice) {
    return switch (kind) {
      case PYRAMID -> dice.flip() ? OddTiles.pyramid(dice) : OddPyramids.file(dice);
      case COLLAGE -> OddCollages.file(dice);
      case SCENE -> OddScenes.file(dice);
      case GRAPHIC -> dice.flip() ? OddTiles.graphic(dice) : OddGraphics.file(dice);
      case SIGNAL -> OddSignals.file(dice);
    };
  }

  /** Returns the same bytes for dice in every run. */
  public static Stream<byte[]> rolls(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> roll(random)).limit(count);
  }

  static byte[] roll(Random random) {
    byte[] bytes = new byte[DICE];
    random.nextBytes(bytes);
    return bytes;
  }

  static byte[] mutate(byte[] parent, Random random) {
    byte[] child = parent.clone();
    for (int changes = 1 + random.nextInt(10); changes > 0; changes--) {
      int at = random.nextInt(1 + random.nextInt(child.length));
      int nudged = Math.max(0, Math.min(255, (child[at] & 0xFF) + random.nextInt(-12, 13)));
      child[at] = (byte) (random.nextBoolean() ? nudged : random.nextInt(256));
    }
    return child;
  }

  /**
   * Shows the file that the bytes choose, perhaps cut off or damaged, as large as the limits allow
   * in a view of up to 8192 a side.
   */
  Outcome show(Kind kind, byte[] bytes) {
    Dice dice = new Dice(bytes);
    int shift = LIMIT_SHIFTS[dice.between(0, 7)];
    Limits limits =
        Limits.UNTRUSTED
            .withWork(Math.min(mostWork, Limits.UNTRUSTED.work() >> shift))
            .withWorkspaceBytes(
                Limits.UNTRUSTED.workspaceBytes() >> Math.max(0, dice.between(-6, 6)));
    View size = View.of(side(dice), side(dice));
    double[] crop = {dice.fraction(), dice.fraction(), dice.fraction(), dice.fraction()};
    boolean cropped = dice.flip();
    int harm = dice.between(0, 7);
    double place = dice.fraction();
    int change = dice.between(1, 255);
    byte[] file = file(kind, dice);
    int at = (int) (place * (file.length - 1));
    if (harm == 6) {
      file[at] ^= (byte) change;
    }
    long start = cpuNanos();
    try {
      FrondFile opened = Frond.open(harm == 7 ? Arrays.copyOf(file, at) : file);
      View view = cropped ? crop(size, opened, crop) : size;
      Plan plan = opened.planLargest(view.partial(), limits, null);
      assertThat(plan.workBound()).isBetween(1L, limits.work());
      long planned = cpuNanos();
      Plans.assertKept(plan, workspace);
      assertThat(workspace.sizeBytes()).isLessThanOrEqualTo(limits.workspaceBytes());
      return new Outcome(
          limits.work(), plan.workBound(), planned - start, cpuNanos() - planned, "");
    } catch (FrondException refusal) {
      assertThat(refusal.reason()).isNotIn(Reason.CANCELLED, Reason.UNREADABLE);
      assertThat(refusal).message().isNotBlank().doesNotContain("no room in the heap");
      return new Outcome(limits.work(), 0, cpuNanos() - start, 0, refusal.getMessage());
    }
  }

  static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static int side(Dice dice) {
    return dice.flip() ? dice.between(1, 8192) : dice.size(8192);
  }

  /** The fractions give the sides, in octaves, and the corner. */
  private static View crop(View view, FrondFile file, double[] fractions) {
    int width = (int) Math.pow(file.width(), fractions[0]);
    int height = (int) Math.pow(file.height(), fractions[1]);
    return view.crop(
        (int) (fractions[2] * (file.width() - width)),
        (int) (fractions[3] * (file.height() - height)),
        width,
        height);
  }
}

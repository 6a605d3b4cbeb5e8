package dev.frond.encoder.internal.tile;

import static dev.frond.encoder.internal.pyramid.Pyramids.part;
import static dev.frond.encoder.internal.tile.Tiles.decode;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Psnr;
import dev.frond.encoder.internal.pyramid.Pyramids;
import dev.frond.encoder.internal.tile.Tiles.Watched;
import dev.frond.encoder.io.ParallelDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TilePropertiesTest {
  private static final int VIEWS = 6;

  @Property(tries = 20, seed = "1")
  void aCropIsThatPartOfTheWhole(
      @ForAll @IntRange(min = 1, max = 9) int pixelsInUnit,
      @ForAll @IntRange(min = 1, max = 9) int outputsInUnit,
      @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    int across = random.nextInt(1, 600 / Math.max(pixelsInUnit, outputsInUnit));
    int down = random.nextInt(1, 250 / Math.max(pixelsInUnit, outputsInUnit));
    Picture picture = Pyramids.random(across * pixelsInUnit, down * pixelsInUnit, seed);
    byte[] file = Tiles.anyhow(picture, random);
    Picture whole = decode(file, View.of(across * outputsInUnit, down * outputsInUnit));
    for (int i = 0; i < VIEWS; i++) {
      int x = random.nextInt(across);
      int y = random.nextInt(down);
      int width = 1 + random.nextInt(across - x);
      int height = 1 + random.nextInt(down - y);
      int n = outputsInUnit;
      View crop =
          View.of(width * n, height * n)
              .crop(
                  x * pixelsInUnit, y * pixelsInUnit, width * pixelsInUnit, height * pixelsInUnit);
      assertThat(decode(file, crop).argb())
          .isEqualTo(part(whole, x * n, y * n, width * n, height * n).argb());
    }
  }

  @Property(tries = 20, seed = "2")
  void everyViewKeepsToItsPlanAndItsPartsGiveItsPixels(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] file = Tiles.anyhow(anyPicture(random), random);
    Workspace reused = new Workspace();
    for (int i = 0; i < VIEWS; i++) {
      Watched source = new Watched(file);
      FrondFile opened = Frond.open(source);
      View view = anyView(opened, random);
      Plan plan = opened.plan(view);
      assertThat(source.read().length()).isEqualTo(opened.bytesToPlan());

      Workspace fresh = new Workspace();
      int[] whole = new int[plan.width() * plan.height()];
      assertThat(plan.decode(fresh, whole, 0, plan.width())).isLessThanOrEqualTo(plan.workBound());
      assertThat(fresh.sizeBytes()).isEqualTo(plan.workspaceBytes());
      assertThat(source.read()).isEqualTo(bytesOf(plan.byteRanges()));
      assertThat(source.read().cardinality()).isEqualTo(plan.bytesRead());
      assertThat(source.read().length()).isEqualTo(plan.bytesNeeded());

      int most = random.nextInt(1, 6);
      List<Plan> parts = plan.parts(most);
      int[] joined = new int[whole.length];
      for (Plan part : parts) {
        long steps = part.decode(reused, joined, part.top() * plan.width(), plan.width());
        assertThat(steps).isLessThanOrEqualTo(part.workBound());
      }
      assertThat(parts).hasSizeBetween(1, most);
      assertThat(parts.stream().mapToInt(Plan::height).sum()).isEqualTo(plan.height());
      assertThat(joined).isEqualTo(whole);

      Plan tight = opened.plan(view, Limits.DEFAULT.withWorkspaceBytes(plan.workspaceBytes()));
      tight.decode(reused, joined, 0, plan.width());
      assertThat(reused.sizeBytes()).isLessThanOrEqualTo(plan.workspaceBytes());
      assertThat(joined).isEqualTo(whole);
    }
  }

  @Property(tries = 6, seed = "3")
  void everyKindOfInputGivesTheSamePixels(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] file = Tiles.anyhow(anyPicture(random), random);
    View view = anyView(Frond.open(file), random);
    int[] expected = decode(file, view).argb();
    ByteArrayInputStream stream = new ByteArrayInputStream(file);
    Plan streamed = Frond.open(stream).plan(view);
    assertThat(decode(streamed).argb()).isEqualTo(expected);
    assertThat(file.length - stream.available()).isEqualTo(streamed.bytesNeeded());
    for (ByteBuffer buffer :
        List.of(ByteBuffer.allocate(file.length + 3), ByteBuffer.allocateDirect(file.length + 3))) {
      buffer.put(3, file).position(3);
      assertThat(decode(Frond.open(buffer).plan(view)).argb()).isEqualTo(expected);
    }
  }

  @Property(tries = 6, seed = "4")
  void anyNumberOfThreadsGivesTheSameBytesAndPixels(
      @ForAll @IntRange(min = 2, max = 5) int threads, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Picture picture = anyPicture(random);
    int depth = random.nextInt(1, 5);
    byte[] file = Tiles.pyramid(picture, Tiles.at(60), 32, depth);
    assertThat(Tiles.pyramid(picture, Tiles.at(60).withThreads(threads), 32, depth))
        .isEqualTo(file);
    assertThat(Tiles.graphic(picture, Tiles.at(60).withThreads(threads), 64, 32))
        .isEqualTo(Tiles.graphic(picture, Tiles.at(60), 64, 32));
    FrondFile opened = Frond.open(file);
    Plan plan = opened.plan(anyView(opened, random));
    int[] argb = new int[plan.width() * plan.height()];
    int[] rows = {0};
    ParallelDecoder.decode(
        plan,
        threads,
        (y, row) -> {
          System.arraycopy(row, 0, argb, y * plan.width(), plan.width());
          return y == rows[0]++;
        });
    assertThat(argb).isEqualTo(decode(plan).argb());
  }

  /** A tile that predicted from other samples than the decoder has would fall apart. */
  @Property(tries = 10, seed = "5")
  void atTheFinestQualitiesEveryPixelComesBackNearly(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Picture picture = anyPicture(random);
    byte[] file =
        Tiles.pyramid(picture, Tiles.at(100), 32 * random.nextInt(1, 4), random.nextInt(1, 5));
    assertThat(Psnr.between(picture, Picture.decode(file))).isGreaterThanOrEqualTo(48.5);
  }

  private static Picture anyPicture(Random random) {
    return Pyramids.random(random.nextInt(1, 600), random.nextInt(1, 150), random.nextLong());
  }

  private static View anyView(FrondFile file, Random random) {
    int x = random.nextInt(file.width());
    int y = random.nextInt(1 + file.height() / 2) % file.height();
    int width = 1 + random.nextInt(file.width() - x);
    int height = file.height() - y - random.nextInt(1 + (file.height() - y) / 3);
    double scale = random.nextBoolean() ? 1 : Math.pow(2, random.nextDouble(-5, 1.7));
    int stretch = random.nextInt(8) == 0 ? 7 : 1;
    return View.of((int) Math.ceil(width * scale), (int) Math.ceil(height * scale / stretch))
        .crop(x, y, width, height);
  }

  private static BitSet bytesOf(int[] ranges) {
    BitSet bytes = new BitSet();
    for (int i = 0; i < ranges.length; i += 2) {
      assertThat(ranges[i]).isLessThan(ranges[i + 1]).isGreaterThan(i == 0 ? -1 : ranges[i - 1]);
      bytes.set(ranges[i], ranges[i + 1]);
    }
    return bytes;
  }
}

package dev.frond.samples.pi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.PixelFormat;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import dev.frond.examples.Sharpening;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Files that come back to back, slowly or not whole. */
class PipeTest extends ShowFixture {
  private static final int FRAME = 3 * WIDTH * HEIGHT;

  /** Of 192x128, so that a small screen needs only its start. */
  private static byte[] photo;

  @BeforeAll
  static void encodePhoto() throws IOException {
    PictureFile coffee = PictureFile.open(Path.of("../pictures/coffee.png"), warning -> {});
    photo = FrondEncoder.encode(coffee.shrunkToFit(new Size(192, 128)), EncodeOptions.DEFAULT);
  }

  @Test
  void eachFileOfAPipeOrOfAStoredSequenceGetsAFrame() throws Exception {
    assertThat(Frond.open(photo).plan(View.of(WIDTH, HEIGHT)).bytesNeeded())
        .isLessThan(photo.length / 2);
    Path large = Files.write(folder.resolve("large.frond"), photo);
    Path small = picture("small.frond", 0);
    byte[] sequence = joined(photo, Files.readAllBytes(small), photo);
    standardInput = new ByteArrayInputStream(sequence);
    Path stored = Files.write(folder.resolve("all"), joined(sequence, new byte[9]));
    assertThat(show("-", stored)).isEqualTo(Main.DONE);
    assertThat(out.toByteArray()).isEqualTo(frames(large, small, large, large, small, large));
  }

  @Test
  void tiledFilesComeThroughAPipeToo() throws Exception {
    Picture wide = Picture.ofArgb(1100, 40, Frond.decode(photo, 1100, 40));
    byte[] tiled = FrondEncoder.encode(wide, EncodeOptions.DEFAULT.withEffort(1).withTiles(true));
    standardInput = new ByteArrayInputStream(joined(tiled, tiled));
    assertThat(run("--raw", "rgb888", "--size", "40x40", "--fill", "-")).isEqualTo(Main.DONE);
    byte[] middle = new byte[3 * 40 * 40];
    FrondFile file = Frond.open(tiled);
    file.plan(file.fill(40, 40)).decode(new Workspace(), PixelFormat.RGB888, middle, 0, 3 * 40);
    assertThat(out.toByteArray()).isEqualTo(joined(middle, middle));
  }

  @Test
  void aBadFileInAPipeCostsOnlyItselfButABadHeaderEndsThePipe() throws Exception {
    byte[] damaged = photo.clone();
    damaged[damaged.length - 9] ^= 1;
    standardInput = new ByteArrayInputStream(joined(damaged, photo, new byte[9], photo));
    assertThat(run("--raw", "rgb888", "--size", "192x128", "-")).isEqualTo(Main.FAILED);
    assertThat(out.size()).isEqualTo(3 * 192 * 128);
    assertThat(errors)
        .hasLineCount(2)
        .contains("checksum", "standard input, file 3: not a Frond file");
  }

  @Test
  void aLoopEndsWithItsOnlyPipeAndAnEmptyPipeIsAnError() throws Exception {
    assertThat(show("--loop", "-")).isEqualTo(Main.FAILED);
    assertThat(errors).contains("standard input: empty");
  }

  @Test
  void aCutOffFileGetsOneRawFrameOnlyIfPartial() throws Exception {
    Path cut = Files.write(folder.resolve("cut.frond"), Arrays.copyOf(photo, 100));
    assertThat(show(cut)).isEqualTo(Main.FAILED);
    assertThat(out.size()).isZero();
    standardInput = trickle(Files.readAllBytes(cut), 60, () -> null);
    assertThat(show("--partial", "-")).isEqualTo(Main.DONE);
    assertThat(out.size()).isEqualTo(FRAME);
    assertThat(errors).hasLineCount(1).contains("cut off");
  }

  @Test
  void waitingForBytesCountsTowardThePauseButNotTheTimeout() throws Exception {
    AtomicLong now = new AtomicLong();
    clock =
        new SlideShow.Clock() {
          @Override
          public void sleep(long seconds) {
            pauses.add(seconds);
          }

          @Override
          public long nanoTime() {
            return now.get();
          }
        };
    long hour = Duration.ofHours(1).toNanos();
    standardInput = trickle(joined(photo, photo), 60, () -> now.addAndGet(hour));
    assertThat(show("--timeout", "1", "-")).isEqualTo(Main.DONE);
    assertThat(out.size()).isEqualTo(2 * FRAME);
    assertThat(pauses).containsExactly(0L);
  }

  @Test
  void aFramebufferSharpensAsBytesArrive() throws Exception {
    Path device = Files.createFile(folder.resolve("fb"));
    List<byte[]> screens = new ArrayList<>();
    standardInput =
        trickle(photo, photo.length / 4 + 1, () -> screens.add(Files.readAllBytes(device)));
    Object[] args = {"--device", device, "--size", "192x128", "--depth", 24, "--partial", "-"};
    assertThat(run(args)).isEqualTo(Main.DONE);
    assertThat(errors).isEmpty();
    byte[] last = Files.readAllBytes(device);
    assertThat(screens.subList(1, 5).stream().map(screen -> distance(screen, last)))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .doesNotHaveDuplicates();
    run("--raw", "rgb888", "--bgr", "--size", "192x128", Files.write(folder.resolve("a"), photo));
    assertThat(last).isEqualTo(out.toByteArray());
  }

  @Test
  void theExampleDrawsUntilThePictureIsWhole() throws IOException {
    int[] screen = new int[WIDTH * HEIGHT];
    List<Integer> rows = new ArrayList<>();
    boolean whole =
        Sharpening.show(
            trickle(photo, 10, () -> null),
            WIDTH,
            HEIGHT,
            (y, argb) -> {
              System.arraycopy(argb, 0, screen, y * WIDTH, WIDTH);
              return rows.add(y);
            });
    assertThat(whole).isTrue();
    assertThat(rows).hasSizeGreaterThan(3 * HEIGHT);
    assertThat(screen).isEqualTo(Frond.decode(photo, WIDTH, HEIGHT));
    InputStream cut = new ByteArrayInputStream(photo, 0, 50);
    assertThat(Sharpening.show(cut, WIDTH, HEIGHT, (y, argb) -> true)).isFalse();
  }

  /** A link that never has bytes ready, and gives so many after each wait. */
  private static InputStream trickle(byte[] bytes, int chunk, Callable<?> wait) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int available() {
        return 0;
      }

      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        try {
          wait.call();
        } catch (Exception e) {
          throw new AssertionError(e);
        }
        return super.read(into, offset, Math.min(length, chunk));
      }
    };
  }

  private static int distance(byte[] a, byte[] b) {
    return IntStream.range(0, b.length).map(i -> Math.abs((a[i] & 0xFF) - (b[i] & 0xFF))).sum();
  }

  private static byte[] joined(byte[]... files) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(files).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private int show(Object... more) throws InterruptedException {
    List<Object> args = new ArrayList<>(List.of("--raw", "rgb888", "--size", "24x16"));
    args.addAll(List.of(more));
    return run(args.toArray());
  }
}

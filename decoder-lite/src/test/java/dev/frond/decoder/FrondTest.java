package dev.frond.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.frond.decoder.FrondException.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract that every kind keeps. */
@ParameterizedClass
@ValueSource(
    strings = {
      "pyramid/large.frond",
      "collage/alpha.frond",
      "scene/panels.frond",
      "signal/self-affine.frond"
    })
class FrondTest {
  private static final int WIDTH = 45;
  private static final int HEIGHT = 31;
  private static final View VIEW = View.of(WIDTH, HEIGHT);

  private final byte[] bytes;
  private final int[] expected;
  private final Plan plan;

  FrondTest(String name) throws IOException {
    bytes = Streams.read(name);
    expected = Frond.decode(bytes, WIDTH, HEIGHT);
    plan = Frond.open(bytes).plan(VIEW);
  }

  @Test
  void buffersAndStreamsGiveTheSamePixels() throws FrondException {
    ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes);
    direct.position(0);
    ByteBuffer inside = ByteBuffer.allocate(bytes.length + 5).put(new byte[5]).put(bytes);
    inside.position(5);
    assertThat(pixels(Frond.open(direct), new Workspace())).isEqualTo(expected);
    assertThat(pixels(Frond.open(inside), new Workspace())).isEqualTo(expected);
    assertThat(inside.position()).isEqualTo(5);
    ByteArrayInputStream stream = new ByteArrayInputStream(Arrays.copyOf(bytes, bytes.length + 9));
    assertThat(pixels(Frond.open(stream), new Workspace())).isEqualTo(expected);
    assertThat(stream.available()).isEqualTo(bytes.length + 9 - plan.bytesNeeded());
  }

  @Test
  void rowsLandAtTheOffsetAndStrideAndNowhereElse() throws FrondException {
    int stride = WIDTH + 3;
    int[] canvas = new int[2 + HEIGHT * stride];
    Arrays.fill(canvas, 7);
    int[] wanted = canvas.clone();
    for (int y = 0; y < HEIGHT; y++) {
      System.arraycopy(expected, y * WIDTH, wanted, 2 + y * stride, WIDTH);
    }
    plan.decode(new Workspace(), canvas, 2, stride);
    assertThat(canvas).isEqualTo(wanted);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plan.decode(new Workspace(), canvas, 6, stride));
  }

  @Test
  void aNegativeStrideFillsFromTheBottomIfTheRowsFit() throws FrondException {
    int[] flipped = new int[WIDTH * HEIGHT];
    int bottom = WIDTH * (HEIGHT - 1);
    plan.decode(new Workspace(), flipped, bottom, -WIDTH);
    assertThat(flipped).startsWith(Arrays.copyOfRange(expected, bottom, bottom + WIDTH));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> plan.decode(new Workspace(), flipped, bottom - 1, -WIDTH));
  }

  @Test
  void aFittedViewRoundsItsFreeSideToTheNearestPixel() throws FrondException {
    FrondFile file = Frond.open(bytes);
    double aspect = (double) file.width() / file.height();
    for (int side = 20; side < 40; side++) {
      assertThat(file.fit(side, 1000).height).isEqualTo(Math.round(side / aspect));
      assertThat(file.fit(1000, side).width).isEqualTo(Math.round(side * aspect));
    }
  }

  @Test
  void aFilledViewCropsTheMiddleToTheShapeOfItsBox() throws FrondException {
    FrondFile file = Frond.open(bytes);
    int width = file.width();
    int height = file.height();
    assertThat(file.fill(width, 4))
        .usingRecursiveComparison()
        .isEqualTo(View.of(width, 4).crop(0, (height - 4) / 2, width, 4));
    assertThat(file.fill(12, 3 * height))
        .usingRecursiveComparison()
        .isEqualTo(View.of(12, 3 * height).crop((width - 4) / 2, 0, 4, height));
    assertThat(file.fill(View.MAX_SIDE, 1).cropHeight).isEqualTo(1);
  }

  @Test
  void everyPixelFormatPacksTheSamePicture() throws FrondException {
    for (PixelFormat format : PixelFormat.values()) {
      byte[] wanted = new byte[1 + expected.length * format.bytesPerPixel()];
      format.pack(expected, expected.length, 0, wanted, 1);
      byte[] packed = new byte[wanted.length];
      plan.decode(new Workspace(), format, packed, 1, WIDTH * format.bytesPerPixel());
      assertThat(packed).isEqualTo(wanted);
    }
  }

  @Test
  void aSinkCancelsAndTheWorkspaceServesAgain() throws FrondException {
    Workspace workspace = new Workspace();
    int[] rows = {0};
    assertThat(reason(() -> plan.decode(workspace, (y, argb) -> ++rows[0] < 4)))
        .isEqualTo(Reason.CANCELLED);
    assertThat(rows[0]).isEqualTo(4);
    assertThat(pixels(Frond.open(bytes), workspace)).isEqualTo(expected);
    assertThat(workspace.sizeBytes()).isEqualTo(plan.workspaceBytes());
  }

  @Test
  void aWorkspaceThatHeldAnotherFileGivesTheSamePixels() throws IOException {
    Workspace workspace = new Workspace();
    FrondFile other = Frond.open(Streams.read("pyramid/noise.frond"));
    other.plan(View.of(300, 300)).decode(workspace, (y, argb) -> true);
    assertThat(pixels(Frond.open(bytes), workspace)).isEqualTo(expected);
  }

  @Test
  void manyThreadsShareOneFile() throws Exception {
    FrondFile file = Frond.open(new ByteArrayInputStream(bytes));
    Callable<int[]> job = () -> pixels(file, new Workspace());
    ExecutorService pool = Executors.newFixedThreadPool(8);
    for (Future<int[]> result : pool.invokeAll(Collections.nCopies(16, job))) {
      assertThat(result.get()).isEqualTo(expected);
    }
    pool.shutdown();
  }

  @Test
  void eachRefusalHasItsReason() {
    assertThat(reasonWith(0, 'G')).isEqualTo(Reason.NOT_FROND);
    assertThat(reasonWith(2, bytes[2] & 0x1F)).isEqualTo(Reason.DAMAGED);
    assertThat(reasonWith(2, bytes[2] | 0x80)).as("version 4 up").isEqualTo(Reason.NEWER_VERSION);
    assertThat(reasonWith(2, bytes[2] | 0x10)).as("kind 4 up").isEqualTo(Reason.NEWER_VERSION);
    byte[] cut = Arrays.copyOf(bytes, plan.bytesNeeded() - 1);
    assertThat(reason(() -> Frond.decode(cut, WIDTH, HEIGHT))).isEqualTo(Reason.TRUNCATED);
    for (Limits limits :
        new Limits[] {Limits.DEFAULT.withPixels(99), Limits.DEFAULT.withWorkspaceBytes(99)}) {
      assertThat(reason(() -> Frond.open(bytes).plan(VIEW, limits))).isEqualTo(Reason.OVER_LIMIT);
    }
  }

  @Test
  void aStreamThatFailsIsUnreadable() {
    InputStream failing =
        new InputStream() {
          private int at;

          @Override
          public int read() throws IOException {
            if (at == 12) {
              throw new IOException("unplugged");
            }
            return bytes[at++] & 0xFF;
          }
        };
    assertThat(reason(() -> pixels(Frond.open(failing), new Workspace())))
        .isEqualTo(Reason.UNREADABLE);
  }

  @Test
  void aCropOutsideThePictureIsTheCallersMistake() throws FrondException {
    FrondFile file = Frond.open(bytes);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> file.plan(VIEW.crop(1, 0, file.width(), 1)))
        .withMessageContaining("outside");
  }

  private Reason reasonWith(int index, int value) {
    byte[] changed = bytes.clone();
    changed[index] = (byte) value;
    return reason(() -> Frond.decode(changed, WIDTH, HEIGHT));
  }

  private static Reason reason(ThrowingCallable call) {
    return catchThrowableOfType(FrondException.class, call).reason();
  }

  private static int[] pixels(FrondFile file, Workspace workspace) throws FrondException {
    int[] argb = new int[WIDTH * HEIGHT];
    file.plan(VIEW).decode(workspace, argb, 0, WIDTH);
    return argb;
  }
}

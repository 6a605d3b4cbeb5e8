package dev.frond.encoder.internal.pyramid;

import static dev.frond.encoder.internal.pyramid.Pyramids.drawn;
import static dev.frond.encoder.internal.pyramid.Pyramids.encode;
import static dev.frond.encoder.internal.pyramid.Pyramids.part;
import static dev.frond.encoder.internal.pyramid.Pyramids.photo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Plans;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.ContainerWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PyramidFuzzTest {
  private static final Limits LIMITS = Limits.DEFAULT.withPixels(1 << 18);

  /** Shared, so that every case also shows that a failure leaves nothing behind in it. */
  private final Workspace workspace = new Workspace();

  static List<byte[]> seeds() throws IOException {
    return List.of(
        encode(part(photo("coffee"), 250, 100, 70, 9), 20),
        encode(drawn(19, 14, (x, y) -> Math.min(255, x * y * 3) << 24 | x * 0x0B0507), 30),
        encode(drawn(23, 20, (x, y) -> 2 * x > y + 9 ? -1 : 0xFF << 24), 10),
        encode(part(photo("coffee"), 250, 100, 20, 14), Target.bytes(20)),
        encode(part(photo("coffee"), 250, 100, 20, 14), Target.psnr(20)));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyBytesGiveAPictureOrARefusal(byte[] bytes) {
    if (bytes != null && bytes.length > 3) {
      outcome(bytes, bytes.length % 5, bytes.length % 2 == 0);
      assertThat(outcome(framed(bytes), bytes.length % 5, false)).isNull();
    }
  }

  @Test
  void randomSegmentsGiveAPicture() {
    Random random = new Random(7);
    for (int i = 0; i < 400; i++) {
      byte[] bytes = new byte[4 + random.nextInt(3000)];
      random.nextBytes(bytes);
      // A run of high bytes decodes as ones, and so as the largest numbers that the format has.
      Arrays.fill(bytes, bytes.length - random.nextInt(bytes.length - 3), bytes.length, (byte) -i);
      assertThat(outcome(framed(bytes), i % 5, false)).isNull();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everySingleByteChangeGivesAPictureOrARefusal(byte[] file) throws FrondException {
    int pictures = 0;
    for (int i = 0; i < 255 * file.length; i++) {
      byte[] changed = file.clone();
      changed[i / 255] ^= (byte) (1 + i % 255);
      pictures += outcome(changed, i % 16 == 0 ? 3 : 2, i % 2 == 0) == null ? 1 : 0;
    }
    assertThat(pictures).as("both outcomes occur").isBetween(255, 255 * (file.length - 2));
    FrondFile whole = Frond.open(file);
    int[] argb = new int[whole.width() * whole.height()];
    whole.plan(View.of(whole.width(), whole.height())).decode(workspace, argb, 0, whole.width());
    assertThat(argb).isEqualTo(Picture.decode(file).argb());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyTruncationIsRefusedUnlessAPartialPictureIsAskedFor(byte[] file) {
    for (int length = 1; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThat(outcome(cut, 2, false)).isEqualTo(Reason.TRUNCATED);
      assertThat(outcome(cut, 2, true)).isIn(null, length < 14 ? Reason.TRUNCATED : null);
    }
  }

  @Test
  void aFewBytesCannotClaimAHugePicture() throws FrondException {
    byte[] file =
        ContainerWriter.write(Kind.PYRAMID, 16384, 16384, true, false, List.of(new byte[10]));
    FrondFile header = Frond.open(file);
    assertThatThrownBy(() -> header.plan(View.of(64, 64)))
        .hasMessage("damaged: " + file.length + " bytes claim 16384x16384 pixels");
  }

  /**
   * Takes a size, planes and a format from the first three bytes, and segments from the rest. One
   * in eight has a level too large to count as small.
   */
  private static byte[] framed(byte[] bytes) {
    boolean large = (bytes[2] & 0xE0) == 0xE0;
    int width = (large ? 260 : 1) + (bytes[0] & 127);
    int height = (large ? 260 : 1) + (bytes[1] & 31);
    int form = bytes[2] >> 2 & 3;
    Layout layout =
        new Layout(width, height, (bytes[2] & 1) != 0, (bytes[2] & 2) != 0, form == 2, form == 3);
    int count = layout.placeholder ? 1 : layout.shared + 1;
    int length = Math.min((bytes.length - 3) / count, layout.placeholder ? 511 : bytes.length);
    List<byte[]> segments =
        IntStream.range(0, count)
            .mapToObj(i -> Arrays.copyOfRange(bytes, 3 + i * length, 3 + (i + 1) * length))
            .toList();
    return PyramidFile.frame(layout, (bytes[2] & 16) != 0 ? 3 : form == 0 ? 1 : 2, segments);
  }

  /** Returns the last corner, so that every row before it is decoded too. */
  private static View farCrop(FrondFile file, int scale) {
    int rows = Math.min(file.height(), 24);
    return View.of(10 << scale, (rows << scale) / 4 + 1)
        .crop(file.width() - 40, file.height() - rows, 40, rows);
  }

  /** Decodes at 2^scale quarters of the size; returns why not, or null. */
  private Reason outcome(byte[] bytes, int scale, boolean partial) {
    try {
      FrondFile file = Frond.open(bytes);
      int width = Math.min(file.width(), 128 >> Math.max(0, scale - 2));
      int height = Math.min(file.height(), 32);
      View view =
          View.of(((width << scale) + 3) / 4, ((height << scale) + 3) / 4)
              .crop(0, 0, width, height);
      view = file.width() > 128 ? farCrop(file, scale) : view;
      Plan plan = file.plan(partial ? view.partial() : view, LIMITS);
      Plans.assertKept(plan, workspace);
      return null;
    } catch (FrondException refusal) {
      return refusal.reason();
    }
  }
}

package dev.frond.encoder.internal.graphic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.View;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.FrondReport;
import dev.frond.encoder.Picture;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LosslessTest {
  private static final EncodeOptions LOSSLESS = EncodeOptions.DEFAULT.withLossless(true);

  enum Alpha {
    OPAQUE,
    CLEAR,
    ON_OR_OFF,
    CONSTANT,
    FAINT,
    ANY
  }

  @Property(tries = 400, seed = "1")
  void anyPaletteAndAlphaComeBackExact(
      @ForAll @IntRange(min = 1, max = 150) int width,
      @ForAll @IntRange(min = 1, max = 24) int height,
      @ForAll @IntRange(max = 40) int colours,
      @ForAll boolean grey,
      @ForAll Alpha alpha,
      @ForAll @IntRange(max = 8) int calm,
      @ForAll long seed)
      throws IOException {
    // Above 20, the palette grows fast.
    int count = colours <= 20 ? colours + 1 : (colours - 16) * (colours - 16) * 9;
    assertExact(patchwork(width, height, count, grey, alpha, calm, new Random(seed)), LOSSLESS);
  }

  @Example
  void everySmallSizeComesBackExact() throws IOException {
    Random random = new Random(3);
    for (int width = 1; width <= 20; width++) {
      for (int height = 1; height <= 5; height++) {
        assertExact(patchwork(width, height, 3, false, Alpha.OPAQUE, 2, random), LOSSLESS);
        assertExact(patchwork(width, height, 999, false, Alpha.ANY, 0, random), LOSSLESS);
      }
    }
  }

  @Example
  void theLongestSidesComeBackExact() throws IOException {
    Random random = new Random(4);
    assertExact(patchwork(16384, 2, 99, false, Alpha.OPAQUE, 6, random), LOSSLESS);
    assertExact(patchwork(2, 16384, 5, true, Alpha.ON_OR_OFF, 6, random), LOSSLESS);
  }

  @Example
  void aLargeScreenIsQuickUnlessTheEffortAsksForFewerBytes() throws IOException {
    Picture page = Screens.page(640, 480);
    byte[] quick = assertExact(page, LOSSLESS);
    byte[] thorough = assertExact(page, LOSSLESS.withEffort(7));
    assertThat(FrondReport.of(quick).facts()).containsEntry("quick", true);
    assertThat(FrondReport.of(thorough).facts()).containsEntry("quick", false);
    assertThat(thorough.length).isLessThan(quick.length);
  }

  @Example
  void glyphsThatComeAgainCostLittle() throws IOException {
    int[] argb = Screens.page(240, 400).argb();
    int oneLine = size(argb, 24);
    assertThat(size(argb, 288)).as("twelve lines").isLessThan(4 * oneLine);
  }

  @Example
  void hiddenColourCostsNothing() throws IOException {
    Picture sticker = Screens.sticker(48);
    assertThat(assertExact(sticker, LOSSLESS))
        .isEqualTo(FrondEncoder.encode(Picture.ofArgb(48, 48, Screens.visible(sticker)), LOSSLESS));
  }

  @Example
  void aFileKeepsToItsWorkspaceDownToTheLeastThatTheEncoderNames() throws IOException {
    for (Picture picture : List.of(Screens.page(300, 60), Screens.bilevel(300, 60))) {
      Throwable refusal =
          catchThrowable(() -> FrondEncoder.encode(picture, LOSSLESS.withWorkspace(99)));
      assertThat(refusal).hasMessageContaining("the least for a graphic is ");
      long least = Long.parseLong(refusal.getMessage().replaceAll(".* ", ""));
      assertThat(workspace(assertExact(picture, LOSSLESS.withWorkspace(least)))).isEqualTo(least);
      assertThat(workspace(assertExact(picture, LOSSLESS.withWorkspace(32_000))))
          .isBetween(30_500L, 32_000L);
      assertThatThrownBy(() -> FrondEncoder.encode(picture, LOSSLESS.withWorkspace(least - 1)))
          .isInstanceOf(EncodeException.class);
    }
  }

  @Example
  void anOlderFormatIsRefused() {
    assertThatThrownBy(() -> FrondEncoder.encode(Screens.sticker(9), LOSSLESS.withFormatVersion(2)))
        .hasMessage("a graphic needs format 3, but the newest allowed is 2");
  }

  private static int size(int[] argb, int rows) throws IOException {
    return FrondEncoder.encode(Picture.ofArgb(240, rows, Arrays.copyOf(argb, 240 * rows)), LOSSLESS)
        .length;
  }

  private static long workspace(byte[] bytes) throws IOException {
    FrondFile file = Frond.open(bytes);
    return file.plan(View.of(file.width(), file.height())).workspaceBytes();
  }

  private static byte[] assertExact(Picture picture, EncodeOptions options) throws IOException {
    byte[] file = FrondEncoder.encode(picture, options);
    assertThat(Picture.decode(file).argb()).isEqualTo(Screens.visible(picture));
    return file;
  }

  /** One pixel in 2^calm is drawn from the palette, and the others copy a neighbour. */
  private static Picture patchwork(
      int width, int height, int colours, boolean grey, Alpha alpha, int calm, Random random) {
    int[] palette = new int[colours];
    for (int i = 0; i < colours; i++) {
      int opacity =
          switch (alpha) {
            case OPAQUE -> 255;
            case CLEAR -> 0;
            case ON_OR_OFF -> 255 * random.nextInt(2);
            case CONSTANT -> 77;
            case FAINT -> random.nextInt(3);
            case ANY -> random.nextInt(256);
          };
      palette[i] =
          opacity << 24 | (grey ? 0x010101 * random.nextInt(256) : random.nextInt(1 << 24));
    }
    int[] argb = new int[width * height];
    boolean copiesUpper = false;
    for (int i = 0; i < argb.length; i++) {
      if (i == 0 || random.nextInt(1 << calm) == 0) {
        argb[i] = palette[random.nextInt(colours)];
        copiesUpper = random.nextBoolean();
      } else {
        argb[i] = argb[copiesUpper && i >= width ? i - width : i - 1];
      }
    }
    return Picture.ofArgb(width, height, argb);
  }
}

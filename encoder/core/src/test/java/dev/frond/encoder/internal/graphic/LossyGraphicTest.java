package dev.frond.encoder.internal.graphic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.encoder.Comparison;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossyGraphicTest {
  private static final Picture PAGE = Screens.page(160, 128);
  private static final EncodeOptions GRAPHIC = EncodeOptions.DEFAULT.withGraphic(true);

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 60})
  void flatAreasStayExactRightUpToTheText(int quality) throws IOException {
    int[] source = PAGE.argb();
    int[] copy = Picture.decode(encode(PAGE, Target.quality(quality))).argb();
    assertThat(copy).isNotEqualTo(source);
    int flat = 0;
    for (int i = 160; i < source.length - 160; i++) {
      boolean ground = source[i] == Screens.PAPER || source[i] == Screens.BUTTON;
      if (ground && source[i] == source[i - 160] && source[i] == source[i + 160]) {
        assertThat(copy[i]).isEqualTo(source[i]);
        flat++;
      }
    }
    assertThat(flat).isGreaterThan(source.length / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 50, 90})
  void clearAndOpaqueStayAsTheyAre(int quality) throws IOException {
    int[] source = Screens.sticker(64).argb();
    int[] copy = Picture.decode(encode(Screens.sticker(64), Target.quality(quality))).argb();
    for (int i = 0; i < source.length; i++) {
      if ((source[i] >>> 24) % 255 == 0) {
        assertThat(copy[i] >>> 24).isEqualTo(source[i] >>> 24);
      }
    }
  }

  @Test
  void aHigherQualityTakesMoreBytesAndScoresHigherUpToExact() throws IOException {
    Picture sticker = Screens.sticker(96);
    int bytes = 0;
    double score = 0;
    for (int quality : new int[] {0, 40, 75, 90, 100}) {
      byte[] file = encode(sticker, Target.quality(quality));
      double reached = Comparison.of(sticker, Picture.decode(file)).score();
      assertThat(file.length).isGreaterThan(bytes);
      assertThat(reached).isGreaterThan(score);
      bytes = file.length;
      score = reached;
    }
    assertThat(score).isEqualTo(100);
  }

  @Test
  void everyKindOfTargetIsMetInFewerBytesThanExact() throws IOException {
    byte[] exact = encode(PAGE, Target.quality(100));
    int ceiling = exact.length * 2 / 3;
    assertThat(encode(PAGE, Target.bytes(ceiling)).length).isBetween(ceiling * 9 / 10, ceiling);
    byte[] scored = encode(PAGE, Target.score(75));
    assertThat(Comparison.of(PAGE, Picture.decode(scored)).score()).isBetween(75.0, 80.0);
    byte[] near = encode(PAGE, Target.psnr(36));
    assertThat(Comparison.of(PAGE, Picture.decode(near)).psnr()).isBetween(36.0, 37.5);
    assertThat(Math.max(scored.length, near.length)).isLessThan(exact.length);
  }

  @Test
  void aLowScoreStillKeepsItsGrounds() throws IOException {
    int[] source = Screens.sticker(96).argb();
    Arrays.setAll(source, i -> source[i] >>> 24 < 255 ? Screens.PAPER : source[i]);
    Arrays.fill(source, 0, 96 * 4, Screens.PAPER - 0x020202);
    int[] copy = Picture.decode(encode(Picture.ofArgb(96, 96, source), Target.score(20))).argb();
    assertThat(Arrays.copyOf(copy, 96 * 8)).isEqualTo(Arrays.copyOf(source, 96 * 8));
  }

  @Test
  void aTargetThatExactMeetsGetsExact() throws IOException {
    byte[] exact = encode(PAGE, Target.quality(100));
    assertThat(encode(PAGE, Target.bytes(exact.length))).isEqualTo(exact);
    assertThat(encode(PAGE, Target.psnr(99))).isEqualTo(exact);
  }

  @Test
  void aCeilingThatIsTooLowNamesTheSmallestFile() {
    assertThatThrownBy(() -> encode(PAGE, Target.bytes(9)))
        .hasMessageContaining("the smallest file takes");
  }

  @Test
  void aPictureInAPaletteKeepsItsColoursAtAnyQuality() throws IOException {
    Picture bilevel = Screens.bilevel(96, 64);
    assertThat(Picture.decode(encode(bilevel, Target.quality(5))).argb()).isEqualTo(bilevel.argb());
  }

  @Test
  void greyStaysGrey() throws IOException {
    int[] grey =
        Arrays.stream(PAGE.argb()).map(p -> 0xFF000000 | (p >> 8 & 0xFF) * 0x010101).toArray();
    assertThat(
            Picture.decode(encode(Picture.ofArgb(160, 128, grey), Target.quality(40))).hasColour())
        .isFalse();
  }

  private static byte[] encode(Picture picture, Target target) throws IOException {
    return FrondEncoder.encode(picture, GRAPHIC.withTarget(target));
  }
}

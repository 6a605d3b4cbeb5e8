package dev.frond.encoder.internal.pyramid;

import static dev.frond.encoder.internal.pyramid.Artwork.over;
import static dev.frond.encoder.internal.pyramid.Pyramids.at;
import static dev.frond.encoder.internal.pyramid.Pyramids.decode;
import static dev.frond.encoder.internal.pyramid.Pyramids.header;
import static dev.frond.encoder.internal.pyramid.Pyramids.thumbnail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frond.decoder.View;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.Tune;
import dev.frond.encoder.internal.Psnr;
import dev.frond.encoder.internal.metric.Ssimulacra2;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransparencyTest {
  private static final EncodeOptions FORMAT_3 = EncodeOptions.DEFAULT.withFormatVersion(3);

  @ParameterizedTest
  @CsvSource({"0xFFFFFF, 0", "0xFFD020, 0", "0x101010, 0xFFFFFF", "0x2040FF, 0xFF8000"})
  void aReducedViewKeepsItsBrightness(int rgb, int glow) throws IOException {
    Picture rings = Artwork.ringsOnAGlow(264, rgb, glow);
    byte[] file = FrondEncoder.encode(rings, FORMAT_3);
    for (int side : new int[] {132, 66, 33}) {
      Picture reduced = decode(file, View.of(side, side));
      assertThat(red(reduced) / red(rings)).isBetween(0.95, 1.12);
    }
  }

  @Test
  void aSoftShadowIsSmooth() throws IOException {
    Picture disc = Artwork.discOnAShadow(192, 0xF0F0FF);
    int[] shown = Picture.decode(FrondEncoder.encode(disc, FORMAT_3)).argb();
    double squares = 0;
    int count = 0;
    for (int i = 0; i < shown.length; i++) {
      if (disc.argb()[i] >>> 24 > 0 && Math.hypot(i % 192 - 96, i / 192 - 96) > 48 + 4) {
        squares += Math.pow(over(shown[i], 8, 255) - over(disc.argb()[i], 8, 255), 2);
        count++;
      }
    }
    assertThat(Math.sqrt(squares / count)).isLessThan(0.7);
  }

  @Test
  void aCutOutNeedsFewerBytesForAScoreThanInFormatTwo() throws IOException {
    Picture cat = Artwork.cutOut(thumbnail("chelsea", 256));
    EncodeOptions options = at(Target.score(70));
    assertThat((double) FrondEncoder.encode(cat, options.withFormatVersion(3)).length)
        .isLessThan(0.9 * FrondEncoder.encode(cat, options).length);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aLogoLooksBetterWithEveryRiseInBytes(int version) throws IOException {
    Picture logo = Artwork.logo(256, 128);
    EncodeOptions options = EncodeOptions.DEFAULT.withFormatVersion(version);
    int usual = FrondEncoder.encode(logo, options).length;
    Ssimulacra2 metric = new Ssimulacra2(logo);
    double[] scores = new double[6];
    for (int i = 0; i < scores.length; i++) {
      Target ceiling = Target.bytes(usual * (2 + i) / 10);
      scores[i] =
          metric.score(Picture.decode(FrondEncoder.encode(logo, options.withTarget(ceiling))));
    }
    assertThat(scores).isSorted();
    assertThat(scores[3]).as("with half of the usual bytes").isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aTranslucentPanelKeepsItsAlphaAtTheLowestQuality(int version) throws IOException {
    Picture panel = Pyramids.drawn(160, 160, (x, y) -> x < 16 || y < 16 ? 0 : 0x90204080);
    EncodeOptions options = at(Target.quality(0)).withFormatVersion(version);
    int[] shown = Picture.decode(FrondEncoder.encode(panel, options)).argb();
    assertThat(shown[90 * 160 + 90] >>> 24).isCloseTo(0x90, within(20));
  }

  @Test
  void onlyColourThatChangesWithAlphaIsPremultiplied() throws IOException {
    assertThat(Premultiplication.isNeeded(Artwork.discOnAShadow(96, 0xFFD020))).isTrue();
    assertThat(Premultiplication.isNeeded(Artwork.discOnAShadow(96, 0))).isFalse();
    assertThat(Premultiplication.isNeeded(Artwork.logo(256, 128))).isFalse();
    assertThat(Premultiplication.isNeeded(Artwork.cutOut(thumbnail("chelsea", 256)))).isFalse();
  }

  @Test
  void onlyATransparentPictureTakesFormatThreeAndOnlyWhenAllowed() throws IOException {
    Picture disc = Artwork.discOnAShadow(48, 0xFFD020);
    assertThat(version(disc, FORMAT_3)).isEqualTo(3);
    assertThat(version(disc, FORMAT_3.withTune(Tune.PSNR))).isEqualTo(3);
    assertThat(version(disc, EncodeOptions.DEFAULT)).isEqualTo(2);
    assertThat(version(thumbnail("coffee", 48), FORMAT_3)).isEqualTo(2);
  }

  @Test
  void theBestQualityIsVisuallyLosslessWhenPremultiplied() throws IOException {
    Picture rings = Artwork.ringsOnAGlow(64, 0xFFD020, 0x203040);
    byte[] file = FrondEncoder.encode(rings, FORMAT_3.withTarget(Target.quality(100)));
    assertThat(Psnr.between(rings, Picture.decode(file))).isGreaterThan(48);
  }

  private static int version(Picture picture, EncodeOptions options) throws IOException {
    return header(FrondEncoder.encode(picture, options)).version;
  }

  private static double red(Picture picture) {
    return Arrays.stream(picture.argb())
        .mapToDouble(pixel -> over(pixel, 16, 0))
        .average()
        .orElseThrow();
  }
}

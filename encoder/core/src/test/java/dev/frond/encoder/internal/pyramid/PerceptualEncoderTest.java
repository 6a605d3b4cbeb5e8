package dev.frond.encoder.internal.pyramid;

import static dev.frond.encoder.internal.pyramid.Pyramids.at;
import static dev.frond.encoder.internal.pyramid.Pyramids.drawn;
import static dev.frond.encoder.internal.pyramid.Pyramids.encode;
import static dev.frond.encoder.internal.pyramid.Pyramids.header;
import static dev.frond.encoder.internal.pyramid.Pyramids.photo;
import static dev.frond.encoder.internal.pyramid.Pyramids.thumbnail;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.encoder.Comparison;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.Tune;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PerceptualEncoderTest {
  @ParameterizedTest
  @CsvSource({"chelsea, 2, 4", "coffee, 2, 6", "chelsea, 1, 2", "coffee, 1, 2"})
  void itScoresAboveThePsnrTuneAtOneSize(String name, int version, double lead) throws IOException {
    EncodeOptions options = at(Target.bitsPerPixel(0.4)).withFormatVersion(version);
    assertThat(score(photo(name), options))
        .isGreaterThan(score(photo(name), options.withTune(Tune.PSNR)) + lead);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 70, 90, 95})
  void aScoreIsReachedButNotByMuch(int floor) throws IOException {
    assertThat(score(thumbnail("coffee", 200), at(Target.score(floor))))
        .isBetween((double) floor, floor + 0.03 * (100 - floor));
  }

  @Test
  void aScoreOutOfReachIsRefusedWithTheBest() {
    assertThatThrownBy(() -> encode(thumbnail("coffee", 64), Target.score(99.999)))
        .isInstanceOf(EncodeException.class)
        .hasMessageMatching("cannot reach a score of .*; the best file has a score of 9.*");
  }

  @Test
  void higherEffortsNeedFewerBytesForAScore() throws IOException {
    double usual = bytesForAScore(5);
    assertThat(bytesForAScore(1)).isGreaterThan(1.02 * usual);
    assertThat(bytesForAScore(7)).isLessThan(0.995 * usual);
    assertThat(bytesForAScore(9)).isLessThan(0.985 * usual);
  }

  @Test
  void theHighestEffortFitsTheToolsToThePicture() throws IOException {
    Picture stripes = drawn(96, 96, (x, y) -> x % 4 == 0 ? 0xFFC04040 + y : 0xFF4070C0 + y % 5);
    PerceptualEncoder encoder = new PerceptualEncoder(stripes, EncodeOptions.DEFAULT.withEffort(9));
    CodingTools usual = encoder.pass(50, 0).point.tools();
    encoder.refine(50);
    assertThat(encoder.pass(50, 0).point.tools()).isNotEqualTo(usual);
  }

  @Test
  void onlyTheEyeInTheNewestFormatWritesVersionTwo() throws IOException {
    Picture cat = thumbnail("chelsea", 64);
    assertThat(version(cat, EncodeOptions.DEFAULT)).isEqualTo(2);
    assertThat(version(cat, EncodeOptions.DEFAULT.withFormatVersion(1))).isEqualTo(1);
    assertThat(version(cat, at(Target.bytes(24)).withFormatVersion(1))).isEqualTo(1);
    assertThat(version(cat, at(Target.score(50)).withFormatVersion(1).withEffort(9))).isEqualTo(1);
    assertThat(version(cat, EncodeOptions.DEFAULT.withTune(Tune.PSNR))).isEqualTo(1);
    assertThat(version(cat, at(Target.psnr(30)))).isEqualTo(1);
    assertThat(version(cat, at(Target.quality(100)))).isEqualTo(1);
  }

  @Test
  void aPhotoHasHalfChromaUntilItsStepIsTooFineForThat() throws IOException {
    assertThat(header(encode(photo("chelsea"), 75)).halfChroma).isTrue();
    assertThat(header(encode(photo("coffee"), 99)).halfChroma).isFalse();
  }

  @Test
  void thinRedLinesOnAPhotoStayRed() throws IOException {
    Picture cat = photo("chelsea");
    Picture ruled =
        drawn(
            cat.width(),
            cat.height(),
            (x, y) -> x % 50 == 25 && y < 60 ? 0xFFFF0000 : cat.argb()[y * cat.width() + x]);
    int onLine = Picture.decode(encode(ruled, 75)).argb()[30 * cat.width() + 125];
    assertThat(onLine >> 16 & 0xFF).isGreaterThan(220);
    assertThat(onLine >> 8 & 0xFF).isLessThan(30);
  }

  @Test
  void onlyADrawingIsDeringed() throws IOException {
    Picture disc = drawn(90, 90, (x, y) -> Math.hypot(x - 45, y - 45) < 30 ? 0xFF303030 : -1);
    assertThat(tools(disc).deringing()).isPositive();
    assertThat(tools(disc).halfChroma()).isFalse();
    assertThat(tools(thumbnail("coffee", 90)).deringing()).isZero();
  }

  @Test
  void aDrawingHasFinerChromaAndEvenerStepsThanAPhoto() throws IOException {
    Picture disc = drawn(90, 90, (x, y) -> Math.hypot(x - 45, y - 45) < 30 ? 0xFFC03030 : -1);
    CodingTools drawing = tools(disc);
    CodingTools photo = tools(thumbnail("coffee", 90));
    assertThat(drawing.chroma()).isEqualTo(photo.chroma() - 1);
    assertThat(drawing.masking()).isEqualTo(photo.masking() - 1);
    assertThat(drawing.tilt()).isEqualTo(photo.tilt() - 3);
  }

  @Test
  void sizeRisesWithQualityAllTheWay() throws IOException {
    Picture cat = thumbnail("chelsea", 128);
    int bytes = 0;
    for (int quality : new int[] {0, 10, 25, 50, 75, 90, 95, 99, 100}) {
      int length = encode(cat, quality).length;
      assertThat(length).as("quality " + quality).isGreaterThan(bytes);
      bytes = length;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"photo", "grey", "drawing"})
  void theTopOfTheScaleHasNoGap(String kind) throws IOException {
    Picture cat = thumbnail("chelsea", 160);
    Picture picture =
        switch (kind) {
          case "photo" -> cat;
          case "grey" ->
              drawn(160, 100, (x, y) -> 0xFF000000 | (cat.argb()[160 * y + x] & 0xFF) * 0x010101);
          default ->
              drawn(
                  160,
                  100,
                  (x, y) -> Math.hypot(x - 80, y - 50) < 40 ? cat.argb()[160 * y + x] : -1);
        };
    double bytes = encode(picture, 94).length;
    for (int quality = 95; quality <= 100; quality++) {
      int length = encode(picture, quality).length;
      assertThat(length / bytes).as("quality " + quality).isBetween(1.0, 1.4);
      bytes = length;
    }
  }

  private static double bytesForAScore(int effort) throws IOException {
    EncodeOptions options = at(Target.score(60)).withEffort(effort);
    return FrondEncoder.encode(thumbnail("chelsea", 256), options).length
        + FrondEncoder.encode(thumbnail("coffee", 256), options).length;
  }

  private static CodingTools tools(Picture picture) {
    return new PerceptualEncoder(picture, EncodeOptions.DEFAULT).pass(50, 0).point.tools();
  }

  private static int version(Picture picture, EncodeOptions options) throws IOException {
    return header(FrondEncoder.encode(picture, options)).version;
  }

  private static double score(Picture picture, EncodeOptions options) throws IOException {
    return Comparison.of(picture, Picture.decode(FrondEncoder.encode(picture, options))).score();
  }
}

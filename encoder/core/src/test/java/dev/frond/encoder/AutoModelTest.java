package dev.frond.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.encoder.internal.graphic.Screens;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AutoModelTest {
  private static final EncodeOptions AUTO = EncodeOptions.DEFAULT.withAutoModel(true);

  @Test
  void aPhotoGetsThePyramid() throws IOException {
    Picture photo = photo();
    for (Target target : List.of(Target.quality(75), Target.score(60))) {
      assertThat(FrondEncoder.encode(photo, AUTO.withTarget(target)))
          .isEqualTo(FrondEncoder.encode(photo, EncodeOptions.DEFAULT.withTarget(target)));
    }
  }

  @Test
  void aScreenGetsTheGraphicUnderEveryKindOfTargetAndNeverMoreBytesThanExact() throws IOException {
    Picture page = Screens.page(160, 128);
    int exact = FrondEncoder.encode(page, AUTO.withLossless(true)).length;
    for (Target target :
        List.of(
            Target.bytes(700),
            Target.bytes(90_000),
            Target.score(70),
            Target.psnr(38),
            Target.quality(75),
            Target.quality(99))) {
      byte[] file = FrondEncoder.encode(page, AUTO.withTarget(target));
      assertThat(Frond.open(file).kind()).as(target.unit().name()).isEqualTo(Kind.GRAPHIC);
      assertThat(file.length).isLessThanOrEqualTo(exact);
    }
  }

  @Test
  void aPictureThatIsNowhereFlatStillGetsNoMoreBytesThanExact() throws IOException {
    int[] pattern = new Random(1).ints(23 * 7).map(rgb -> rgb | 0xFF000000).toArray();
    int[] argb = new int[96 * 96];
    Arrays.setAll(argb, i -> pattern[i / 96 % 7 * 23 + i % 96 % 23]);
    Picture wallpaper = Picture.ofArgb(96, 96, argb);
    for (EncodeOptions options : List.of(AUTO, AUTO.withTiles(true))) {
      assertThat(FrondEncoder.encode(wallpaper, options))
          .isEqualTo(FrondEncoder.encode(wallpaper, options.withLossless(true)));
    }
  }

  @Test
  void aWorkspaceThatOnlyAGraphicKeepsToGetsOne() throws IOException {
    FrondFile file = Frond.open(FrondEncoder.encode(photo(), AUTO.withWorkspace(24_000)));
    assertThat(file.kind()).isEqualTo(Kind.GRAPHIC);
    assertThat(file.plan(file.fit(96, 96)).workspaceBytes()).isLessThanOrEqualTo(24_000);
    assertThatThrownBy(() -> FrondEncoder.encode(photo(), AUTO.withWorkspace(999)))
        .hasMessageContainingAll("the least for a pyramid is", "the least for a graphic is");
  }

  @Test
  void withoutFormat3ABarChartGetsTheCollageUnderEveryKindOfTarget() throws IOException {
    for (Target target :
        List.of(Target.bytes(300), Target.score(70), Target.psnr(33), Target.quality(50))) {
      byte[] file = FrondEncoder.encode(bars(), AUTO.withFormatVersion(2).withTarget(target));
      assertThat(Frond.open(file).kind()).as(target.unit().name()).isEqualTo(Kind.COLLAGE);
    }
  }

  @Test
  void tunedForPsnrTheHigherPsnrWinsEvenWhereTheScoreDisagrees() throws IOException {
    Picture sticker = Screens.sticker(64);
    int disagreements = 0;
    for (int ceiling = 330; ceiling <= 540; ceiling += 30) {
      EncodeOptions options =
          EncodeOptions.DEFAULT
              .withTarget(Target.bytes(ceiling))
              .withTune(Tune.PSNR)
              .withFormatVersion(3);
      Comparison pyramid = compare(sticker, options);
      Comparison graphic = compare(sticker, options.withGraphic(true));
      assertThat(compare(sticker, options.withAutoModel(true)).psnr())
          .isEqualTo(Math.max(pyramid.psnr(), graphic.psnr()));
      disagreements += pyramid.psnr() > graphic.psnr() == pyramid.score() > graphic.score() ? 0 : 1;
    }
    assertThat(disagreements).isPositive();
  }

  @Test
  void aCeilingThatNothingElseFitsGetsAPlaceholder() throws IOException {
    byte[] file = FrondEncoder.encode(bars(), AUTO.withTarget(Target.bytes(12)));
    assertThat(Frond.open(file).kind()).isEqualTo(Kind.PYRAMID);
  }

  private static Comparison compare(Picture picture, EncodeOptions options) throws IOException {
    return Comparison.of(picture, Picture.decode(FrondEncoder.encode(picture, options)));
  }

  private static Picture photo() throws IOException {
    return PictureFile.open(Path.of("../../device-samples/pictures/coffee.png"), warning -> {})
        .shrunkToFit(new Size(96, 96));
  }

  private static Picture bars() {
    int[] argb = new int[128 * 128];
    Arrays.setAll(argb, i -> i % 32 < 16 && i / 128 >= 16 + i % 128 / 32 * 24 ? 0xFF2050C0 : -1);
    return Picture.ofArgb(128, 128, argb);
  }
}

package dev.frond.encoder.internal.tile;

import static dev.frond.encoder.internal.pyramid.Pyramids.drawn;
import static dev.frond.encoder.internal.tile.Tiles.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.View;
import dev.frond.encoder.CollageOptions;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.FrondReport;
import dev.frond.encoder.Picture;
import dev.frond.encoder.PictureRows;
import dev.frond.encoder.Previews;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.Psnr;
import dev.frond.encoder.internal.pyramid.Pyramids;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiledEncodingTest {
  private static final EncodeOptions TILES = at(75).withTiles(true);

  @Test
  void formatThreeTilesLargePicturesAndTheDefaultsNone() {
    EncodeOptions three = EncodeOptions.DEFAULT.withFormatVersion(3);
    assertThat(three.usesTiles(2048, 2048)).isFalse();
    assertThat(three.usesTiles(2049, 2048)).isTrue();
    assertThat(three.usesTiles(1, 16385)).isTrue();
    assertThat(three.withCollage(CollageOptions.DEFAULT).usesTiles(4000, 3000)).isFalse();
    assertThat(EncodeOptions.DEFAULT.usesTiles(16384, 16384)).isFalse();
    assertThat(TILES.usesTiles(1, 1)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"65535, 3, 38", "3, 65535, 25", "65, 16400, 38", "1, 1, 22"})
  void sidesGoUpTo65535(int width, int height, double decibels) throws IOException {
    Picture picture = drawn(width, height, (x, y) -> 0xFF400000 | Math.abs((x + y) % 510 - 255));
    byte[] file = FrondEncoder.encode(picture, TILES);
    FrondFile opened = Frond.open(file);
    assertThat(opened.formatVersion()).isEqualTo(3);
    assertThat(opened.isTiled()).isTrue();
    assertThat(Psnr.between(picture, Picture.decode(file))).isGreaterThan(decibels);
    assertThat(opened.plan(opened.fit(View.MAX_SIDE, View.MAX_SIDE / 64)).width()).isPositive();
  }

  @Test
  void whatCannotBeTiledIsRefusedWithTheCause() {
    Picture dot = drawn(1, 1, (x, y) -> -1);
    assertThatThrownBy(() -> FrondEncoder.encode(drawn(65536, 1, (x, y) -> -1), TILES))
        .hasMessage("65536x1 is over the limit of 65535 a side");
    assertThatThrownBy(() -> FrondEncoder.encode(drawn(16385, 1, (x, y) -> -1), at(75)))
        .hasMessageEndingWith("16384 a side; with tiles it is 65535");
    assertThatThrownBy(() -> FrondEncoder.encode(dot, TILES.withFormatVersion(2)))
        .hasMessageContaining("format 3");
    assertThatThrownBy(() -> FrondEncoder.encode(dot, TILES.withCollage(CollageOptions.DEFAULT)))
        .hasMessageContaining("collage");
  }

  @Test
  void aSizeAndAPsnrAreMet() throws IOException {
    Picture photo = Pyramids.part(Pyramids.photo("coffee"), 0, 100, 600, 100);
    assertThat(FrondEncoder.encode(photo, TILES.withTarget(Target.bytes(4000))))
        .hasSizeBetween(3880, 4000);
    byte[] file = FrondEncoder.encode(photo, TILES.withTarget(Target.psnr(35)));
    assertThat(Psnr.between(photo, Picture.decode(file))).isBetween(35.0, 35.3);
  }

  @Test
  void aTrimmedFileKeepsThePixelsOfItsBox() throws IOException {
    byte[] file = Tiles.pyramid(Pyramids.random(400, 100, 2), at(80), 64, 2);
    byte[] trimmed = Previews.trim(file, new Size(200, 200));
    FrondReport.verify(trimmed);
    assertThat(trimmed.length).isLessThan(file.length * 3 / 4);
    assertThat(Frond.decode(trimmed, 200, 50)).isEqualTo(Frond.decode(file, 200, 50));
  }

  @Test
  void aQualityNeverHoldsThePicture() throws IOException {
    Picture picture = Pyramids.random(600, 40, 1);
    PictureRows onlyRows =
        new PictureRows() {
          @Override
          public int width() {
            return picture.width();
          }

          @Override
          public int height() {
            return picture.height();
          }

          @Override
          public void read(Consumer<int[]> rows) {
            new HeldRows(picture).read(rows);
          }

          @Override
          public Picture whole() {
            throw new AssertionError("held whole");
          }
        };
    assertThat(FrondEncoder.encode(onlyRows, TILES)).isEqualTo(FrondEncoder.encode(picture, TILES));
  }

  /** In fog nothing hides a step. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void fogIsAsSmoothAcrossTheEdgesOfTilesAsWithin(int level) throws IOException {
    Picture fog =
        drawn(
            768,
            256,
            (x, y) -> {
              double grey = 128 + 50 * Math.sin(x / 23.0 + y / 41.0) + 30 * Math.sin(x / 37.0);
              return 0xFF000000 | (int) grey * 0x010101;
            });
    byte[] file = Tiles.pyramid(fog, at(30), 128, 4);
    Picture shown = Tiles.decode(file, View.of(768 >> level, 256 >> level));
    int side = 128 >> level;
    assertThat(bends(shown, side, side)).isLessThan(1.15 * bends(shown, side, side / 2));
  }

  /** Returns the mean third difference across the columns that lie so far into each tile. */
  private static double bends(Picture picture, int side, int offset) {
    int[] argb = picture.argb();
    double sum = 0;
    for (int y = 0; y < picture.height(); y++) {
      for (int x = offset; x <= picture.width() - 2 * side + offset; x += side) {
        int at = y * picture.width() + x;
        int near = (argb[at] & 0xFF) - (argb[at - 1] & 0xFF);
        sum += Math.abs((argb[at + 1] & 0xFF) - (argb[at - 2] & 0xFF) - 3 * near);
      }
    }
    return sum;
  }
}

package dev.frond.encoder.internal.tile;

import static dev.frond.encoder.internal.pyramid.Pyramids.drawn;
import static dev.frond.encoder.internal.tile.Tiles.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.pyramid.Pyramids;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledGraphicTest {
  private static final EncodeOptions LOSSLESS = at(75).withLossless(true);

  /** Rows of marks, in so many colours. */
  private static Picture page(int width, int height, int colours) {
    return drawn(
        width,
        height,
        (x, y) -> (x * x + 3 * y) % 11 < 3 && y % 12 < 8 ? 0xFF000000 + x / 9 % colours * 997 : -1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 15, 16, 200})
  void losslessTilesComeBackExact(int colours) throws IOException {
    Picture picture = page(300, 70, colours);
    byte[] file = Tiles.graphic(picture, LOSSLESS, 64, 32);
    assertThat(Picture.decode(file).argb()).isEqualTo(picture.argb());
  }

  @Test
  void aLongScreenshotIsCutIntoStripsThatDecodeWholeInItsWorkspace() throws IOException {
    Picture picture = page(40, 17000, 30);
    byte[] file = FrondEncoder.encode(picture, LOSSLESS.withWorkspace(32_000));
    FrondFile opened = Frond.open(file);
    assertThat(opened.plan(View.of(40, 17000)).workspaceBytes()).isBetween(30_000L, 32_000L);
    assertThat(opened.plan(View.of(40, 100).crop(0, 16900, 40, 100)).bytesRead())
        .isLessThan(file.length / 4);
    assertThat(Picture.decode(file).argb()).isEqualTo(picture.argb());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWorkspaceThatTheWidthExceedsPicksTheSizeOfTheTiles(boolean lossless) throws IOException {
    EncodeOptions options = at(50).withLossless(lossless).withTiles(true);
    Picture picture = page(lossless ? 20_000 : 900, lossless ? 20 : 400, 30);
    for (int workspace : new int[] {150_000, 250_000}) {
      byte[] file = FrondEncoder.encode(picture, options.withWorkspace(workspace));
      int width = Tiles.index(file).grid.across.side - 32;
      int height = Math.min(width, picture.height());
      long most = 0;
      for (int x = 0; x + width <= picture.width(); x += 31) {
        int y = x % (picture.height() - height + 1);
        View crop = View.of(width, height).crop(x, y, width, height);
        most = Math.max(most, Frond.open(file).plan(crop).workspaceBytes());
      }
      assertThat(most).isBetween(workspace * 6L / 10, (long) workspace);
    }
    assertThatThrownBy(() -> FrondEncoder.encode(picture, options.withWorkspace(5000)))
        .hasMessageStartingWith("cannot decode in 5000 bytes of workspace; the least for a ");
  }

  @Test
  void aDamagedTileIsWhiteAndCostsNoOther() throws IOException {
    Picture picture = page(300, 70, 30);
    byte[] file = Tiles.graphic(picture, LOSSLESS, 64, 32);
    file[Tiles.index(file).start(7)] ^= 1;
    Plan plan = Frond.open(file).plan(View.of(300, 70).partial());
    Picture expected =
        drawn(300, 70, (x, y) -> x / 64 == 2 && y / 32 == 1 ? -1 : picture.argb()[300 * y + x]);
    assertThat(Tiles.decode(plan).argb()).isEqualTo(expected.argb());
    assertThat(plan.isComplete()).isFalse();
  }

  @Test
  void aCeilingBelowTheExactFileIsMet() throws IOException {
    Picture photo = Pyramids.part(Pyramids.photo("coffee"), 200, 100, 100, 64);
    int exact = Tiles.graphic(photo, LOSSLESS, 64, 32).length;
    assertThat(Tiles.graphic(photo, at(75).withTarget(Target.bytes(exact / 2)), 64, 32))
        .hasSizeBetween(exact * 47 / 100, exact / 2);
  }

  @Test
  void theAutomaticModelTellsAPageFromAPhoto() throws IOException {
    EncodeOptions auto = at(75).withAutoModel(true).withTiles(true);
    Picture photo = Pyramids.part(Pyramids.photo("coffee"), 200, 100, 100, 40);
    assertThat(Arrays.asList(page(100, 40, 30), photo))
        .map(picture -> Frond.open(FrondEncoder.encode(picture, auto)).kind())
        .containsExactly(Kind.GRAPHIC, Kind.PYRAMID);
  }
}

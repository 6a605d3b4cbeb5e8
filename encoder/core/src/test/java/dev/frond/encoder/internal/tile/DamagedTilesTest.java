package dev.frond.encoder.internal.tile;

import static dev.frond.encoder.internal.pyramid.Pyramids.part;
import static dev.frond.encoder.internal.tile.Tiles.decode;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.frond.decoder.ByteSource;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.decoder.internal.tile.TileAxis;
import dev.frond.decoder.internal.tile.TileIndex;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.FrondReport;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Plans;
import dev.frond.encoder.internal.Psnr;
import dev.frond.encoder.internal.pyramid.Pyramids;
import dev.frond.encoder.internal.tile.Tiles.Watched;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedTilesTest {
  private static final int WIDTH = 600;
  private static final int HEIGHT = 400;
  private static final View WHOLE = View.of(WIDTH, HEIGHT);

  private static Picture photo;
  private static byte[] file;
  private static TileIndex index;
  private static Picture sound;

  @BeforeAll
  static void encode() throws IOException {
    photo = Pyramids.photo("coffee");
    file = Tiles.pyramid(photo, Tiles.at(80), 64, 2);
    index = Tiles.index(file);
    sound = decode(file, WHOLE);
  }

  @ParameterizedTest
  @CsvSource({"0, 4, 3, 64", "1, 4, 3, 64", "2, 1, 0, 256", "3, 0, 0, 256"})
  void aDamagedTileBlursItsOwnPlaceAndNoOther(int level, int column, int row, int side)
      throws FrondException {
    byte[] damaged = file.clone();
    damaged[index.start(index.grid.number(level, column, row)) + 1] ^= 0x10;
    assertThat(reasonFor(() -> decode(damaged, WHOLE))).isEqualTo(Reason.DAMAGED);
    assertThat(reasonFor(() -> FrondReport.verify(damaged))).isEqualTo(Reason.DAMAGED);

    Plan plan = Frond.open(damaged).plan(WHOLE.partial());
    Picture shown = decode(plan);
    assertThat(plan.isComplete()).isFalse();
    int changedOutside = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      if (isOutside(i % WIDTH, column, side) || isOutside(i / WIDTH, row, side)) {
        changedOutside += shown.argb()[i] == sound.argb()[i] ? 0 : 1;
      }
    }
    assertThat(changedOutside).isZero();
    int x = column * side;
    int y = row * side;
    assertThat(Psnr.between(part(sound, x, y, side, side), part(shown, x, y, side, side)))
        .isBetween(18.0, 45.0);

    View elsewhere = View.of(50, 50).crop(540, 340, 50, 50);
    assertThat(Frond.open(damaged).plan(elsewhere).isComplete()).isTrue();
  }

  @Test
  void aSourceRegionOfImageIoNeverMeetsTheOtherTiles() throws IOException {
    byte[] damaged = file.clone();
    Arrays.fill(
        damaged,
        index.start(index.grid.number(0, 0, 0)),
        index.start(index.grid.number(0, 0, 4)),
        (byte) 1);
    ImageReader reader = ImageIO.getImageReadersByFormatName("frond").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(damaged)));
    ImageReadParam region = reader.getDefaultReadParam();
    region.setSourceRegion(new Rectangle(300, 300, 100, 80));
    assertThat(reader.read(0, region).getRGB(0, 0, 100, 80, null, 0, 100))
        .isEqualTo(part(sound, 300, 300, 100, 80).argb());
  }

  @Test
  void aCropOfAnUntiledFileIsBoundedByItsOwnRows() throws IOException {
    FrondFile untiled = Frond.open(FrondEncoder.encode(photo, Tiles.at(50)));
    Plan top = untiled.plan(View.of(32, 32).crop(0, 0, 32, 32));
    Plans.assertKept(top, new Workspace());
    assertThat(top.workBound()).isLessThan(untiled.plan(WHOLE).workBound() / 3);
  }

  @Test
  void noByteCanChangeUnnoticed() {
    for (int at = 0; at < file.length; at += at < index.start(1) ? 1 : 211) {
      byte[] damaged = file.clone();
      damaged[at] ^= (byte) (1 << (at % 8));
      assertThat(reasonFor(() -> FrondReport.verify(damaged))).isNotNull();
    }
  }

  @Test
  void aCutFileImprovesWithEveryPartThatArrives() throws FrondException {
    double before = 10;
    for (int length = file.length / 32; length < file.length; length *= 2) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThat(reasonFor(() -> decode(cut, WHOLE))).isEqualTo(Reason.TRUNCATED);
      double psnr = Psnr.between(photo, decode(cut, WHOLE.partial()));
      assertThat(psnr).isGreaterThan(before);
      before = psnr;
    }
  }

  @Test
  void tilesThatHaveNotArrivedAreDrawnFromCoarserLevelsUntilTheyHave() throws FrondException {
    int[] arrived = {index.start(index.grid.number(0, 0, 0))};
    ByteSource network =
        (position, into, offset, length) -> {
          if (position + length > arrived[0]) {
            throw new IOException("not yet");
          }
          return new Watched(file).read(position, into, offset, length);
        };
    Plan plan = Frond.open(network).plan(WHOLE.partial());
    assertThat(reasonFor(() -> decode(Frond.open(network).plan(WHOLE))))
        .isEqualTo(Reason.UNREADABLE);
    assertThat(plan.isComplete()).isFalse();
    assertThat(Psnr.between(sound, decode(plan))).isBetween(25.0, 45.0);
    arrived[0] = file.length;
    assertThat(plan.isComplete()).isTrue();
    assertThat(decode(plan).argb()).isEqualTo(sound.argb());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aDamagedLevelOfAnUntiledFileIsAsIfTheFileStoppedThere(int segment) throws IOException {
    byte[] untiled = FrondEncoder.encode(photo, Tiles.at(80));
    int start = new Container(new FileBytes(untiled)).bytesThrough(segment);
    byte[] damaged = untiled.clone();
    Arrays.fill(damaged, start + 300, start + 500, (byte) 0x55);

    FrondFile opened = Frond.open(damaged);
    Plan plan = opened.plan(WHOLE.partial());
    assertThat(decode(plan).argb())
        .isEqualTo(decode(Arrays.copyOf(untiled, start), WHOLE.partial()).argb());
    assertThat(plan.isComplete()).isFalse();
    assertThat(reasonFor(() -> decode(opened.plan(WHOLE)))).isEqualTo(Reason.DAMAGED);
    View small = View.of(WIDTH / 4, HEIGHT / 4);
    assertThat(decode(opened.plan(small)).argb()).isEqualTo(decode(untiled, small).argb());
  }

  private static boolean isOutside(int at, int tile, int side) {
    return at < tile * side - TileAxis.FADE || at >= (tile + 1) * side + TileAxis.FADE;
  }

  private static Reason reasonFor(ThrowingCallable work) {
    return catchThrowableOfType(FrondException.class, work).reason();
  }
}

package dev.frond.encoder.internal.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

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
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.encoder.Plans;
import dev.frond.encoder.internal.ContainerWriter;
import dev.frond.encoder.internal.ContainerWriter.Header;
import dev.frond.encoder.internal.tile.Tiles.Watched;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What an index may claim, and what a crop costs in pictures too large to encode in a test. */
class TileIndexTest {
  private static final View THUMBNAIL = View.of(20, 10);

  /** For 100x40 pixels: tiles of 64x64 in tiers of one level, and three lengths of one byte. */
  private static final String SOUND = "004000400101" + "000000";

  @Test
  void aSoundIndexOfEmptyTilesIsDrawn() throws FrondException {
    Plans.assertKept(Frond.open(withIndex(SOUND, 0)).plan(View.of(100, 40)), new Workspace());
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "0040004001, 0",
    "000000400101000000, 0",
    "004100400101000000, 0",
    "004000400001000000, 0",
    "004000400501000000, 0",
    "004000400100, 0",
    "004000400105000000000000000000000000000000, 0",
    "0040004001010000, 0",
    "004000400101000005, 4",
    "004000400101000003, 4",
    "004000400104FFFFFFFF0000000100000004, 4"
  })
  void anIndexThatDoesNotAddUpIsRefused(String index, int tileBytes) {
    FrondException refusal =
        catchThrowableOfType(
            FrondException.class, () -> Frond.open(withIndex(index, tileBytes)).plan(THUMBNAIL));
    assertThat(refusal).hasMessage("damaged: the index of the tiles is impossible");
  }

  @Test
  void tilesThatClaimGigabytesAreOverTheLimitOrCutOff() throws FrondException {
    byte[] file = withIndex("004000400104" + "7F000000" + "00000000".repeat(2), 0x7F000000);
    for (FrondFile opened :
        new FrondFile[] {
          Frond.open(new Watched(file)), Frond.open(new ByteArrayInputStream(file))
        }) {
      assertThat(
              catchThrowableOfType(
                      FrondException.class, () -> opened.plan(THUMBNAIL, Limits.UNTRUSTED))
                  .reason())
          .isEqualTo(Reason.OVER_LIMIT);
      assertThat(
              catchThrowableOfType(FrondException.class, () -> Tiles.decode(opened.plan(THUMBNAIL)))
                  .reason())
          .isEqualTo(Reason.TRUNCATED);
    }
  }

  static Stream<byte[]> indices() {
    return Stream.of(SOUND, "00200020040100000000000000000000", "FFE0FFE0010200000000")
        .map(HexFormat.of()::parseHex);
  }

  /** The checksum is made to match, as a stranger would. */
  @MethodSource("indices")
  @FuzzTest
  void anyIndexGivesAPictureOrARefusal(byte[] index) {
    if (index == null) {
      return;
    }
    try {
      FrondFile file = Frond.open(withIndex(HexFormat.of().formatHex(index), index.length % 7 / 6));
      Plans.assertKept(file.plan(View.of(100, 40).partial()), new Workspace());
    } catch (FrondException refusal) {
      assertThat(refusal.reason()).isEqualTo(Reason.DAMAGED);
    }
  }

  @ParameterizedTest
  @CsvSource({"4000, 3000, 400000", "12000, 9000, 400000", "65535, 65535, 425000"})
  void aCropTakesLittleMemoryAndWorkWhateverTheSize(int width, int height, int bytes)
      throws IOException {
    TileGrid grid = TileSizes.pyramid(width, height);
    Header header = new Header(3, Kind.PYRAMID, width, height, true, false, true, false);
    FrondFile file =
        Frond.open(TiledFile.write(header, grid, Collections.nCopies(grid.count(), new byte[0])));
    for (int corner = grid.across.side; corner + 512 < height; corner *= 2) {
      for (int before : new int[] {0, 256, 512}) {
        View crop = View.of(512, 512).crop(corner - before, corner - before, 512, 512);
        Plan plan = file.plan(crop, Limits.UNTRUSTED);
        assertThat(plan.workspaceBytes()).isLessThanOrEqualTo(bytes);
        assertThat(plan.workBound()).isLessThan(40_000_000);
      }
    }
  }

  private static byte[] withIndex(String hex, int tileBytes) {
    Header header = new Header(3, Kind.PYRAMID, 100, 40, true, false, false, false);
    return ContainerWriter.startTiled(header, HexFormat.of().parseHex(hex), tileBytes);
  }
}

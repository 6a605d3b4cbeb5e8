package dev.frond.encoder.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.decoder.View;
import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.TestPictures;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TilesCommandTest extends Workbench {
  private Path tall() throws IOException {
    return put("a.png", TestPictures.file(TestPictures.gradient(70, 1200), "png"));
  }

  @Test
  void anyNumberOfThreadsWritesTheSameFiles() throws IOException {
    succeeds("encode", tall(), "--tiles", "-j", 1);
    succeeds("encode", at("a.png"), "--tiles", "-j", 3, "-o", at("b.frond"));
    assertThat(at("b.frond")).hasSameBinaryContentAs(at("a.frond"));
    succeeds("decode", at("a.frond"), "-j", 3, "-o", at("a.ppm"));
    assertThat(PictureFile.read(at("a.ppm")).argb())
        .isEqualTo(Picture.decode(Files.readAllBytes(at("a.frond"))).argb());
  }

  @Test
  void infoSaysWhatACropReads() throws IOException {
    Path noise = put("a.png", TestPictures.file(TestPictures.noise(70, 1200), "png"));
    succeeds("encode", noise, "--tiles", "--effort", 1);
    byte[] file = Files.readAllBytes(at("a.frond"));
    int read = Frond.open(file).plan(View.of(70, 9).crop(0, 1190, 70, 9)).bytesRead();
    assertThat(read).isLessThan(file.length / 2);
    assertThat(succeeds("info", at("a.frond"), "--crop", "0,1190,70,9", "--json").out())
        .containsPattern("\"bytesRead\": ?" + read + "\\b")
        .contains("tileWidth");
  }

  @Test
  void aDamagedTileNeedsPartial() throws IOException {
    succeeds("encode", tall(), "--tiles", "--quality", 99);
    byte[] file = Files.readAllBytes(at("a.frond"));
    file[file.length - 1] ^= 1;
    Path damaged = put("b.frond", file);
    assertFails(Run.frond("decode", damaged), ExitCode.BAD_INPUT, "checksum", "--partial");
    assertThat(files()).doesNotContain("b.png");
    assertFails(Run.frond("decode", damaged, "--partial"), ExitCode.DONE, "warning", "damaged");
  }

  @Test
  void aLongSideIsRefusedWithAHintAtTiles() throws IOException {
    Path wide = put("a.png", TestPictures.file(TestPictures.gradient(16385, 1), "png"));
    assertFails(Run.frond("encode", wide), ExitCode.BAD_INPUT, "--tiles");
    assertFails(
        Run.frond("encode", wide, "--tiles", "--format-version", 2),
        ExitCode.BAD_USAGE,
        "format 3");
    succeeds("encode", wide, "--tiles");
  }
}

package dev.frond.encoder.cli.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.TestPictures;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** In each test the worse twin comes first by name. */
class TwinsTest extends Workbench {
  private static final byte[] HEIC = "\0\0\0\30ftypheic\0\0\0\0mif1heic".getBytes(US_ASCII);
  private static final byte[] AVIF = "\0\0\0\30ftypavif\0\0\0\0mif1avif".getBytes(US_ASCII);

  @Test
  void aFormatThatCannotBeReadGivesWay() throws IOException {
    put("a.HEIC", HEIC);
    assertGivesWayToAPng("HEIC");
  }

  @Test
  void aFormatThatTakesAProgramGivesWayEvenToAPreview() throws IOException {
    put("a.HEIC", HEIC);
    put("a.dng", TestPictures.file(PICTURE, "tiff"));
    assertFails(
        Run.frond("encode", folder),
        ExitCode.DONE,
        "in favour of " + at("a.dng"),
        "HEIC is read only where");
  }

  @Test
  void aRawFileGivesWay() throws IOException {
    put("a.DNG", TestPictures.file(TestPictures.gradient(6, 4), "tiff"));
    assertGivesWayToAPng("preview");
  }

  @Test
  void aFileThatIsDamagedAfterItsHeaderGivesWay() throws IOException {
    put("a.pgm", Arrays.copyOf("P2 9 9 255 1 2 3 ".getBytes(US_ASCII), 400));
    assertGivesWayToAPng("a.pgm");
  }

  @Test
  void anOutputThatAWildcardNamesGivesWayToItsPicture() throws IOException {
    put("a.frond", new byte[0]);
    Run run = Run.frond("encode", at("a.frond"), png("a.png"), "--update");
    assertFails(run, ExitCode.DONE, "warning", "a.frond: skipped", "the output itself");
    assertThat(at("a.frond")).isNotEmptyFile();
  }

  @Test
  void whereNoneCanBeReadEachFailsForItsOwnCause() throws IOException {
    put("a.avif", AVIF);
    put("a.heic", HEIC);
    Run run = Run.frond("encode", folder);
    assertThat(run.err()).hasLineCount(2).contains("AVIF", "HEIC").doesNotContain("warning");
    assertThat(run.out()).startsWith("0 written, 2 failed");
  }

  private void assertGivesWayToAPng(String cause) throws IOException {
    png("a.png");
    Run run = Run.frond("encode", folder);
    assertFails(run, ExitCode.DONE, "warning", "skipped in favour of " + at("a.png"), cause);
    assertThat(run.out()).contains("1 written, 1 skipped (1 with a better twin)");
    assertThat(Frond.open(Files.readAllBytes(at("a.frond"))).width()).isEqualTo(PICTURE.width());
  }

  @Test
  void forceOverwritesNoInput() throws IOException {
    byte[] kept = {1, 2, 3};
    assertThat(Run.frond("encode", png("a.png"), put("a.frond", kept), "-f").err())
        .contains("a.frond: is one of the inputs");
    assertThat(Run.frond("encode", at("a.png"), at("a.frond"), "-f", "--update").exitCode())
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(at("a.frond")).hasBinaryContent(kept);
    assertThat(Run.frond("decode", encoded("b.frond"), put("b.png", kept), "-f").err())
        .contains("b.png: is one of the inputs");
    assertThat(at("b.png")).hasBinaryContent(kept);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void norOneThatIsNamedThroughALink() throws IOException {
    byte[] kept = Files.readAllBytes(png("a.frond"));
    Path link = Files.createSymbolicLink(at("link.png"), at("a.frond"));
    assertThat(Run.frond("encode", png("a.png"), link, "-f").err())
        .contains("is one of the inputs");
    assertThat(at("a.frond")).hasBinaryContent(kept);
  }
}

package dev.frond.encoder.cli.picture;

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
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** {@code frond encode --update}. */
class EarlierOutputTest extends Workbench {
  private static final FileTime PAST = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));
  private static final FileTime FUTURE = FileTime.from(Instant.parse("2200-01-01T00:00:00Z"));

  @Test
  void aSecondRunDoesOnlyWhatIsNewOrChanged() throws IOException {
    png("in/changed.png");
    png("in/same.png");
    succeeds("encode", at("in"), "-o", at("out"));
    assertThat(Run.frond("encode", at("in"), "-o", at("out")).err()).contains("--update");
    Files.setLastModifiedTime(at("out/changed.frond"), PAST);
    png("in/new.png");
    assertThat(succeeds("encode", at("in"), "-o", at("out"), "--update").out())
        .contains("changed.frond", "new.frond", "2 written, 1 skipped (1 up to date)");
    assertThat(succeeds("encode", at("in"), "-o", at("out"), "--update").out())
        .startsWith("0 written, 3 skipped");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReplacementThatBringsAnOldDateIsAChange() throws IOException, InterruptedException {
    succeeds("encode", png("a.png"));
    Thread.sleep(50); // The file system's clock ticks every few milliseconds.
    Path replaced = put("a.png", TestPictures.file(TestPictures.gradient(5, 5), "png"));
    succeeds("encode", Files.setLastModifiedTime(replaced, PAST), "--update");
    assertThat(Frond.open(Files.readAllBytes(at("a.frond"))).width()).isEqualTo(5);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDateInTheFutureIsNotAChangeEachTime() throws IOException {
    Path picture = Files.setLastModifiedTime(png("a.png"), FUTURE);
    succeeds("encode", picture);
    assertThat(succeeds("encode", picture, "--update").out()).startsWith("0 written, 1 skipped");
  }

  @Test
  void anOutputThatIsCutOffIsWrittenAgain() throws IOException {
    succeeds("encode", png("a.png"));
    byte[] whole = Files.readAllBytes(at("a.frond"));
    put("a.frond", Arrays.copyOf(whole, whole.length - 1));
    succeeds("encode", at("a.png"), "--update");
    assertThat(at("a.frond")).hasBinaryContent(whole);
  }

  @Test
  void aFileThatEncodeCannotHaveWrittenIsKept() throws IOException {
    succeeds("signal", "encode", put("a.csv", "1\n2\n4\n".getBytes(US_ASCII)));
    assertUpdateKeeps(Files.readAllBytes(at("a.frond")));
    assertUpdateKeeps(new byte[] {'h', 'i'});
  }

  @Test
  void aSceneIsKept() throws IOException {
    succeeds("ifs", "encode", "fern", "-o", at("a.frond"));
    assertUpdateKeeps(Files.readAllBytes(at("a.frond")));
  }

  @Test
  void aFileOfANewerFormatIsKept() throws IOException {
    byte[] newer = Files.readAllBytes(encoded("a.frond"));
    newer[2] |= (byte) (7 << 5); // The version is the three bits after the signature.
    assertUpdateKeeps(newer);
  }

  private void assertUpdateKeeps(byte[] other) throws IOException {
    Files.setLastModifiedTime(put("a.frond", other), PAST);
    assertFails(Run.frond("encode", png("a.png"), "--update"), ExitCode.BAD_INPUT, "--force");
    assertThat(at("a.frond")).hasBinaryContent(other);
  }
}

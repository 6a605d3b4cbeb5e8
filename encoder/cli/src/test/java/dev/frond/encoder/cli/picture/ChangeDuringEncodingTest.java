package dev.frond.encoder.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.frond.decoder.Frond;
import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.TestPictures;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.cli.files.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A ceiling that cannot be filled gives a warning between reading and writing, where these tests
 * act.
 */
@DisabledOnOs(OS.WINDOWS)
class ChangeDuringEncodingTest extends Workbench {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPictureThatIsSavedAgainIsEncodedByTheNextUpdate(boolean keepsItsDate) throws IOException {
    FileTime date = Files.getLastModifiedTime(png("a.png"));
    Run run =
        update(
            () -> {
              put("a.png", TestPictures.file(TestPictures.gradient(5, 5), "png"));
              return keepsItsDate ? Files.setLastModifiedTime(at("a.png"), date) : at("a.png");
            });
    assertThat(run.err()).contains("changed while it was being encoded");
    succeeds("encode", at("a.png"), "--update");
    assertThat(Frond.open(Files.readAllBytes(at("a.frond"))).width()).isEqualTo(5);
    assertThat(succeeds("encode", at("a.png"), "--update").out()).startsWith("0 written");
  }

  @Test
  void anOutputThatAnotherRunWritesMeanwhileIsUpToDate() throws IOException {
    png("a.png");
    Run run = update(() -> encoded("a.frond"));
    assertThat(run.out()).startsWith("0 written, 1 skipped (1 up to date)");
    assertThat(run.exitCode()).isEqualTo(ExitCode.DONE);
    assertThat(files()).containsExactly("a.frond", "a.png");
  }

  @Test
  void anyOtherFileThatAppearsMeanwhileIsKept() throws IOException {
    png("a.png");
    assertThat(update(() -> Files.writeString(at("a.frond"), "notes")).exitCode())
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(at("a.frond")).hasContent("notes");
  }

  private Run update(InputFile.Work<Path> meanwhile) {
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            if (size() == 0 && length > 0) {
              assertThatCode(meanwhile::run).doesNotThrowAnyException();
            }
            super.write(bytes, offset, length);
          }
        };
    return Run.with(new byte[0], err, "encode", at("a.png"), "--update", "--bytes", "99k");
  }
}

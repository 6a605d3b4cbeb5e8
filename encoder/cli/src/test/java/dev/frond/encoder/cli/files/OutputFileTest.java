package dev.frond.encoder.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.TestPictures;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest extends Workbench {
  private static final byte[] OLD = {1, 2, 3};
  private static final byte[] NEW = {4};

  @Test
  void aNameThatWasNotTypedIsOnlyOverwrittenWithForce() throws IOException {
    Path file = encoded("a.frond");
    Path original = put("a.png", OLD);
    assertFails(Run.frond("decode", file), ExitCode.BAD_INPUT, "a.png: already exists", "--force");
    assertFails(
        Run.frond("decode", file, "-o", folder), ExitCode.BAD_INPUT, "a.png: already exists");
    assertFails(Run.frond("decode", folder), ExitCode.BAD_INPUT, "a.png: already exists");
    assertThat(original).hasBinaryContent(OLD);
    succeeds("decode", file, "--force");
    assertThat(Files.size(original)).isGreaterThan(OLD.length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "encode a.png -o",
        "decode a.frond -o",
        "decode a.frond --format pam -o",
        "info a.frond --draw",
        "ifs encode koch -o",
        "ifs render koch --size 16x16 -o",
        "ifs export koch -o",
        "ifs preset koch -o",
        "signal encode log.csv -o",
        "signal decode log.frond -o",
        "signal decode log.frond --plot"
      })
  void aTypedNameReplacesOnlyItsOwnTypeUnlessForced(String command) throws IOException {
    png("a.png");
    encoded("a.frond");
    succeeds("signal", "encode", put("log.csv", "1\n2\n4\n8\n".getBytes(UTF_8)));
    String writing = command + " " + at("out");
    succeeds(words(writing));
    byte[] own = Files.readAllBytes(at("out"));
    succeeds(words(writing));
    for (byte[] other : List.of(TestPictures.file(PICTURE, "jpeg"), "My notes".getBytes(UTF_8))) {
      put("out", other);
      assertFails(Run.frond(words(writing)), ExitCode.BAD_INPUT, "out: holds", "--force");
      assertThat(at("out")).hasBinaryContent(other);
    }
    succeeds(words(writing + " --force"));
    assertThat(at("out")).hasBinaryContent(own);
    assertThat(files()).containsExactly("a.frond", "a.png", "log.csv", "log.frond", "out");
  }

  @Test
  void theContentsDecideAndNotTheName() throws IOException {
    Path input = png("a.png");
    assertFails(
        Run.frond("encode", input, "-o", png("b.frond")),
        ExitCode.BAD_INPUT,
        "holds a PNG picture");
    succeeds("encode", input, "-o", encoded("c.png"));
    succeeds("encode", input, "-o", put("empty.png", new byte[0]));
  }

  @Test
  void anInputIsNeverItsOwnOutput() throws IOException {
    Path input = put("a.png", OLD);
    assertFails(
        Run.frond("encode", input, "-o", at("./a.png"), "-f"), ExitCode.BAD_INPUT, "its own input");
    assertThat(input).hasBinaryContent(OLD);
  }

  @Test
  void aFailureHalfWayKeepsTheOldFile() throws IOException {
    Path file = put("a", OLD);
    OutputFile.Contents failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("half way");
        };
    assertThatIOException()
        .isThrownBy(() -> OutputFile.typed(file, true).write(failing))
        .withMessage("half way");
    assertThat(file).hasBinaryContent(OLD);
    assertThat(files()).containsExactly("a");
  }

  @Test
  void aFileThatAppearsMeanwhileIsKept() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> OutputFile.derived(at("a"), false).write(out -> put("a", OLD)));
    assertThat(at("a")).hasBinaryContent(OLD);
    assertThat(files()).containsExactly("a");
  }

  @Test
  void aMissingFolderIsCreatedOnlyIfItIsTypedAsOne() throws IOException {
    Path input = png("a.png");
    assertFails(
        Run.frond("encode", input, "-o", at("new/b.frond")), ExitCode.BAD_INPUT, "does not exist");
    succeeds("encode", input, "-o", at("new") + "/");
    assertThat(files()).containsExactly("a.png", "new/a.frond");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTypedLinkIsWrittenThroughAndPermissionsAreKept() throws IOException {
    Path file = put("a", OLD);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(at("link"), file);
    OutputFile.typed(link, true).write(NEW);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasBinaryContent(NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }
}

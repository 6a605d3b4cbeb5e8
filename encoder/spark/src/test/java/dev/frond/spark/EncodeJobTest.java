package dev.frond.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodeJobTest extends Library {
  @ParameterizedTest
  @CsvSource({
    "--quality 50 --bytes 2k, only one of",
    "--fit wide, not a box",
    "--effort 10, from 1 to 9",
    "--nonsense, Unknown option"
  })
  void badFlagsAreBadUsage(String flags, String cause) {
    Run run = run(flags.split(" "));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void theInputMustBeAFolderWithPictures() throws IOException {
    assertThat(run()).isEqualTo(failure(at("in") + ": no such file or folder"));
    put("in", picture(8, "png"));
    assertThat(run()).isEqualTo(failure(at("in") + ": is not a folder"));
    assertThat(at("out")).doesNotExist();
    Files.delete(at("in"));
    put("in/notes.txt", new byte[1]);
    assertThat(run()).matches(run -> run.exitCode() == 1 && run.err().contains("no pictures"));
  }

  @Test
  void theOutputsOfTheCommandAreUpToDate() throws IOException {
    put("in/a.png", picture(30, "png"));
    put("out/a.frond", encoded(30));
    assertThat(succeeds()).isEqualTo("0 written, 1 skipped (1 up to date)");
    assertThat(manifest().get("a.png").width()).isEqualTo(30);
  }

  @Test
  void aRunWithNewOptionsThatWasCutShortIsFinished() throws IOException {
    put("in/a.png", picture(30, "png"));
    succeeds();
    new RunFolder(LocalStorage.at(at("out").toString())).begin("--fit=10", true);
    assertThat(succeeds("--fit", "10")).isEqualTo("1 written");
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    put("in/a.frond", picture(30, "png"));
    String in = at("in").toString();
    StringWriter err = new StringWriter();
    EncodeJob.commandLine(Library::sharedContext)
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(err))
        .execute(in, in + "/", "--force");
    assertThat(err.toString()).contains("its own input");
    assertThat(at("in/a.frond")).hasBinaryContent(picture(30, "png"));
  }

  private static Run failure(String message) {
    return new Run(1, "", "frond: " + message + System.lineSeparator());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--update", "--table"})
  void aSecondAttemptWithForceEncodesOnlyWhatTheFirstLeft(String mode) throws IOException {
    put("in/a.png", picture(30, "png"));
    put("in/b.png", picture(31, "png"));
    succeeds(mode);
    put("in/b.png", new byte[9]);
    assertThat(attempt("first", mode, "--force").out()).startsWith("1 written, 1 failed");
    assertThat(attempt("first", mode, "--force").out())
        .startsWith("0 written, 1 failed, 1 skipped (1 up to date)");
    assertThat(attempt("second", mode, "--force").out()).startsWith("1 written, 1 failed");
  }

  @Test
  void itSkipsWhatTheCommandSkips() throws IOException {
    for (String name :
        List.of(
            "_DSC1.png",
            "x/@eaDir/a.png",
            "#recycle/a.png",
            "b.png._COPYING_",
            "x/drafts/c.png",
            "x/d.gif")) {
      put("in/" + name, picture(30, "png"));
    }
    assertThat(
            succeeds(
                "--exclude",
                "x/drafts",
                "--exclude",
                "*.gif",
                "--cover",
                "8x8",
                "--anchor",
                "left"))
        .isEqualTo("1 written, 5 skipped (2 kept by a system, 1 still being copied, 2 excluded)");
    assertThat(manifest().get("_DSC1.png"))
        .extracting(Entry::width, Entry::height)
        .containsExactly(8, 8);
  }
}

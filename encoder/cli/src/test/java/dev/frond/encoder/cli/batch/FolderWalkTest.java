package dev.frond.encoder.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class FolderWalkTest extends Workbench {
  @Test
  void everyEntryIsDoneSkippedOrFailed() throws IOException {
    png("sub/good.png");
    png(".hidden.png");
    put("notes.txt", new byte[9]);
    Files.createSymbolicLink(at("broken.jpg"), at("gone"));
    Files.createSymbolicLink(at("loop"), folder);
    Run run = Run.frond("encode", folder, "-r");
    assertThat(run.err()).contains("broken.jpg: no such file", "loop: a link to a folder");
    assertThat(run.out())
        .endsWith("1 written, 1 failed, 3 skipped (2 of another type, 1 hidden)\n");
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
  }

  @Test
  void aFolderOfFoldersGetsAHint() throws IOException {
    png("sub/a.png");
    assertFails(Run.frond("encode", folder), ExitCode.BAD_INPUT, "no pictures; subfolders need -r");
  }
}

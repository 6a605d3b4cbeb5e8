package dev.frond.encoder.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.cli.Run;
import dev.frond.encoder.cli.Workbench;
import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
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

  @Test
  void whatASystemKeepsOrIsStillCopyingIsSkippedUnlessNamed() throws IOException {
    for (String name :
        List.of(
            "trip/a.png",
            "trip/@eaDir/a.png/thumb.png",
            "#recycle/b.png",
            "@Recycle/b.png",
            "$Recycle.Bin/b.png",
            "c.png._COPYING_")) {
      png("in/" + name);
    }
    assertThat(succeeds("encode", at("in"), "-r", "-o", at("out")).out())
        .endsWith("1 written, 5 skipped (4 kept by a system, 1 still being copied)\n");
    succeeds("encode", at("in/#recycle"), at("in/c.png._COPYING_"), "-o", at("out"));
    assertThat(files())
        .filteredOn(name -> name.startsWith("out"))
        .containsExactly("out/b.frond", "out/c.png.frond", "out/trip/a.frond");
  }

  @Test
  void whatIsExcludedIsCounted() throws IOException {
    for (String name : List.of("a.png", "a_small.png", "x/drafts/b.png", "x/c.png", "y/c.png")) {
      png("in/" + name);
    }
    Run run =
        succeeds(
            "encode",
            at("in"),
            png("d_small.png"),
            "-r",
            "--exclude",
            "*_small.*",
            "--exclude",
            "drafts",
            "--exclude",
            "x/c.png");
    assertThat(run.out())
        .contains("a.frond", "y/c.frond")
        .endsWith("2 written, 4 skipped (4 excluded)\n");
  }
}

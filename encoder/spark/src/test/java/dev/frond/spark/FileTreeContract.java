package dev.frond.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Target;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What holds for a tree of outputs on every file system. */
abstract class FileTreeContract extends Library {
  @Test
  void aTreeIsMirroredAndEveryFileAccountedFor() throws IOException {
    put("in/a.png", picture(30, "png"));
    put("in/x/y/12:30 100%+[1].v2.PNG", picture(31, "png"));
    put("in/_x/no extension", picture(32, "png"));
    put("in/x/broken.jpg", new byte[40]);
    put("in/x/huge.gif", hugeGif());
    put("in/a.xmp", new byte[9]);
    put("in/.cache/b.png", picture(8, "png"));
    Run run = run("--fit", "64");
    assertThat(run.out())
        .startsWith("3 written, 2 failed, 2 skipped (1 of another type, 1 hidden)");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err())
        .contains("x/broken.jpg: not a picture", "x/huge.gif: reading 28784x28784 needs about");
    assertThat(at("out/a.frond")).hasBinaryContent(encoded(30));
    assertThat(at("out/x/y/12:30 100%+[1].v2.frond")).hasBinaryContent(encoded(31));
    assertThat(at("out/_x/no extension.frond")).hasBinaryContent(encoded(32));
    assertThat(at("out/.frond/work")).doesNotExist();
    assertThat(at("out/.frond/manifest/_SUCCESS")).exists();
    assertThat(manifest())
        .hasSize(7)
        .extractingByKey("a.png")
        .extracting(Entry::inputBytes, Entry::status, Entry::output, Entry::width, Entry::bytes)
        .containsExactly(Files.size(at("in/a.png")), "done", "a.frond", 30, encoded(30).length);
  }

  @Test
  void aSecondRunDoesOnlyWhatIsMissingChangedOrDamaged() throws IOException {
    for (String name : List.of("same", "missing", "changed", "cut")) {
      put("in/" + name + ".png", picture(30, "png"));
    }
    succeeds();
    FileTime written = Files.getLastModifiedTime(at("out/same.frond"));
    Files.delete(at("out/missing.frond"));
    put("out/cut.frond", Arrays.copyOf(encoded(30), 20));
    Files.setLastModifiedTime(put("in/changed.png", picture(31, "png")), PAST);
    assertThat(succeeds("--update", "-r")).isEqualTo("3 written, 1 skipped (1 up to date)");
    assertThat(at("out/changed.frond")).hasBinaryContent(encoded(31));
    assertThat(at("out/cut.frond")).hasBinaryContent(encoded(30));
    assertThat(succeeds()).isEqualTo("0 written, 4 skipped (4 up to date)");
    assertThat(Files.getLastModifiedTime(at("out/same.frond"))).isEqualTo(written);
  }

  @Test
  void otherOptionsAreAChangeAndWarningsAreRemembered() throws IOException {
    byte[] png = Files.readAllBytes(put("in/a.png", picture(30, "png")));
    succeeds();
    assertThat(run("--bytes", "9k", "--no-maps").err()).contains("other options");
    assertThat(at("out/a.frond"))
        .hasBinaryContent(
            encoded(png, EncodeOptions.DEFAULT.withTarget(Target.bytes(9000)).withMaps(false)));
    assertThat(succeeds("--no-maps", "--bytes=9k")).startsWith("0 written");
    assertThat(manifest().get("a.png").warnings()).singleElement().asString().contains("fill");
  }

  @Test
  void aFileOfAnotherTypeIsOverwrittenOnlyByForce() throws IOException {
    put("in/a.png", picture(30, "png"));
    put("out/a.frond", "notes".getBytes(UTF_8));
    assertThat(run().err()).contains("a.frond: already exists", "--force");
    assertThat(at("out/a.frond")).hasContent("notes");
    succeeds("--force");
    assertThat(at("out/a.frond")).hasBinaryContent(encoded(30));
  }

  @Test
  void theBestTwinGetsTheOutput() throws IOException {
    put("in/a.DNG", picture(8, "tiff"));
    put("in/a.pgm", "P2 9 9 255 1 2 3".getBytes(UTF_8));
    put("in/a.png", picture(30, "png"));
    put("in/a.tif", picture(9, "tiff"));
    assertThat(run().out()).startsWith("1 written, 1 failed, 2 skipped (2 with a better twin)");
    assertThat(manifest().get("a.tif").reason()).contains("already the output of a.png");
    assertThat(at("out/a.frond")).hasBinaryContent(encoded(30));
  }

  @Test
  void aSecondAttemptLeavesTheOutputOfTheFirstInPlace() throws IOException {
    Storage in = Storage.at(scheme() + put("in/a.png", new byte[1]).getParent(), sharedContext());
    Files.setLastModifiedTime(put("out/a.frond", new byte[0]), PAST);
    Storage out = Storage.at(scheme() + at("out"), sharedContext());
    FileTree tree = new FileTree(out, new RunFolder(out).begin("", false), false, false);
    Item picture = in.find(Name.ROOT.child("a.png")).orElseThrow();
    Pending pending = (Pending) tree.plan(picture, Optional.empty());
    Entry done = Entry.done(picture, new Size(1, 1), 1, List.of());

    assertThat(tree.open(0).add(pending, done, new byte[] {1})).isEqualTo(done);
    Path first = Files.createLink(at("first"), at("out/a.frond"));
    assertThat(tree.open(0).add(pending, done, new byte[] {1})).isEqualTo(done);
    assertThat(tree.open(0).add(pending, done, new byte[] {2}).reason()).contains("something else");
    assertThat(Files.isSameFile(first, at("out/a.frond"))).isTrue();
    assertThat(at("out/.frond/work")).isEmptyDirectory();
  }
}

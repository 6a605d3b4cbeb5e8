package dev.frond.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualLinksTest {
  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  @Test
  void everyLinkLeadsToAFileAndAHeadingThatExist() throws IOException {
    assertThat(new Manual(ROOT.resolve("README.md")).brokenLinks()).isEmpty();
  }

  @Test
  void theReadmeLeadsToEveryPage() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".md")))
          .isNotEmpty()
          .isSubsetOf(new Manual(ROOT.resolve("README.md")).pages());
    }
  }

  @Test
  void aMissingFileHeadingOrPictureIsFound(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.md"), "## Size and `speed`\n[gone](a.md#end)");
    Files.writeString(
        folder.resolve("a.md"),
        """
        # Top
        [good](#top) [good](b.md#size-and-speed) `[code](code.md)` <https://example.org/a.md>
        [gone](b.md#size) [gone](c.md) ![gone](d.png) <img src="e.png">
        """);

    assertThat(new Manual(folder.resolve("a.md")).brokenLinks())
        .containsExactly(
            "a.md: b.md#size", "a.md: c.md", "a.md: d.png", "a.md: e.png", "b.md: a.md#end");
  }
}

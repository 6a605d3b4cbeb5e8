package dev.frond.samples.pi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.scene.Scene;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows the preset that needs most memory on a 4K screen, in a JVM with only java.base. */
class SmallHeapTest {
  @TempDir Path folder;

  @Test
  void theServicesHeapShowsItAtFullSize() throws Exception {
    Matcher heap =
        Pattern.compile("-Xmx\\w+").matcher(Files.readString(Path.of("frond-pi.service")));
    assertThat(heap.find()).isTrue();
    assertThat(logOfShow(heap.group(), "--rotate", "90")).isEmpty();
  }

  @Test
  void thirtyTwoMegabytesShowItAtFullSize() throws Exception {
    assertThat(logOfShow("-Xmx32m")).isEmpty();
  }

  @Test
  void aHeapThatIsTooSmallShowsItSmaller() throws Exception {
    assertThat(logOfShow("-Xmx10m")).hasLineCount(1).contains("tree.frond: shown smaller");
  }

  private String logOfShow(String heap, String... flags) throws IOException, InterruptedException {
    Path tree = Files.write(folder.resolve("tree.frond"), Scene.preset("tree").encode());
    Path log = folder.resolve("log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(java, heap, "-XX:+UseSerialGC", "--limit-modules=java.base", "-cp");
    command.command().addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.command().addAll(List.of("--raw", "rgb888", "--size", "3840x2160", tree.toString()));
    command.command().addAll(List.of(flags));
    Process show = command.redirectError(log.toFile()).start();
    long bytes = show.getInputStream().transferTo(OutputStream.nullOutputStream());
    assertThat(show.waitFor()).as(Files.readString(log)).isEqualTo(Main.DONE);
    assertThat(bytes).isEqualTo(3 * 3840 * 2160);
    return Files.readString(log);
  }
}

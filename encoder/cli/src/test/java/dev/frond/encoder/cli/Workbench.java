package dev.frond.encoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A folder of generated files for a command's tests. */
public abstract class Workbench {
  public static final Picture PICTURE = TestPictures.gradient(48, 32);

  @TempDir public Path folder;

  public Path at(String name) {
    return folder.resolve(name);
  }

  public Path put(String name, byte[] contents) throws IOException {
    Files.createDirectories(at(name).getParent());
    return Files.write(at(name), contents);
  }

  public Path png(String name) throws IOException {
    return put(name, TestPictures.file(PICTURE, "png"));
  }

  public Path encoded(String name) throws IOException {
    return put(name, FrondEncoder.encode(PICTURE, EncodeOptions.DEFAULT));
  }

  /** Returns every file below the folder, hidden ones too. */
  public List<String> files() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> folder.relativize(path).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  /** Splits a command line, in which the name of a file in the folder stands for its path. */
  public Object[] words(String commandLine) {
    return Stream.of(commandLine.split(" "))
        .map(word -> Files.exists(at(word)) ? at(word) : word)
        .toArray();
  }

  public static Run succeeds(Object... args) {
    Run run = Run.frond(args);
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(ExitCode.DONE);
    return run;
  }

  public static void assertFails(Run run, int exitCode, String... words) {
    assertThat(run.err()).hasLineCount(1).startsWith("frond: ").contains(words);
    assertThat(run.exitCode()).isEqualTo(exitCode);
  }
}

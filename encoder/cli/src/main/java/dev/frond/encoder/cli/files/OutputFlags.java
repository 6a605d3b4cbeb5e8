package dev.frond.encoder.cli.files;

import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.io.PictureFormat;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code -o} and {@code --force}, as a picocli mixin, and the outputs that follow from them. */
public final class OutputFlags {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE|DIR",
      description = "Where to write; - is standard output.")
  private @Nullable String output;

  @Mixin private ForceFlag force;

  /** Returns whether {@code -o} was typed. */
  public boolean given() {
    return output != null;
  }

  public boolean isStandardOutput() {
    return output != null && named(FileNames.typed(output)).isStandardOutput();
  }

  /** Returns the checked output {@link #forOnly for a command's only input}. */
  public OutputFile forInput(InputFile input, String extension) throws FileFailure {
    return forOnly(input, extension).sparing(input).checked();
  }

  /**
   * Returns what {@code -o} names, or else the input's name with another extension. A pipe leads to
   * a pipe.
   */
  public OutputFile forOnly(InputFile input, String extension) {
    if (input.isPipe() && namesFolder()) {
      throw new UsageException("standard input has no name, so -o must name a file");
    }
    if (input.isPipe() && output == null) {
      return named(Path.of("-"));
    }
    return choose(FileNames.withExtension(input.path(), extension));
  }

  /** Returns the checked output where no input file lends a name: {@code -o}, or this name. */
  public OutputFile orNamed(String fileName) throws FileFailure {
    return choose(Path.of(fileName)).checked();
  }

  /** Returns an output that was typed, after {@code -o} or another flag. */
  public OutputFile named(Path path) {
    return OutputFile.typed(path, force.given());
  }

  /** Fails unless {@code -o} is absent or can be a folder, as it must be for several inputs. */
  public void requireFolder() {
    if (output == null || namesFolder()) {
      return;
    }
    String extension = FileNames.extension(FileNames.typed(output));
    if (output.equals("-")
        || Files.exists(FileNames.typed(output))
        || extension.equalsIgnoreCase("frond")
        || PictureFormat.ofExtension(extension).isPresent()) {
      throw new UsageException(
          "for a folder or several inputs, -o must name a folder, not " + output);
    }
  }

  /** Returns the output for one of several inputs: beside it, or in a subfolder of {@code -o}. */
  public OutputFile inBatch(InputFile input, Path subfolder, String extension) {
    Path beside = FileNames.withExtension(input.path(), extension);
    return OutputFile.derived(
        output == null
            ? beside
            : FileNames.typed(output).resolve(subfolder).resolve(beside.getFileName()),
        force.given());
  }

  private OutputFile choose(Path fallback) {
    if (output == null) {
      return OutputFile.derived(fallback, force.given());
    }
    return namesFolder()
        ? OutputFile.derived(FileNames.typed(output).resolve(fallback.getFileName()), force.given())
        : named(FileNames.typed(output));
  }

  private boolean namesFolder() {
    return output != null
        && !output.equals("-")
        && (output.endsWith("/")
            || output.endsWith(File.separator)
            || Files.isDirectory(FileNames.typed(output)));
  }
}

package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.Progress;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.cli.files.OutputFlags;
import dev.frond.encoder.rules.Exclusions;
import dev.frond.encoder.rules.Skip;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs and outputs of a command that takes many files, as a picocli mixin. */
public final class BatchFlags {
  @Parameters(
      arity = "1..*",
      paramLabel = "IN",
      description = "Files or folders; - is standard input.")
  private List<InputFile> inputs;

  @Mixin private OutputFlags outputs;

  @Option(
      names = {"-r", "--recursive"},
      description = "Go into subfolders, and repeat them in the output folder.")
  private boolean recursive;

  @Mixin private Exclusions exclusions;

  @Option(
      names = {"-j", "--threads"},
      paramLabel = "N",
      description = "Files, or tiles of one file, to work on at once (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  private int threadsPerFile = 1;

  @Option(
      names = "--progress",
      negatable = true,
      description = "Show progress (default: on a terminal).")
  private @Nullable Boolean progress;

  public boolean writesToStandardOutput() {
    return outputs.given() ? outputs.isStandardOutput() : inputs.get(0).isPipe();
  }

  /** Converts each input to an output with this extension, and returns the exit code. */
  public int run(InputType type, String extension, Ledger ledger, Conversion conversion)
      throws IOException, InterruptedException {
    if (threads < 1) {
      throw new UsageException("--threads must be at least 1, not " + threads);
    }
    List<Job> jobs =
        inputs.size() == 1 && !inputs.get(0).isFolder()
            ? planOne(inputs.get(0), extension, ledger)
            : planMany(type, extension, ledger);
    threadsPerFile = Math.max(1, threads / Math.max(1, jobs.size()));
    try (Progress shown =
        jobs.size() == 1
            ? Progress.ofOne(jobs.get(0).input().name(), progress)
            : Progress.ofFiles(jobs.size(), progress)) {
      new Batch(conversion, ledger, shown).run(jobs, threads);
    }
    return ledger.close();
  }

  /** Returns the threads that each conversion of {@link #run} may use for the tiles of its file. */
  public int threadsPerFile() {
    return threadsPerFile;
  }

  private List<Job> planOne(InputFile input, String extension, Ledger ledger) {
    return !isExcluded(input, ledger) && isThere(input, ledger)
        ? List.of(new Job(input, outputs.forOnly(input, extension)))
        : List.of();
  }

  private List<Job> planMany(InputType type, String extension, Ledger ledger) {
    if (inputs.stream().anyMatch(InputFile::isPipe)) {
      throw new UsageException("- must be the only input");
    }
    outputs.requireFolder();
    FolderWalk walk = new FolderWalk(type, recursive, exclusions, ledger);
    Twins twins = new Twins(type, ledger);
    for (InputFile typed : inputs) {
      for (InputFile input : typed.isFolder() ? walk.inputsIn(typed) : List.of(typed)) {
        if ((typed.isFolder() || !isExcluded(input, ledger)) && isThere(input, ledger)) {
          Path subfolder = typed.path().relativize(input.path()).resolveSibling("");
          twins.add(new Job(input, outputs.inBatch(input, subfolder, extension)));
        }
      }
    }
    return twins.settle();
  }

  /** A file that is named may come from a wildcard. */
  private boolean isExcluded(InputFile typed, Ledger ledger) {
    boolean excluded =
        !typed.isPipe()
            && exclusions.matches(
                typed.path().normalize().toString().replace(File.separatorChar, '/'));
    if (excluded) {
      ledger.enter(typed, new Outcome.Skipped(Skip.EXCLUDED));
    }
    return excluded;
  }

  private static boolean isThere(InputFile input, Ledger ledger) {
    try {
      input.checked();
      return true;
    } catch (FileFailure e) {
      ledger.enter(input, new Outcome.Failed(e));
      return false;
    }
  }
}

package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.batch.Outcome.Failed;
import dev.frond.encoder.cli.batch.Outcome.Skipped;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.files.FileNames;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.rules.Exclusions;
import dev.frond.encoder.rules.FolderRules;
import dev.frond.encoder.rules.Skip;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the inputs in a folder, and enters in the ledger each file that it passes over. */
record FolderWalk(InputType type, boolean recursive, Exclusions exclusions, Ledger ledger) {
  /** Returns the inputs in the order of their names. To find none is a failure. */
  List<InputFile> inputsIn(InputFile folder) {
    List<InputFile> inputs = new ArrayList<>();
    if (collect(folder, "", inputs) && inputs.isEmpty()) {
      String hint = recursive ? "" : "; subfolders need -r";
      String reason = "the folder has no " + type.plural() + hint;
      ledger.enter(folder, new Failed(new FileFailure(folder.name(), reason)));
    }
    return inputs;
  }

  /**
   * Returns whether the folder could be listed.
   *
   * @param below its path below the folder that was named, with a slash after each name
   */
  private boolean collect(InputFile folder, String below, List<InputFile> inputs) {
    try (Stream<Path> entries = Files.list(folder.path())) {
      entries
          .sorted()
          .forEach(entry -> visit(new InputFile(entry), below + FileNames.name(entry), inputs));
      return true;
    } catch (IOException | UncheckedIOException e) {
      ledger.enter(folder, new Failed(FileFailure.of(folder.name(), e)));
      return false;
    }
  }

  private void visit(InputFile entry, String below, List<InputFile> inputs) {
    Path path = entry.path();
    if (entry.isFolder() && !recursive) {
      return;
    }
    Optional<Skip> skip = exclusions.skip(below, entry.isFolder());
    if (skip.isPresent()) {
      ledger.enter(entry, new Skipped(skip.get()));
    } else if (entry.isFolder() && Files.isSymbolicLink(path)) {
      entry.warn(FolderRules.LINK_TO_FOLDER);
      ledger.enter(entry, new Skipped(Skip.OTHER_TYPE));
    } else if (entry.isFolder()) {
      collect(entry, below + "/", inputs);
    } else if (!isDeviceOrPipe(path) && type.includes(path)) {
      inputs.add(entry);
    } else {
      ledger.enter(entry, new Skipped(Skip.OTHER_TYPE));
    }
  }

  /** Reading one could wait for ever. A broken link is not one: it is taken, to be reported. */
  private static boolean isDeviceOrPipe(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }
}

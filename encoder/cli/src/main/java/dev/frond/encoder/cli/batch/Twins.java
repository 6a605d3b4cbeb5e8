package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.batch.Outcome.Failed;
import dev.frond.encoder.cli.batch.Outcome.Skipped;
import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.files.FileNames;
import dev.frond.encoder.cli.files.InputFile;
import dev.frond.encoder.io.ExternalDecoders;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.Claim;
import dev.frond.encoder.rules.Skip;
import dev.frond.encoder.rules.TwinRules;
import dev.frond.encoder.rules.TwinRules.Loser;
import dev.frond.encoder.rules.TwinRules.Settlement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives each output to one job, where several inputs would get it, as a.heic and a.jpg would. */
final class Twins implements TwinRules.Examiner<Job> {
  private static final boolean NAMES_IGNORE_CASE =
      System.getProperty("os.name").startsWith("Mac")
          || System.getProperty("os.name").startsWith("Windows");

  private final InputType type;
  private final Ledger ledger;

  /** By output, and then by input, so that a file that is named twice counts once. */
  private final Map<Path, Map<Path, Job>> jobs = new LinkedHashMap<>();

  /** The inputs, and the files that those which are links lead to. */
  private final Set<Path> inputs = new HashSet<>();

  Twins(InputType type, Ledger ledger) {
    this.type = type;
    this.ledger = ledger;
  }

  void add(Job job) {
    inputs.add(entry(job.input().path()));
    inputs.add(real(job.input().path()));
    jobs.computeIfAbsent(identity(job.output().path()), output -> new LinkedHashMap<>())
        .putIfAbsent(identity(job.input().path()), job);
  }

  /** Returns a job for each output, and enters the other inputs in the ledger. */
  List<Job> settle() {
    List<Job> owners = new ArrayList<>();
    for (Map<Path, Job> sharing : jobs.values()) {
      Settlement<Job> settlement = TwinRules.settle(List.copyOf(sharing.values()), this);
      Job owner = settlement.owner();
      boolean ontoAnInput = inputs.contains(entry(owner.output().path()));
      owners.add(ontoAnInput ? new Job(owner.input(), owner.output().alsoAnInput()) : owner);
      settlement.losers().forEach(this::enter);
    }
    return owners;
  }

  private void enter(Loser<Job> loser) {
    InputFile input = loser.twin().input();
    if (loser.failed()) {
      ledger.enter(input, new Failed(new FileFailure(input.name(), loser.message())));
    } else {
      input.warn(loser.message());
      ledger.enter(input, new Skipped(Skip.TWIN));
    }
  }

  @Override
  public String name(Job twin) {
    return twin.input().name();
  }

  @Override
  public String clash(Job twin, Job owner) {
    String clash = twin.output().name() + " is already the output of " + name(owner);
    return clash + "; give it another name with -o";
  }

  @Override
  public Claim claim(Job job, boolean readPixels) {
    Path path = job.input().path();
    if (identity(path).equals(identity(job.output().path()))) {
      return Claim.OUTPUT_ITSELF;
    } else if (type != InputType.PICTURE || !Files.isRegularFile(path)) {
      return Claim.WHOLE;
    }
    try {
      return job.input().blame(() -> examine(path, readPixels));
    } catch (FileFailure e) {
      return e.isForLackOfMemory()
          ? Claim.ofPicture(FileNames.name(path), false)
          : Claim.unreadable(e.withoutName());
    }
  }

  private static Claim examine(Path path, boolean readPixels) throws IOException {
    Optional<Claim> external = ExternalDecoders.neededFor(path).map(Claim::external);
    if (external.isPresent() && !readPixels) {
      return external.get();
    }
    PictureFile picture = PictureFile.open(path, ExternalDecoders.onPath(), warning -> {});
    if (readPixels) {
      picture.shrunkToFit(new Size(1, 1));
    }
    return external.orElse(Claim.ofPicture(FileNames.name(path), picture.isPreview()));
  }

  /** Returns the same for every way to a name in a folder. The name may itself be a link. */
  private static Path entry(Path file) {
    return identity(real(file.toAbsolutePath().resolveSibling("")).resolve(file.getFileName()));
  }

  private static Path real(Path path) {
    try {
      return identity(path.toRealPath());
    } catch (IOException notThere) {
      return identity(path);
    }
  }

  /** A path, since two names that are not text can have the same string. */
  private static Path identity(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    return NAMES_IGNORE_CASE ? Path.of(absolute.toString().toLowerCase(Locale.ROOT)) : absolute;
  }
}

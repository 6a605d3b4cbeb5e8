package dev.frond.spark;

import dev.frond.encoder.io.ExternalDecoders;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.rules.Claim;
import dev.frond.encoder.rules.Exclusions;
import dev.frond.encoder.rules.FolderRules;
import dev.frond.encoder.rules.Skip;
import dev.frond.encoder.rules.TwinRules;
import dev.frond.encoder.rules.TwinRules.Loser;
import dev.frond.encoder.rules.TwinRules.Settlement;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Decides, as the command would, what to do with the items that could get one output. */
record Planner(Storage in, Storage out, Destination destination, Exclusions exclusions)
    implements TwinRules.Examiner<Item>, Serializable {
  /** More than any format needs to show what it is. */
  private static final int SIGNATURE_BYTES = 1024;

  /** Returns a step for each item, given what is on record about their output. */
  List<Step> plan(Iterable<Item> items, Optional<Entry> earlier) {
    List<Step> steps = new ArrayList<>();
    List<Item> twins = new ArrayList<>();
    for (Item item : items) {
      passOver(item).ifPresentOrElse(steps::add, () -> twins.add(item));
    }
    if (twins.isEmpty()) {
      return steps;
    }
    twins.sort(Comparator.comparing(Item::name));
    Settlement<Item> settlement = TwinRules.settle(twins, this);
    for (Loser<Item> loser : settlement.losers()) {
      steps.add(
          loser.failed()
              ? Entry.failed(loser.twin(), loser.message())
              : Entry.skipped(loser.twin(), Skip.TWIN, loser.message()));
    }
    steps.add(planOwner(settlement.owner(), twins, earlier));
    return steps;
  }

  private Optional<Entry> passOver(Item item) {
    Optional<Skip> skip = item.skip(exclusions);
    if (skip.isPresent()) {
      return Optional.of(Entry.skipped(item, skip.get()));
    } else if (item.type() == Item.Type.UNREADABLE) {
      return Optional.of(Entry.failed(item, item.flaw()));
    } else if (item.type() == Item.Type.LINK_TO_FOLDER) {
      return Optional.of(Entry.skipped(item, Skip.OTHER_TYPE, FolderRules.LINK_TO_FOLDER));
    }
    return item.type() == Item.Type.FILE && isPicture(item.name())
        ? Optional.empty()
        : Optional.of(Entry.skipped(item, Skip.OTHER_TYPE));
  }

  /** A file that cannot be read is taken, so as to be reported. */
  private boolean isPicture(Name file) {
    return FolderRules.hasPictureExtension(file.last())
        || Failures.recover(() -> startsAsPicture(file), cause -> true);
  }

  private boolean startsAsPicture(Name file) throws IOException {
    try (LocalFile start = in.fetch(file, SIGNATURE_BYTES)) {
      return PictureFile.looksLikePicture(start.path());
    }
  }

  private Step planOwner(Item picture, List<Item> twins, Optional<Entry> earlier) {
    if (isItsOwnOutput(picture)) {
      return Entry.failed(picture, "the output would overwrite its own input");
    } else if (twins.stream().anyMatch(this::isItsOwnOutput)) {
      return Entry.failed(
          picture, picture.name().output() + ": is one of the inputs, which are never overwritten");
    }
    return Failures.recover(
        () -> destination.plan(picture, earlier),
        cause -> Entry.failed(picture, picture.name().output() + ": " + Failures.words(cause)));
  }

  private boolean isItsOwnOutput(Item item) {
    return in.location(item.name()).equals(out.location(item.name().output()));
  }

  @Override
  public String name(Item twin) {
    return twin.name().toString();
  }

  @Override
  public String clash(Item twin, Item owner) {
    return twin.name().output() + " is already the output of " + name(owner) + "; rename one";
  }

  @Override
  public Claim claim(Item twin, boolean readPixels) {
    if (isItsOwnOutput(twin)) {
      return Claim.OUTPUT_ITSELF;
    }

    return Failures.recover(
        () -> {
          try (LocalFile file = in.fetch(twin.name())) {
            Optional<Claim> external = ExternalDecoders.neededFor(file.path()).map(Claim::external);
            if (external.isPresent() && !readPixels) {
              return external.get();
            }
            PictureFile picture = Pictures.open(file.path(), warning -> {});
            if (readPixels) {
              Pictures.readThrough(picture);
            }
            return external.orElse(Claim.ofPicture(twin.name().last(), picture.isPreview()));
          }
        },
        cause ->
            cause instanceof MemoryBudget.Refusal || cause instanceof OutOfMemoryError
                ? Claim.ofPicture(twin.name().last(), false)
                : Claim.unreadable(Failures.words(cause)));
  }
}

package dev.frond.spark;

import dev.frond.encoder.rules.EncodedPhoto;
import dev.frond.encoder.rules.Exclusions;
import dev.frond.encoder.rules.PhotoEncoding;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** The stages of a run: list, plan, cut into batches, encode. The driver sees only counts. */
record LibraryEncoding(
    Storage in, Storage out, Destination destination, PhotoOptions options, Exclusions exclusions)
    implements Serializable {
  private static final int ITEMS_PER_PLAN = 10_000;

  Summary run(JavaSparkContext spark) throws IOException {
    // Only when the plan is saved may the old manifest go.
    JavaRDD<Step> plan = new SavedPlan(out).of(plan(spark), spark);
    JavaRDD<Pending> pending =
        plan.filter(step -> step instanceof Pending).map(step -> (Pending) step);

    JavaPairRDD<Long, List<Pending>> batches = Batches.of(pending, spark.defaultParallelism());
    Manifest manifest = new Manifest(out);
    manifest.clear();
    Summary settled =
        plan.mapPartitionsWithIndex(this::enterSettled, false).fold(Summary.NONE, Summary::plus);
    Summary encoded =
        batches.map(batch -> encode(batch._1(), batch._2())).fold(Summary.NONE, Summary::plus);
    destination.finish(spark);
    manifest.markComplete();
    return settled.plus(encoded);
  }

  private JavaRDD<Step> plan(JavaSparkContext spark) throws IOException {
    JavaRDD<Item> items = new Listing(in, exclusions).items(spark);
    JavaPairRDD<String, Entry> earlier =
        destination.earlier(spark).keyBy(entry -> Objects.requireNonNull(entry.output()));
    Planner planner = new Planner(in, out, destination, exclusions);
    return items
        .keyBy(item -> item.name().output().toString())
        .cogroup(earlier, Tasks.count(items.count(), ITEMS_PER_PLAN, spark))
        .values()
        .flatMap(sharing -> planner.plan(sharing._1(), any(sharing._2())).iterator());
  }

  private Iterator<Summary> enterSettled(int task, Iterator<Step> steps) throws IOException {
    List<Entry> entries = new ArrayList<>();
    while (steps.hasNext()) {
      if (steps.next() instanceof Entry entry) {
        entries.add(entry);
      }
    }
    return List.of(new Manifest(out).write("settled-" + task, entries)).iterator();
  }

  private Summary encode(long number, List<Pending> batch) throws IOException {
    PhotoEncoding encoding = options.toEncoding();
    List<Entry> entries = new ArrayList<>();
    try (Destination.BatchWriter writer = destination.open(number)) {
      for (Pending pending : batch) {
        if (TaskContext.get().isInterrupted()) {
          throw new TaskKilledException();
        }
        entries.add(encode(pending, encoding, writer));
      }
      writer.commit();
    }
    return new Manifest(out).write("batch-" + number, entries);
  }

  private Entry encode(Pending pending, PhotoEncoding encoding, Destination.BatchWriter writer)
      throws IOException {
    Item picture = pending.picture();
    Attempt attempt =
        Attempt.of(
            warnings -> {
              try (LocalFile file = in.fetch(picture.name())) {
                return Pictures.encode(Pictures.open(file.path(), warnings), encoding, warnings);
              }
            });
    EncodedPhoto photo = attempt.photo();
    if (photo == null) {
      return Entry.failed(picture, Objects.requireNonNull(attempt.error()), attempt.warnings());
    }
    Entry done = Entry.done(picture, photo.size(), photo.file().length, attempt.warnings());
    return writer.add(pending, done, photo.file());
  }

  private static Optional<Entry> any(Iterable<Entry> entries) {
    return StreamSupport.stream(entries.spliterator(), false).findAny();
  }
}

package dev.frond.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * A row for each picture. Each task adds a part of its own, so a run that is cut short keeps what
 * it has done, as it would not with Spark's writer. Rows that a later run outdates go at its end.
 *
 * @param run counts from 1, and starts the names of this run's parts
 * @param forcedRun with --force, the first run whose encodings count; otherwise 0
 */
record ParquetTable(Storage out, int run, String options, int forcedRun) implements Destination {
  private static final Pattern PART = Pattern.compile("part-(\\d{6})-[-\\w]+\\.parquet");

  /** Marks a part of older rows, copied without those that a run outdated. */
  private static final String KEPT = "kept";

  /** A row without its picture. Of two for one output, that in the part named later counts. */
  private record Indexed(Name part, Entry entry, String options) implements Serializable {}

  /** Fails if the folder holds anything but a table that this job wrote. */
  static int nextRun(Storage out) throws IOException {
    int last = 0;
    for (Name name : out.visibleNames(Name.ROOT)) {
      if (!PART.matcher(name.last()).matches()) {
        throw new IOException("holds " + name + ", so it is not a table that this job wrote");
      }
      last = Math.max(last, runOf(name));
    }
    return last + 1;
  }

  @Override
  public JavaRDD<Entry> earlier(JavaSparkContext spark) throws IOException {
    List<Name> parts = out.visibleNames(Name.ROOT);
    parts.removeIf(
        part -> forcedRun > 0 && (runOf(part) < forcedRun || part.last().contains(KEPT)));
    return rowsByOutput(parts, spark)
        .map(ParquetTable::newest)
        .filter(row -> row.options().equals(options))
        .map(Indexed::entry);
  }

  @Override
  public Step plan(Item picture, Optional<Entry> earlier) {
    return earlier
        .filter(entry -> entry.describes(picture))
        .<Step>map(Entry::upToDate)
        .orElseGet(() -> new Pending(picture, null));
  }

  @Override
  public BatchWriter open(long batch) throws IOException {
    PartDraft draft = new PartDraft();
    return new BatchWriter() {
      @Override
      public Entry add(Pending pending, Entry entry, byte[] frond) throws IOException {
        draft.add(TableRows.row(entry, options, frond));
        return entry;
      }

      @Override
      public void commit() throws IOException {
        draft.commit(out, partName("new", batch));
      }

      @Override
      public void close() throws IOException {
        draft.close();
      }
    };
  }

  /** Copies come before deletions, so that an interruption leaves rows twice rather than lost. */
  @Override
  public void finish(JavaSparkContext spark) throws IOException {
    List<Name> parts = out.visibleNames(Name.ROOT);
    if (parts.stream().map(ParquetTable::runOf).distinct().count() < 2) {
      return;
    }
    List<Name> copied =
        rowsByOutput(parts, spark)
            .flatMapToPair(ParquetTable::outdated)
            .groupByKey()
            .map(part -> copyWithout(part._2(), part._1(), parts.indexOf(part._1())))
            .collect();
    Tasks.over(copied, spark).foreach(out::delete);
  }

  private JavaRDD<Iterable<Indexed>> rowsByOutput(List<Name> parts, JavaSparkContext spark) {
    return parts.isEmpty()
        ? spark.emptyRDD()
        : Tasks.over(parts, spark).flatMap(this::index).groupBy(r -> r.entry().output()).values();
  }

  private Iterator<Indexed> index(Name part) throws IOException {
    List<Indexed> rows = new ArrayList<>();
    try (LocalFile file = out.fetch(part)) {
      TableRows.read(
          file.path(),
          false,
          row -> rows.add(new Indexed(part, TableRows.entry(row), TableRows.options(row))));
    } catch (IOException | RuntimeException e) {
      throw new IOException(out.location(part) + " cannot be read; remove it and run again", e);
    }
    return rows.iterator();
  }

  private static Indexed newest(Iterable<Indexed> rows) {
    return StreamSupport.stream(rows.spliterator(), false)
        .max(Comparator.comparing(Indexed::part))
        .orElseThrow();
  }

  /** Returns the part and the output of each row but the newest. */
  private static Iterator<Tuple2<Name, String>> outdated(Iterable<Indexed> rows) {
    Name newest = newest(rows).part();
    return StreamSupport.stream(rows.spliterator(), false)
        .filter(row -> !row.part().equals(newest))
        .map(row -> new Tuple2<>(row.part(), Objects.requireNonNull(row.entry().output())))
        .iterator();
  }

  private Name copyWithout(Iterable<String> outputs, Name part, int number) throws IOException {
    Set<String> outdated = new HashSet<>();
    outputs.forEach(outdated::add);
    try (LocalFile file = out.fetch(part);
        PartDraft copy = new PartDraft()) {
      TableRows.read(
          file.path(),
          true,
          row -> {
            if (!outdated.contains(TableRows.output(row))) {
              copy.add(row);
            }
          });
      copy.commit(out, partName(KEPT, number));
    }
    return part;
  }

  private Name partName(String origin, long number) {
    return Name.ROOT.child(
        String.format(Locale.ROOT, "part-%06d-%s-%06d.parquet", run, origin, number));
  }

  private static int runOf(Name part) {
    return Integer.parseInt(PART.matcher(part.last()).replaceFirst("$1"));
  }
}

package dev.frond.spark;

import dev.frond.encoder.rules.Exclusions;
import dev.frond.encoder.rules.PhotoFlags;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The job that {@code spark-submit} starts: its flags, its messages and its exit code. */
@Command(
    name = "spark-submit frond-spark.jar",
    description = "Turn a folder of pictures, with its subfolders, into .frond files.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExample:%n",
    footer = {
      "  spark-submit frond-spark.jar photos thumbs --fit 192x192 --bytes 2k",
      "",
      "Exit codes: 0 done, 1 a file failed, 2 bad usage."
    })
public final class EncodeJob implements Callable<Integer> {
  private static final String TABLE = "--table";

  @Parameters(index = "0", paramLabel = "IN", description = "A folder on any Hadoop file system.")
  private String input;

  @Parameters(index = "1", paramLabel = "OUT", description = "The folder to write to.")
  private String output;

  @Option(names = TABLE, description = "Write one Parquet table, not a file for each picture.")
  private boolean table;

  @Option(
      names = {"-f", "--force"},
      description = "Encode every picture again, and overwrite any file in an output's place.")
  private boolean force;

  @Mixin private Exclusions exclusions;

  @Mixin private PhotoFlags photo;

  /** Both always hold. They are accepted so that the flags of {@code frond encode} carry over. */
  @Option(names = "--update", hidden = true)
  boolean update;

  @Option(
      names = {"-r", "--recursive"},
      hidden = true)
  boolean recursive;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec private CommandSpec spec;

  private final Supplier<JavaSparkContext> context;

  private EncodeJob(Supplier<JavaSparkContext> context) {
    this.context = context;
  }

  /** Runs the job. It exits only on failure, since YARN takes any exit for one. */
  public static void main(String[] args) {
    int exitCode = commandLine(EncodeJob::start).execute(args);
    if (exitCode != ExitCode.OK) {
      System.exit(exitCode);
    }
  }

  /** The context is asked for only once the flags are known to be good, and is then closed. */
  static CommandLine commandLine(Supplier<JavaSparkContext> context) {
    return PhotoOptions.parser(new EncodeJob(context))
        .setParameterExceptionHandler(
            (e, args) -> tell(e.getCommandLine(), e.getMessage() + " (see --help)", ExitCode.USAGE))
        .setExecutionExceptionHandler(
            (e, job, parsed) -> tell(job, Failures.words(firstOfFiles(e)), ExitCode.SOFTWARE));
  }

  private static JavaSparkContext start() {
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "Frond");
    // Kryo, which many clusters choose, cannot write records.
    return new JavaSparkContext(settings.set("spark.serializer", JavaSerializer.class.getName()));
  }

  @Override
  public Integer call() throws IOException {
    try {
      photo.toEncoding();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), Failures.words(e), e);
    }
    PhotoOptions options = PhotoOptions.typedIn(spec.commandLine().getParseResult());
    Summary summary;
    String manifest;
    try (JavaSparkContext spark = context.get();
        Storage in = blame(input, () -> Storage.at(input, spark));
        Storage out = blame(output, () -> Storage.at(output, spark))) {
      blame(input, () -> folder(in).orElseThrow(() -> new NoSuchFileException(input)));
      blame(output, () -> folder(out));
      Destination destination =
          blame(output, () -> begin(out, options, spark.getConf().getAppId()));
      summary = new LibraryEncoding(in, out, destination, options, exclusions).run(spark);
      sweep(out);
      manifest = out.location(Manifest.FOLDER);
    }
    return report(summary, manifest);
  }

  private static Optional<Item> folder(Storage storage) throws IOException {
    Optional<Item> root = storage.find(Name.ROOT);
    if (root.isPresent() && root.get().type() != Item.Type.FOLDER) {
      throw new IOException("is not a folder");
    }
    return root;
  }

  /** YARN gives each attempt at an application the same id. */
  private Destination begin(Storage out, PhotoOptions options, String application)
      throws IOException {
    RunFolder folder = new RunFolder(out);
    String now = (table ? TABLE + " " + options.text() : options.text()).strip();
    String earlier = folder.earlierOptions().orElse(now);
    if (earlier.startsWith(TABLE) != table) {
      throw new IOException("was written " + (table ? "without " : "with ") + TABLE);
    }
    int run = table ? ParquetTable.nextRun(out) : 0;
    if (!earlier.equals(now)) {
      warn("the last run had other options (" + earlier + "), so all is encoded again");
    }
    OptionalInt firstAttempt = force ? folder.forcedBy(application) : OptionalInt.empty();
    boolean forcesAll = force && firstAttempt.isEmpty();
    Instant epoch = folder.begin(now, forcesAll || !earlier.equals(now));
    if (forcesAll) {
      folder.recordForce(application, run);
    }
    return table
        ? new ParquetTable(out, run, options.text(), force ? firstAttempt.orElse(run) : 0)
        : new FileTree(out, epoch, force, forcesAll);
  }

  /** An attempt that lost to its speculative twin may still be writing a draft. */
  private void sweep(Storage out) {
    try {
      new RunFolder(out).sweep();
    } catch (IOException e) {
      warn("the next run will remove " + out.location(Storage.WORK));
    }
  }

  private int report(Summary summary, String manifest) {
    CommandLine job = spec.commandLine();
    summary.errors().forEach(error -> tell(job, error, ExitCode.SOFTWARE));
    job.getOut().println(summary.tally().words());
    job.getOut().println("manifest: " + manifest);
    if (!summary.foundPictures()) {
      return tell(job, input + ": the folder has no pictures", ExitCode.SOFTWARE);
    }
    return summary.tally().failed() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private void warn(String warning) {
    tell(spec.commandLine(), "warning: " + warning, ExitCode.OK);
  }

  /** File names may hold line breaks and a terminal's escape codes. */
  private static int tell(CommandLine job, String message, int exitCode) {
    job.getErr().println("frond: " + message.replaceAll("\\p{Cc}", "?"));
    return exitCode;
  }

  private static <T> T blame(String location, Failures.Work<T> work) throws IOException {
    try {
      return work.run();
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(location + ": " + Failures.words(e), e);
    }
  }

  /** Spark wraps a task's failure, and has logged its trace already. */
  private static Throwable firstOfFiles(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException) {
        return cause;
      }
    }
    return failure;
  }
}

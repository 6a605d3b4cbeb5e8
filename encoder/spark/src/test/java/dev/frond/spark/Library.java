package dev.frond.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.io.PictureFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.io.TempDir;

/** A folder of inputs, a folder for outputs, and a Spark in this JVM to run the job on. */
abstract class Library {
  record Run(int exitCode, String out, String err) {}

  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2,2]")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.hadoop.fs.store.impl", Store.class.getName())
          .getOrCreate();

  static final FileTime PAST = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));

  @TempDir Path folder;

  /** Returns what a location starts with, which chooses the file system. */
  String scheme() {
    return "";
  }

  Path at(String name) {
    return folder.resolve(name);
  }

  Path put(String name, byte[] contents) throws IOException {
    Files.createDirectories(at(name).getParent());
    return Files.write(at(name), contents);
  }

  /** Returns a file whose picture differs with its width. */
  static byte[] picture(int width, String format) throws IOException {
    BufferedImage image = new BufferedImage(width, 24, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * 24; i++) {
      image.setRGB(i % width, i / width, i % width * 0x050003 + i / width * 0x0900);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(image, format, file);
    return file.toByteArray();
  }

  /** Returns a small GIF file that would take gigabytes to read. */
  static byte[] hugeGif() throws IOException {
    byte[] gif = picture(8, "gif");
    Arrays.fill(gif, 6, 10, (byte) 0x70);
    return gif;
  }

  static byte[] encoded(byte[] picture, EncodeOptions options) throws IOException {
    return FrondEncoder.encode(PictureFile.open(picture, warning -> {}).picture(), options);
  }

  static byte[] encoded(int width) throws IOException {
    return encoded(picture(width, "png"), EncodeOptions.DEFAULT);
  }

  Run run(String... flags) {
    return attempt(UUID.randomUUID().toString(), flags);
  }

  /** Runs the job as an attempt at this application. */
  Run attempt(String application, String... flags) {
    List<String> args = new ArrayList<>(List.of(scheme() + at("in"), scheme() + at("out")));
    args.addAll(List.of(flags));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        EncodeJob.commandLine(() -> sharedContext(application))
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(args.toArray(String[]::new));
    return new Run(exitCode, out.toString(), err.toString());
  }

  /** Returns the line that sums up a run without failures. */
  String succeeds(String... flags) {
    Run run = run(flags);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out().lines().findFirst().orElseThrow();
  }

  /** Returns the manifest by input. */
  Map<String, Entry> manifest() throws IOException {
    Map<String, Entry> entries = new TreeMap<>();
    Manifest manifest = new Manifest(LocalStorage.at(at("out").toString()));
    for (Entry entry : manifest.read(sharedContext()).collect()) {
      assertThat(entries.put(entry.input(), entry)).as("a second entry").isNull();
    }
    return entries;
  }

  static JavaSparkContext sharedContext() {
    return sharedContext("any");
  }

  private static JavaSparkContext sharedContext(String application) {
    return new JavaSparkContext(SPARK.sparkContext()) {
      @Override
      public SparkConf getConf() {
        return super.getConf().set("spark.app.id", application);
      }

      @Override
      public void close() {}
    };
  }
}

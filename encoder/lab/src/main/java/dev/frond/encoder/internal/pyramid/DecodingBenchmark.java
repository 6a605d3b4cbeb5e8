package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.Corpus;
import dev.frond.encoder.io.PictureFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Decodes a folder of pictures from memory into new pixels, on one thread: Frond against the JDK's
 * JPEG reader and TwelveMonkeys' WebP reader, at an equal score. {@link OnSimpleCompiler} does the
 * same as a weak runtime would.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 6, time = 1)
public class DecodingBenchmark {
  @Param("device-samples/pictures")
  public String folder;

  @Param("70")
  public double score;

  /**
   * Where the coded files are kept between forks and runs. Delete it after changing the encoder.
   */
  @Param("encoder/target/benchmark-files")
  public String cache;

  private final List<byte[]> fronds = new ArrayList<>();
  private final List<byte[]> jpegs = new ArrayList<>();
  private final List<byte[]> webps = new ArrayList<>();
  private final Workspace workspace = new Workspace();

  /** The same without the optimising compiler, and so without vector instructions. */
  @Fork(value = 1, jvmArgsAppend = "-XX:TieredStopAtLevel=1")
  public static class OnSimpleCompiler extends DecodingBenchmark {}

  @Setup
  public void prepare() throws IOException {
    Path kept = Path.of(cache, Path.of(folder).getFileName() + "-" + score);
    Files.createDirectories(kept);
    for (Path png : Corpus.files(Path.of(folder))) {
      Path frond = kept.resolve(png.getFileName() + ".frond");
      Path jpeg = kept.resolve(png.getFileName() + ".jpg");
      Path webp = kept.resolve(png.getFileName() + ".webp");
      if (!Files.exists(webp)) {
        Picture original = PictureFile.read(png);
        EncodeOptions options = EncodeOptions.DEFAULT.withTarget(Target.score(score));
        Files.write(frond, FrondEncoder.encode(original, options));
        Files.write(jpeg, Peer.JPEG.atScore(png, score));
        Files.write(webp, Peer.WEBP.atScore(png, score));
      }
      fronds.add(Files.readAllBytes(frond));
      jpegs.add(Files.readAllBytes(jpeg));
      webps.add(Files.readAllBytes(webp));
    }
  }

  @Benchmark
  public void frond(Blackhole sink) throws IOException {
    decode(1, sink);
  }

  @Benchmark
  public void frondQuarter(Blackhole sink) throws IOException {
    decode(4, sink);
  }

  @Benchmark
  public void jpeg(Blackhole sink) throws IOException {
    read("jpeg", "com.sun.", jpegs, 1, sink);
  }

  @Benchmark
  public void jpegQuarter(Blackhole sink) throws IOException {
    read("jpeg", "com.sun.", jpegs, 4, sink);
  }

  @Benchmark
  public void webp(Blackhole sink) throws IOException {
    read("webp", "com.twelvemonkeys.", webps, 1, sink);
  }

  private void decode(int divisor, Blackhole sink) throws IOException {
    for (byte[] bytes : fronds) {
      FrondFile file = Frond.open(bytes);
      int width = (file.width() + divisor - 1) / divisor;
      int height = (file.height() + divisor - 1) / divisor;
      int[] argb = new int[width * height];
      file.plan(View.of(width, height)).decode(workspace, argb, 0, width);
      sink.consume(argb);
    }
  }

  private static void read(
      String format, String maker, List<byte[]> files, int divisor, Blackhole sink)
      throws IOException {
    var readers = ImageIO.getImageReadersByFormatName(format);
    ImageReader reader = readers.next();
    while (!reader.getClass().getName().startsWith(maker)) {
      reader = readers.next();
    }
    ImageReadParam param = reader.getDefaultReadParam();
    param.setSourceSubsampling(divisor, divisor, 0, 0);
    for (byte[] bytes : files) {
      reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
      sink.consume(reader.read(0, param));
    }
    reader.dispose();
  }
}

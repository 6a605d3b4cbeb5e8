package dev.frond.samples.pi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frond.decoder.Frond;
import dev.frond.decoder.PixelFormat;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program in this JVM, with folders for its pictures and for sysfs. */
abstract class ShowFixture {
  static final int WIDTH = 24;
  static final int HEIGHT = 16;

  @TempDir Path folder;
  @TempDir Path sysfs;

  final ByteArrayOutputStream out = new ByteArrayOutputStream();
  final List<Long> pauses = new ArrayList<>();
  InputStream standardInput = InputStream.nullInputStream();
  OutputStream standardOutput = out;
  SlideShow.Clock clock = pauses::add;
  String errors = "";

  /** Writes a picture whose red grows to the right and whose green grows downwards. */
  Path picture(String name, int blue) throws IOException {
    int[] argb = new int[WIDTH * HEIGHT];
    Arrays.setAll(argb, i -> 0xFF000000 | (i % WIDTH * 10) << 16 | (i / WIDTH * 15) << 8 | blue);
    byte[] file = FrondEncoder.encode(Picture.ofArgb(WIDTH, HEIGHT, argb), EncodeOptions.DEFAULT);
    return Files.write(folder.resolve(name), file);
  }

  static byte[] frames(Path... files) throws IOException {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    byte[] frame = new byte[3 * WIDTH * HEIGHT];
    for (Path file : files) {
      int[] argb = Frond.decode(Files.readAllBytes(file), WIDTH, HEIGHT);
      PixelFormat.RGB888.pack(argb, argb.length, 0, frame, 0);
      frames.write(frame);
    }
    return frames.toByteArray();
  }

  /** Returns the exit code, and leaves what was logged in {@link #errors}. */
  int run(Object... args) throws InterruptedException {
    PrintStream realErr = System.err;
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
      return Main.run(words, standardInput, standardOutput, sysfs, clock);
    } finally {
      System.setErr(realErr);
      errors = err.toString(UTF_8);
    }
  }
}

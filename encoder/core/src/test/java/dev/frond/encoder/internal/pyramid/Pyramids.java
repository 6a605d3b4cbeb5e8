package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.io.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** Pictures and shorthands for the pyramid's tests. */
public final class Pyramids {
  private Pyramids() {}

  static Path path(String name) {
    return Path.of("../../device-samples/pictures", name + ".png");
  }

  public static Picture photo(String name) throws IOException {
    return PictureFile.read(path(name));
  }

  static Picture thumbnail(String name, int side) throws IOException {
    return PictureFile.open(path(name), warning -> {}).shrunkToFit(new Size(side, side));
  }

  static Container header(byte[] file) throws FrondException {
    return new Container(new FileBytes(file));
  }

  static EncodeOptions at(Target target) {
    return EncodeOptions.DEFAULT.withTarget(target);
  }

  public static Picture drawn(int width, int height, IntBinaryOperator pixel) {
    int[] argb = new int[width * height];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = pixel.applyAsInt(i % width, i / width);
    }
    return Picture.ofArgb(width, height, argb);
  }

  public static Picture part(Picture whole, int left, int top, int width, int height) {
    return drawn(width, height, (x, y) -> whole.argb()[(top + y) * whole.width() + left + x]);
  }

  /** Slanted stripes with some noise: grey or in colour, opaque or with a soft round hole. */
  public static Picture random(int width, int height, long seed) {
    Random random = new Random(seed);
    int[] colours = {random.nextInt(), random.nextInt()};
    double angle = Math.PI * random.nextDouble();
    int period = 1 + random.nextInt(24);
    int noise = (1 << random.nextInt(9)) - 1;
    boolean grey = random.nextInt(3) == 0;
    boolean holed = random.nextInt(3) == 0;
    return drawn(
        width,
        height,
        (x, y) -> {
          int stripe = (int) Math.floor((x * Math.cos(angle) + y * Math.sin(angle)) / period);
          int rgb = (colours[stripe & 1] ^ (random.nextInt() & noise * 0x010101)) & 0xFFFFFF;
          double outside = Math.hypot(x - width / 2, y - height / 2) - width / 4.0;
          int alpha = holed ? (int) Math.max(0, Math.min(255, 90 * outside)) : 255;
          return alpha << 24 | (grey ? (rgb & 0xFF) * 0x010101 : rgb);
        });
  }

  static byte[] encode(Picture picture, double quality) throws IOException {
    return encode(picture, Target.quality(quality));
  }

  static byte[] encode(Picture picture, Target target) throws IOException {
    return FrondEncoder.encode(picture, at(target));
  }

  static Picture decode(byte[] file, View view) throws FrondException {
    Plan plan = Frond.open(file).plan(view);
    int[] argb = new int[plan.width() * plan.height()];
    plan.decode(new Workspace(), argb, 0, plan.width());
    return Picture.ofArgb(plan.width(), plan.height(), argb);
  }
}

package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.Kind;
import dev.frond.encoder.Dice;
import dev.frond.encoder.internal.ContainerWriter;
import dev.frond.encoder.internal.ContainerWriter.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Pyramids of every format and up to 16384 pixels a side whose segments are noise, which is always
 * valid.
 */
public final class OddPyramids {
  private static final int SEGMENTS = 9;

  private OddPyramids() {}

  public static byte[] file(Dice dice) {
    int width = dice.size(16384);
    int height = dice.size(16384);
    boolean colour = dice.flip();
    boolean alpha = dice.flip();
    int version = dice.between(1, 3);
    boolean halfChroma = dice.flip() && colour && version > 1;
    boolean placeholder = dice.fraction() > 0.9 && version > 1;
    List<byte[]> segments = new ArrayList<>();
    for (int i = 0; i < (placeholder ? 1 : SEGMENTS); i++) {
      segments.add(segment(dice, placeholder ? 1 << 9 : 1 << 20));
    }
    return ContainerWriter.write(
        new Header(version, Kind.PYRAMID, width, height, colour, alpha, halfChroma, placeholder),
        segments);
  }

  /** A run of high bytes decodes as ones, and so as the largest numbers that the format has. */
  public static byte[] segment(Dice dice, int limit) {
    byte[] bytes = new byte[dice.size(limit) - 1];
    Random random = dice.random();
    random.nextBytes(bytes);
    double high = Math.max(0, 3 * dice.fraction() - 2);
    for (int i = 0; high > 0 && i < bytes.length; i++) {
      bytes[i] = random.nextDouble() < high ? -1 : bytes[i];
    }
    for (int i = 0; i < 4; i++) {
      int chosen = dice.between(0, 255);
      if (i < bytes.length) {
        bytes[i] = (byte) chosen;
      }
    }
    return bytes;
  }
}

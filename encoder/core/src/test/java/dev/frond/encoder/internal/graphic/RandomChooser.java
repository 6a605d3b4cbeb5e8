package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.internal.graphic.RowWindow;
import java.util.Random;

/**
 * Answers at random. Random bytes would not do that: the weights learn whatever came first, and
 * soon every row repeats.
 */
record RandomChooser(Random random, double yes) implements RowChooser {
  @Override
  public void moveTo(int y) {}

  @Override
  public boolean carriesOn(RowWindow rows, int from, int to) {
    return random.nextDouble() < yes * yes;
  }

  @Override
  public boolean accepts(int x, int colour, int chance) {
    return random.nextDouble() < yes;
  }

  @Override
  public int shift(int x) {
    return random.nextInt(6);
  }

  @Override
  public int value(int x, int at, int shift) {
    return Math.max(0, Math.min(255, random.nextInt(-60, 316)));
  }

  @Override
  public int miss(int x, int at, int predicted, int shift) {
    return random.nextInt(-255, 256) / (1 << random.nextInt(9));
  }

  @Override
  public void settled(int x, int colour) {}
}

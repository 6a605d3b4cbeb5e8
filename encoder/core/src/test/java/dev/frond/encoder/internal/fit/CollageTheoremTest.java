package dev.frond.encoder.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frond.encoder.internal.geometry.Transform;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CollageTheoremTest {
  /** Halves of a line, each moved by 4, draw the line moved by 8. There the bound is tight. */
  @Test
  void theBoundIsTheCollageErrorOverOneLessTheFactor() {
    Points line = new Points();
    IntStream.rangeClosed(-16, 16).forEach(x -> line.add(x, 0));
    List<Transform> halves =
        List.of(new Transform(0.5, 0, 0, 0.5, -8 + 4, 0), new Transform(0.5, 0, 0, 0.5, 8 + 4, 0));
    CollageTheorem theorem = CollageTheorem.of(new Shape(line), halves);
    assertThat(theorem.bound()).isCloseTo(4 / (1 - 0.5), within(1e-6));
    assertThat(theorem.error()).isCloseTo(8, within(0.5));
  }
}

package dev.frond.encoder.internal.pyramid;

import static dev.frond.encoder.internal.pyramid.Pyramids.drawn;
import static dev.frond.encoder.internal.pyramid.Pyramids.encode;
import static dev.frond.encoder.internal.pyramid.Pyramids.thumbnail;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.Picture;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundsTest {
  @ParameterizedTest
  @CsvSource({"0xFFFFFF, 75", "0xFFFFFF, 30", "0, 75", "0, 30"})
  void aGroundStaysExactAwayFromTheSubject(int rgb, int quality) throws IOException {
    int ground = 0xFF000000 | rgb;
    Picture cat = thumbnail("chelsea", 200);
    Picture product =
        drawn(200, 200, (x, y) -> distance(x, y) < 50 ? cat.argb()[(y - 40) * 200 + x] : ground);
    int[] shown = Picture.decode(encode(product, quality)).argb();
    int[] far =
        IntStream.range(0, shown.length).filter(i -> distance(i % 200, i / 200) > 66).toArray();
    assertThat(IntStream.of(far).filter(i -> shown[i] != ground).count())
        .isLessThan(far.length / 200);
  }

  private static double distance(int x, int y) {
    return Math.hypot(x - 100, y - 100);
  }
}

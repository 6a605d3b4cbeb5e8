package dev.frond.encoder.internal.scene.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

class SceneFileFuzzTest {
  private static final String SHAPES =
      """
      frond-scene 1
      size 64 48
      window -2 -2 2 2
      layer
      map scale 0.5 0.3 rotate 20 about 1 1
      disc 0 0 1
      segment 0 0 1 1 width 0.1
      polygon 0 0 1 0 0 1
      place shear 0.2 move 1 0
      """;

  private static final String STYLES =
      """
      frond-scene 1
      background hsv red #00f8
      system s
      map 1/2 0 0 .5 1 0 weight 2
      map rotate 120 weight 1
      disc 0 0 .1
      condensation 0.3
      panel 1 2 30 40
      margin 0.1
      layer one
      use s
      gradient lab black red@0.2 white
      colour navy
      method measure
      density linear
      octaves 3
      antialias 2
      max-maps 9
      digits 3
      """;

  static List<byte[]> seeds() {
    return List.of(SHAPES.getBytes(UTF_8), STYLES.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyTextGivesAFileOrAnExplanation(byte[] text) {
    if (text != null) {
      TextFuzzing.isEncoded(text);
    }
  }

  @Test
  void soDoSeededChanges() {
    TextFuzzing.changeWords(SHAPES.replace("\n", " \n"), 300);
  }
}

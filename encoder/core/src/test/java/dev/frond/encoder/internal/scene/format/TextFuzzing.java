package dev.frond.encoder.internal.scene.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.Scenes;
import java.util.List;
import java.util.Random;

/** What the fuzz tests of the text formats share. */
final class TextFuzzing {
  private static final List<String> ODD_WORDS =
      List.of(
          "", "0", "1", "-1", ".9999", "1e15", "1e-300", "1e-9", "30000", "1/0", "x", "{", "}", ";",
          "\n");

  private TextFuzzing() {}

  /** Returns whether the first entry gives a file. Anything but a one-line refusal is a fault. */
  static boolean isEncoded(byte[] text) {
    try {
      SceneModel scene = SceneText.of("fuzz", text).read(null, warning -> {});
      scene.summary();
      assertThat(Scenes.encode(scene, warning -> {})).isNotEmpty();
      return true;
    } catch (EncodeException refusal) {
      // A decoder's "damaged" would mean that the encoder wrote what the format forbids.
      assertThat(refusal.getMessage()).hasLineCount(1).doesNotContain("scene: damaged");
      return false;
    }
  }

  /** Replaces a word or two of a text again and again, and expects both outcomes. */
  static void changeWords(String text, int trials) {
    Random random = new Random(1);
    int files = 0;
    for (int trial = 0; trial < trials; trial++) {
      String[] words = text.split(" ", -1);
      for (int changes = 1 + trial % 2; changes > 0; changes--) {
        words[random.nextInt(words.length)] = ODD_WORDS.get(random.nextInt(ODD_WORDS.size()));
      }
      files += isEncoded(String.join(" ", words).getBytes(UTF_8)) ? 1 : 0;
    }
    assertThat(files).isBetween(trials / 20, trials - trials / 20);
  }
}

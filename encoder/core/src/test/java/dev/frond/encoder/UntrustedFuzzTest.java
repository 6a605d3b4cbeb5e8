package dev.frond.encoder;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.frond.decoder.Kind;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Valid but odd files of every kind, with large levels, views and crops, keep to the limits. */
class UntrustedFuzzTest {
  private static final Strangers APP = new Strangers(10_000_000);

  static Stream<byte[]> seeds() {
    return Strangers.rolls(8);
  }

  @MethodSource("seeds")
  @FuzzTest
  void pyramid(byte[] dice) {
    APP.show(Kind.PYRAMID, dice);
  }

  @MethodSource("seeds")
  @FuzzTest
  void collage(byte[] dice) {
    APP.show(Kind.COLLAGE, dice);
  }

  @MethodSource("seeds")
  @FuzzTest
  void scene(byte[] dice) {
    APP.show(Kind.SCENE, dice);
  }

  @MethodSource("seeds")
  @FuzzTest
  void signal(byte[] dice) {
    APP.show(Kind.SIGNAL, dice);
  }

  @MethodSource("seeds")
  @FuzzTest
  void graphic(byte[] dice) {
    APP.show(Kind.GRAPHIC, dice);
  }

  @ParameterizedTest
  @EnumSource
  void enoughFilesAreDrawnAtLengthForThatToMeanSomething(Kind kind) {
    assertThat(Strangers.rolls(100).map(dice -> APP.show(kind, dice).steps()))
        .filteredOn(steps -> steps > 1_000_000)
        .hasSizeGreaterThan(10);
  }
}

package dev.frond.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.frond.decoder.FrondException.Reason;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs, like the conformance streams and the fuzzer, with the photos jar as the only decoder. */
class PhotosJarIT {
  @Test
  void itNeedsNoFixedPointJar() throws IOException {
    assertThatExceptionOfType(ClassNotFoundException.class)
        .isThrownBy(() -> Class.forName("dev.frond.fixed.RangeDecoder"));
    assertThat(Frond.decode(Streams.read("pyramid/large.frond"), 8, 6)).hasSize(48);
  }

  @Test
  void tilesAreRefusedWithTheCause() {
    FrondException refusal =
        catchThrowableOfType(
            FrondException.class, () -> Frond.open(Streams.read("tiles/one-tier.frond")));
    assertThat(refusal.reason()).isEqualTo(Reason.NEWER_VERSION);
    assertThat(refusal).hasMessageStartingWith("a tiled file, which the photos jar leaves out");
  }

  @ParameterizedTest
  @CsvSource({
    "collage/alpha.frond, COLLAGE",
    "scene/panels.frond, SCENE",
    "signal/self-affine.frond, SIGNAL"
  })
  void anotherKindIsRefusedWithTheCause(String name, Kind kind) {
    FrondException refusal =
        catchThrowableOfType(FrondException.class, () -> Frond.open(Streams.read(name)));
    assertThat(refusal.reason()).isEqualTo(Reason.NEWER_VERSION);
    assertThat(refusal)
        .hasMessage(
            "a %s file, which the photos jar leaves out; use the main decoder-lite jar", kind);
  }
}

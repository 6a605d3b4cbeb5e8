package dev.frond.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.frond.decoder.FrondException.Reason;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KindsTest {
  @ParameterizedTest
  @EnumSource
  void aChosenKindDrawsWhatItAlwaysDoes(Kind kind) throws IOException {
    byte[] bytes = streamOf(kind);
    int[] argb = new int[20 * 10];
    Frond.open(bytes, with(Kinds.NONE, kind))
        .plan(View.of(20, 10))
        .decode(new Workspace(), argb, 0, 20);
    assertThat(argb).isEqualTo(Frond.decode(bytes, 20, 10));
  }

  @ParameterizedTest
  @EnumSource
  void aKindThatIsLeftOutIsRefusedByName(Kind kind) throws IOException {
    byte[] bytes = streamOf(kind);
    Kinds others = allBut(kind);
    for (ThrowingCallable open :
        List.<ThrowingCallable>of(
            () -> Frond.open(bytes, others),
            () -> Frond.open(ByteBuffer.wrap(bytes), others),
            () -> Frond.open(new ByteArrayInputStream(bytes), others))) {
      FrondException refusal = catchThrowableOfType(FrondException.class, open);
      assertThat(refusal.reason()).isEqualTo(Reason.NEWER_VERSION);
      assertThat(refusal).hasMessageStartingWith("a " + kind + " file, which is not among");
    }
  }

  private static Kinds allBut(Kind leftOut) {
    Kinds kinds = Kinds.NONE;
    for (Kind kind : Kind.values()) {
      kinds = kind == leftOut ? kinds : with(kinds, kind);
    }
    return kinds;
  }

  private static Kinds with(Kinds kinds, Kind kind) {
    return switch (kind) {
      case PYRAMID -> kinds.withPyramid();
      case COLLAGE -> kinds.withCollage();
      case SCENE -> kinds.withScene();
      case GRAPHIC -> kinds.withGraphic();
      case SIGNAL -> kinds.withSignal();
    };
  }

  private static byte[] streamOf(Kind kind) throws IOException {
    return Streams.read(
        switch (kind) {
          case PYRAMID -> "pyramid/large.frond";
          case COLLAGE -> "collage/alpha.frond";
          case SCENE -> "scene/panels.frond";
          case GRAPHIC -> "graphic/page.frond";
          case SIGNAL -> "signal/self-affine.frond";
        });
  }
}

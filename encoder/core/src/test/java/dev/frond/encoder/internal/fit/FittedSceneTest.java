package dev.frond.encoder.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FittedSceneTest {
  @Test
  void aRunnerUpWinsIfADecoderDrawsItBetter() throws EncodeException {
    int[] argb = new int[32 * 32];
    Arrays.setAll(argb, at -> ((at % 32) & (at / 32)) == 0 ? 0xFF000000 : 0xFFFFFFFF);
    Silhouette gasket = new Silhouette(Picture.ofArgb(32, 32, argb), false, warning -> {});
    List<Transform> corners =
        Stream.of(new Point(0, 0), new Point(32, 0), new Point(0, 32))
            .map(
                corner ->
                    Transform.scaling(0.5, 0.5).about(gasket.toPicture.inverse().apply(corner)))
            .toList();
    Likeness claimed = new Likeness(new Overlap(1, 1), new Overlap(1, 1));
    FittedScene best =
        FittedScene.bestOf(
            gasket,
            List.of(
                new Candidate(corners.subList(0, 2), claimed, 0),
                new Candidate(corners, claimed, 0)));
    assertThat(best.maps()).isEqualTo(3);
    assertThat(best.likeness().pixels().f1()).isGreaterThan(0.99);
  }
}

package dev.frond.encoder.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frond.encoder.internal.geometry.Transform.Decomposition;
import dev.frond.encoder.internal.scene.Scenes;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 300)
class TransformTest {
  @Provide
  Arbitrary<Transform> maps() {
    return Arbitraries.doubles()
        .between(-2, 2)
        .list()
        .ofSize(6)
        .map(n -> new Transform(n.get(0), n.get(1), n.get(2), n.get(3), n.get(4), n.get(5)));
  }

  @Property
  void theDecompositionMultipliesBack(@ForAll("maps") Transform map) {
    Decomposition parts = map.decomposition();
    Transform product =
        Transform.rotation(parts.second())
            .after(Transform.scaling(parts.scaleX(), parts.scaleY()))
            .after(Transform.rotation(parts.first()));
    assertThat(new double[] {product.a(), product.b(), product.c(), product.d()})
        .containsExactly(new double[] {map.a(), map.b(), map.c(), map.d()}, within(1e-12));
    assertThat(parts.first()).isBetween(-90.0, 90.0);
    assertThat(Math.abs(parts.scaleY())).isLessThanOrEqualTo(parts.scaleX());
  }

  @Property
  void theFactorIsTheMostThatAnyLengthGrows(@ForAll("maps") Transform map) {
    Point origin = map.apply(Point.ORIGIN);
    double most =
        IntStream.range(0, 180)
            .mapToObj(degrees -> Transform.rotation(degrees).apply(new Point(1, 0)))
            .mapToDouble(unit -> map.apply(unit).distanceTo(origin))
            .max()
            .orElseThrow();
    assertThat(map.factor()).isBetween(most - 1e-12, most * 1.0001 + 1e-12);
  }

  @Property
  void theFixedPointStaysWhereItIs(@ForAll long seed) {
    Transform map = Scenes.randomSystem(seed).maps().get(0);
    Point fixed = map.fixedPoint().orElseThrow();
    assertThat(map.apply(fixed).distanceTo(fixed)).isLessThan(1e-12);
  }
}

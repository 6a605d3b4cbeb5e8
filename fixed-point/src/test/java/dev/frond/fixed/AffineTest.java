package dev.frond.fixed;

import static dev.frond.fixed.Affine.BITS;
import static dev.frond.fixed.Affine.ONE;
import static java.math.BigInteger.valueOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

@PropertyDefaults(tries = 300)
class AffineTest {
  @Provide
  Arbitrary<Affine> maps() {
    return Arbitraries.longs().between(-ONE, ONE).list().ofSize(6).map(AffineTest::of);
  }

  @Property
  void multiplyRoundsTheExactProductDown(
      @ForAll @LongRange(min = -(1L << 59), max = 1L << 59) long wide,
      @ForAll @LongRange(min = 1 - (1L << 33), max = (1L << 33) - 1) long narrow) {
    assertThat(valueOf(Affine.multiply(wide, narrow)))
        .isEqualTo(valueOf(wide).multiply(valueOf(narrow)).shiftRight(BITS));
  }

  @Property
  void scaleRoundsTheExactQuotientTowardZero(
      @ForAll @LongRange(min = -Long.MAX_VALUE) long value,
      @ForAll @LongRange(max = 1L << 62) long one,
      @ForAll @LongRange(min = 1, max = 1L << 62) long other) {
    long times = Math.min(one, other);
    long over = Math.max(one, other);
    assertThat(valueOf(Affine.scale(value, times, over)))
        .isEqualTo(valueOf(value).multiply(valueOf(times)).divide(valueOf(over)));
  }

  @Property
  void aCompositionDoesOneMapAfterTheOther(
      @ForAll("maps") Affine outer,
      @ForAll("maps") Affine inner,
      @ForAll @LongRange(min = -ONE, max = ONE) long x,
      @ForAll @LongRange(min = -ONE, max = ONE) long y) {
    Affine both = new Affine().compose(outer, inner);
    assertThat(both.x(x, y)).isCloseTo(outer.x(inner.x(x, y), inner.y(x, y)), within(16L));
    assertThat(both.y(x, y)).isCloseTo(outer.y(inner.x(x, y), inner.y(x, y)), within(16L));
  }

  @Property
  void stretchingIsJudgedByTheLargerSingularValue(
      @ForAll("maps") Affine map, @ForAll @IntRange(min = 20, max = 28) int shift) {
    Affine wide =
        new Affine().set(map.a << shift, map.b << shift, map.c << shift, map.d << shift, 0, 0);
    double factor =
        (Math.hypot(wide.a + wide.d, wide.c - wide.b)
                + Math.hypot(wide.a - wide.d, wide.c + wide.b))
            / 2;
    assertThat(wide.stretchesMoreThan((long) (factor * 1.001) + 1)).isFalse();
    assertThat(wide.stretchesMoreThan((long) (factor * 0.999) + 1)).isEqualTo(factor > 0);
  }

  private static Affine of(List<Long> numbers) {
    return new Affine().load(numbers.stream().mapToLong(Long::longValue).toArray(), 0);
  }
}

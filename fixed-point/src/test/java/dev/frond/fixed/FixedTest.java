package dev.frond.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class FixedTest {
  private static final int SMALL = (1 << 29) - 1;

  @Property(seed = "1")
  void bothClampsAgreeOnSmallNumbers(
      @ForAll @IntRange(min = -SMALL, max = SMALL) int value,
      @ForAll @IntRange(min = -SMALL, max = 0) int low,
      @ForAll @IntRange(max = SMALL) int room) {
    assertThat(Fixed.clampSmall(value, low, low + room))
        .isEqualTo(Fixed.clamp(value, low, low + room));
  }

  @Property(seed = "2")
  void shiftsRoundAsTheirNamesSay(
      @ForAll @IntRange(min = -SMALL, max = SMALL) int value,
      @ForAll @IntRange(min = 1, max = 30) int bits) {
    double exact = Math.scalb((double) value, -bits);
    assertThat(Fixed.roundShift(value, bits)).isEqualTo(Math.round(exact));
    assertThat(Fixed.ceilShift(value, bits)).isEqualTo((int) Math.ceil(exact));
  }

  @Property(seed = "3")
  void divisionRoundsDown(
      @ForAll @IntRange(min = Integer.MIN_VALUE) int dividend,
      @ForAll @IntRange(min = 1) int divisor) {
    assertThat(Fixed.floorDiv(dividend, divisor)).isEqualTo(Math.floorDiv(dividend, divisor));
  }

  @Property(seed = "4")
  void aRootIsTheLargestThatFits(@ForAll @LongRange(max = (1L << 62) - 1) long value) {
    long root = Fixed.sqrt(value);
    assertThat(value).isBetween(root * root, (root + 1) * (root + 1) - 1);
  }

  @Example
  void everySineIsWithinSixUnits() {
    for (int angle = 0; angle < 1 << 16; angle++) {
      double exact = 32768 * Math.sin(angle * Math.PI / 32768);
      assertThat((double) Fixed.sine(angle)).isCloseTo(exact, within(6.0));
    }
  }
}

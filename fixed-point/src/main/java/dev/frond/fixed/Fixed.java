package dev.frond.fixed;

/** Small integer functions. "Qn" names a number with n fractional bits. */
public final class Fixed {
  private Fixed() {}

  /** Returns the value in {@code low..high} that is nearest to {@code value}. */
  public static int clamp(int value, int low, int high) {
    return Math.max(low, Math.min(high, value));
  }

  /**
   * Does what {@link #clamp} does for numbers under 2^29 in size, in a form that a JIT vectorises.
   */
  public static int clampSmall(int value, int low, int high) {
    return (Math.abs(value - low) - Math.abs(value - high) + (low + high)) >> 1;
  }

  /** Divides by 2^bits and rounds to nearest, halves upward; {@code bits} is 1 to 30. */
  public static int roundShift(int value, int bits) {
    return (value + (1 << (bits - 1))) >> bits;
  }

  /** Divides by 2^bits and rounds up: the length of a side after so many halvings. */
  public static int ceilShift(int value, int bits) {
    return -(-value >> bits);
  }

  /** Divides by a positive number and rounds down, as Math.floorDiv does from Android 24 on. */
  public static long floorDiv(long dividend, long divisor) {
    long quotient = dividend / divisor;
    return quotient * divisor > dividend ? quotient - 1 : quotient;
  }

  /** Returns how many bits an unsigned value needs: 0 for 0, 1 for 1, 3 for 4 to 7. */
  public static int bitLength(int value) {
    return 32 - Integer.numberOfLeadingZeros(value);
  }

  /** Returns the square root, rounded down, of a value from 0 to 2^62 - 1. */
  public static int sqrt(long value) {
    long root = 0;
    for (long bit = 1L << 30; bit != 0; bit >>= 1) {
      if ((root + bit) * (root + bit) <= value) {
        root += bit;
      }
    }
    return (int) root;
  }

  /** Returns the sine in Q15, to within 6 units, of an angle in 65536ths of a turn. */
  public static int sine(int angle) {
    int half = angle & 0x7FFF;
    int x = Math.min(half, 0x8000 - half); // Q14 of a quarter turn
    int square = (x * x) >> 14;
    // An odd quintic whose coefficients sum to one, so that the peaks are exact.
    int size = (x * (51456 - ((square * (21041 - ((square * 2353) >> 14))) >> 14))) >> 14;
    return (angle & 0x8000) == 0 ? size : -size;
  }
}

package dev.frond.fixed;

/**
 * The map x' = ax + by + e, y' = cx + dy + f, with coefficients in Q30. It is mutable so that loops
 * over many maps allocate nothing.
 */
public final class Affine {
  public static final int BITS = 30;
  public static final long ONE = 1L << BITS;
  public static final long HALF = ONE / 2;

  public long a;
  public long b;
  public long c;
  public long d;
  public long e;
  public long f;

  /** Creates the map that sends everything to the origin. */
  public Affine() {}

  /** Returns the Q30 product, rounded down, of any number and one whose size is under 2^33. */
  public static long multiply(long wide, long narrow) {
    return (wide >> BITS) * narrow + (((wide & (ONE - 1)) * narrow) >> BITS);
  }

  /**
   * Returns {@code value * times / over}, rounded toward zero, however long the product is. {@code
   * times} is not negative, and {@code over} is 1 to 2^62.
   */
  public static long scale(long value, long times, long over) {
    long whole = Math.abs(value) / over;
    long part = Math.abs(value) % over;
    long quotient = 0;
    long remainder = 0;
    for (long bit = Long.highestOneBit(times); bit != 0; bit >>= 1) {
      quotient *= 2;
      remainder *= 2;
      if (remainder >= over) {
        remainder -= over;
        quotient++;
      }
      if ((times & bit) != 0) {
        quotient += whole;
        remainder += part;
        if (remainder >= over) {
          remainder -= over;
          quotient++;
        }
      }
    }
    return value < 0 ? -quotient : quotient;
  }

  /** Sets all six coefficients, and returns this map. */
  public Affine set(long a, long b, long c, long d, long e, long f) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
    return this;
  }

  /** Takes its coefficients from an array, and returns this map. */
  public Affine load(long[] from, int at) {
    return set(from[at], from[at + 1], from[at + 2], from[at + 3], from[at + 4], from[at + 5]);
  }

  /** Puts its coefficients into an array. */
  public void store(long[] into, int at) {
    into[at] = a;
    into[at + 1] = b;
    into[at + 2] = c;
    into[at + 3] = d;
    into[at + 4] = e;
    into[at + 5] = f;
  }

  /** Becomes {@code outer} after {@code inner}, whose coefficients are under 8. */
  public Affine compose(Affine outer, Affine inner) {
    return set(
        multiply(outer.a, inner.a) + multiply(outer.b, inner.c),
        multiply(outer.a, inner.b) + multiply(outer.b, inner.d),
        multiply(outer.c, inner.a) + multiply(outer.d, inner.c),
        multiply(outer.c, inner.b) + multiply(outer.d, inner.d),
        outer.x(inner.e, inner.f),
        outer.y(inner.e, inner.f));
  }

  /** Returns x' for a point whose Q30 coordinates are under 8. */
  public long x(long x, long y) {
    return multiply(a, x) + multiply(b, y) + e;
  }

  /** Returns y' for a point whose Q30 coordinates are under 8. */
  public long y(long x, long y) {
    return multiply(c, x) + multiply(d, y) + f;
  }

  /** Whether some length grows by more than a positive factor, judged to that factor's 15 bits. */
  public boolean stretchesMoreThan(long factor) {
    if (Math.max(Math.max(Math.abs(a), Math.abs(b)), Math.max(Math.abs(c), Math.abs(d))) > factor) {
      return true;
    }
    int shift = Math.max(0, 49 - Long.numberOfLeadingZeros(factor));
    long p = a >> shift;
    long q = b >> shift;
    long r = c >> shift;
    long s = d >> shift;
    long limit = (factor >> shift) * (factor >> shift);
    // The squared singular values are the roots of t^2 - sum * t + determinant^2.
    long sum = p * p + q * q + r * r + s * s;
    long determinant = p * s - q * r;
    return sum > 2 * limit || limit * (sum - limit) > determinant * determinant;
  }
}

package dev.frond.encoder.internal.fit;

import dev.frond.encoder.internal.geometry.Transform;

/**
 * Weighted least squares for changes to the coefficients of some maps: a, b, e, c, d and f of each.
 * It is solved millions of times, where a library's matrix objects would cost more than the sums.
 */
final class NormalEquations {
  static final int PER_MAP = 6;

  private static final double LEAST_DAMPING = 1e-8;

  private final int size;

  /** The lower triangle. */
  private final double[][] matrix;

  private final double[] right;

  NormalEquations(int maps) {
    size = PER_MAP * maps;
    matrix = new double[size][size];
    right = new double[size];
  }

  /** Asks that the changes, times these slopes, add up to {@code wanted}. */
  void add(double[] slopes, double wanted, double weight) {
    for (int i = 0; i < size; i++) {
      double weighted = weight * slopes[i];
      if (weighted != 0) {
        double[] row = matrix[i];
        for (int j = 0; j <= i; j++) {
          row[j] += weighted * slopes[j];
        }
        right[i] += weighted * wanted;
      }
    }
  }

  /**
   * Asks that a map's image of the points with this ellipse stay where it is.
   *
   * @param part how firmly, as a part of how firmly the equations so far hold the map
   */
  void damp(int map, Transform ellipse, double part) {
    int first = PER_MAP * map;
    double weight =
        part * (matrix[first + 2][first + 2] + matrix[first + 5][first + 5]) + LEAST_DAMPING;
    double xx = ellipse.a() * ellipse.a();
    double xy = ellipse.a() * ellipse.c();
    double yy = ellipse.c() * ellipse.c() + ellipse.d() * ellipse.d();
    for (int at = first; at < first + PER_MAP; at += 3) {
      matrix[at][at] += weight * xx;
      matrix[at + 1][at] += weight * xy;
      matrix[at + 1][at + 1] += weight * yy;
      matrix[at + 2][at + 2] += weight;
    }
  }

  /** Returns the changes, by Cholesky's method. Every map must be damped. It can be called once. */
  double[] solve() {
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i];
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - dot(row, matrix[j], j)) / matrix[j][j];
      }
      row[i] = Math.sqrt(row[i] - dot(row, row, i));
      right[i] = (right[i] - dot(row, right, i)) / row[i];
    }
    for (int i = size - 1; i >= 0; i--) {
      right[i] /= matrix[i][i];
      for (int j = 0; j < i; j++) {
        right[j] -= matrix[i][j] * right[i];
      }
    }
    return right;
  }

  /** Returns a map after its part of the changes, taken so many times. */
  static Transform changed(Transform map, double[] changes, int index, double times) {
    int at = PER_MAP * index;
    return new Transform(
        map.a() + times * changes[at],
        map.b() + times * changes[at + 1],
        map.c() + times * changes[at + 3],
        map.d() + times * changes[at + 4],
        map.e() + times * changes[at + 2],
        map.f() + times * changes[at + 5]);
  }

  private static double dot(double[] first, double[] second, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}

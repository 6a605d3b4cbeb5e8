package dev.frond.encoder.internal.scene;

import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The first and second moments of an invariant measure, which need no grid.
 *
 * @param variance the mean squared distance from the mean
 */
public record ExactMoments(Point mean, double variance) {
  /** The mean of v v', with v = (x, y, 1), is the fixed point of S to the sum of p W S W'. */
  public static ExactMoments of(Ifs ifs) {
    RealMatrix moments = MatrixUtils.createRealDiagonalMatrix(new double[] {0, 0, 1});
    for (int round = 0; round < 300; round++) {
      RealMatrix next = MatrixUtils.createRealMatrix(3, 3);
      for (int i = 0; i < ifs.maps().size(); i++) {
        Transform map = ifs.maps().get(i);
        RealMatrix matrix =
            MatrixUtils.createRealMatrix(
                new double[][] {
                  {map.a(), map.b(), map.e()}, {map.c(), map.d(), map.f()}, {0, 0, 1}
                });
        RealMatrix image = matrix.multiply(moments).multiply(matrix.transpose());
        next = next.add(image.scalarMultiply(ifs.probabilities().get(i)));
      }
      moments = next;
    }
    double x = moments.getEntry(0, 2);
    double y = moments.getEntry(1, 2);
    return new ExactMoments(
        new Point(x, y), moments.getEntry(0, 0) + moments.getEntry(1, 1) - x * x - y * y);
  }
}

package dev.frond.encoder.internal.scene.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.frond.decoder.FrondException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Extent;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Composition;
import dev.frond.encoder.internal.scene.ExactMoments;
import dev.frond.encoder.internal.scene.Scenes;
import dev.frond.encoder.internal.scene.Scenes.Cell;
import dev.frond.encoder.internal.scene.reference.MarkovOperator.Pixels;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Section 4.4 of Neuhauser (1992), on grids whose cells are the units. */
class MarkovOperatorTest {
  private static final double NEUHAUSERS_F_FOR_SQUARES = (Math.sqrt(2) + Math.log(2)) / 3;

  /** His system (2.11), on a square of 64 cells a side. */
  private static final Ifs QUARTERS =
      new Ifs(
          List.of(half(32, 32), half(0, 32), half(0, 0), half(32, 0)),
          List.of(0.15, 0.225, 0.4, 0.225),
          List.of());

  private record Result(MarkovOperator operator, MarkovIterate measure) {
    double mean(ToDoubleFunction<Point> function) {
      return IntStream.range(0, operator.states())
          .mapToDouble(
              state ->
                  measure.mass(state)
                      * function.applyAsDouble(
                          new Cell(operator.column(state), operator.row(state)).centre()))
          .sum();
    }

    double massInCorner(int side) {
      return mean(point -> point.x() < side && point.y() < side ? 1 : 0);
    }
  }

  @Test
  void aCentreSendsAllOfItsMassToOneCell() {
    assertThat(shares(Pixels.CENTRES, half(0.7, 0.9))).isEqualTo(Map.of(new Cell(0, 1), 1.0));
  }

  @Test
  void aSquareSharesItsMassByArea() {
    Map<Cell, Double> shares = shares(Pixels.SQUARES, half(0.7, 0.9));
    assertThat(shares).hasSize(4);
    assertThat(shares.get(new Cell(0, 0))).isCloseTo(0.6 * 0.2, within(1e-12));
    assertThat(shares.get(new Cell(1, 1))).isCloseTo(0.4 * 0.8, within(1e-12));
  }

  @Test
  void anySquaresSharesAreThoseOfItsPointsEvenIfItIsFlattened() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Transform map = randomMap(random, trial % 4 == 0 ? 0 : random.nextDouble(-1, 1));
      Map<Cell, Double> counted = new HashMap<>();
      for (int u = 0; u < 200; u++) {
        for (int v = 0; v < 200; v++) {
          Point image = map.apply(new Point((u + 0.5) / 200, (v + 0.5) / 200));
          counted.merge(Cell.holding(image), 1.0 / (200 * 200), Double::sum);
        }
      }
      Map<Cell, Double> shares = shares(Pixels.SQUARES, map);
      assertThat(shares.keySet()).containsAll(counted.keySet());
      shares.forEach(
          (cell, share) ->
              assertThat(share).isCloseTo(counted.getOrDefault(cell, 0.0), within(0.003)));
    }
  }

  /** F is the furthest that rounding moves a unit of mass, on average, from its centre's image. */
  @ParameterizedTest
  @EnumSource(Pixels.class)
  void theConstantOfTheBoundIsHalfTheDiagonalOfACell(Pixels pixels) {
    Random random = new Random(2);
    DoubleSummaryStatistics moves = new DoubleSummaryStatistics();
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (int trial = 0; trial < 200_000; trial++) {
      Transform map = randomMap(random, random.nextDouble(-1, 1));
      Point image = map.apply(new Point(0.5, 0.5));
      double mean = 0;
      double meanSquare = 0;
      for (Map.Entry<Cell, Double> share : shares(pixels, map).entrySet()) {
        double move = share.getKey().centre().distanceTo(image);
        mean += share.getValue() * move;
        meanSquare += share.getValue() * move * move;
      }
      moves.accept(mean);
      squares.accept(meanSquare);
    }
    assertThat(moves.getMax()).isBetween(0.704, Math.sqrt(0.5));
    assertThat(squares.getMax()).isLessThanOrEqualTo(0.5);
  }

  /** The invariant measure of one map is its fixed point, so the distance to it is a plain mean. */
  @Test
  void neuhausersConstantForSquaresFailsOnACorner() throws FrondException {
    Point corner = new Point(2, 2);
    Ifs ifs =
        new Ifs(List.of(Transform.scaling(0.005, 0.005).about(corner)), List.of(1.0), List.of());
    Result result = invariant(ifs, 4, Pixels.SQUARES);
    assertThat(NEUHAUSERS_F_FOR_SQUARES).isCloseTo(0.7024, within(1e-4));
    assertThat(result.mean(corner::distanceTo))
        .isGreaterThan(NEUHAUSERS_F_FOR_SQUARES / (1 - 0.005))
        .isLessThan(result.measure().bound());
  }

  @ParameterizedTest
  @EnumSource(Pixels.class)
  void theRoundsGiveTheMassesOfHisFigure(Pixels pixels) throws FrondException {
    MarkovOperator operator = new MarkovOperator(QUARTERS, new int[0], 64, 64, pixels);
    for (int rounds : new int[] {1, 2, 3, 6}) {
      Result result = new Result(operator, MarkovIterate.after(operator, rounds));
      assertThat(result.massInCorner(64 >> rounds)).isCloseTo(Math.pow(0.4, rounds), within(1e-12));
      assertThat(result.measure().isInvariant()).isEqualTo(rounds == 6);
    }
    assertThat(new Result(operator, MarkovIterate.after(operator, 1)).massInCorner(16))
        .isCloseTo(0.1, within(1e-12));
  }

  /**
   * Two measures' means are no further apart than their Hutchinson distance. Rounding's root mean
   * square has the same bound as its mean, so the bound holds for their spreads too.
   */
  @ParameterizedTest
  @EnumSource(Pixels.class)
  void theExactMomentsOfRandomSystemsKeepTheBound(Pixels pixels) throws FrondException {
    for (int seed = 0; seed < 40; seed++) {
      Ifs ifs = fitted(Scenes.randomSystem(seed), 100);
      Result result = invariant(ifs, 100, pixels);
      double bound = result.measure().bound();
      assertThat(result.measure().isInvariant()).isTrue();
      assertThat(result.mean(point -> 1)).isCloseTo(1, within(1e-6));
      assertThat(bound).isCloseTo(0.7071 / (1 - ifs.factor()), within(1e-4));

      ExactMoments exact = ExactMoments.of(ifs);
      Point mean = new Point(result.mean(Point::x), result.mean(Point::y));
      assertThat(mean.distanceTo(exact.mean()))
          .isLessThan(NEUHAUSERS_F_FOR_SQUARES / (1 - ifs.factor()));
      double spread = Math.sqrt(result.mean(point -> Math.pow(point.distanceTo(exact.mean()), 2)));
      assertThat(spread).isCloseTo(Math.sqrt(exact.variance()), within(bound));
    }
  }

  /** On a line, the Hutchinson distance is the area between two distribution functions. */
  @ParameterizedTest
  @EnumSource(Pixels.class)
  void theDistanceToAnEvenMeasureOnALineKeepsTheBound(Pixels pixels) throws FrondException {
    Ifs ifs =
        new Ifs(
            List.of(new Transform(0.3, 0, 0, 0, 0, 0.5), new Transform(0.7, 0, 0, 0, 30, 0.5)),
            List.of(0.3, 0.7),
            List.of());
    Result result = invariant(ifs, 100, pixels);
    double distance = 0;
    for (int step = 0; step < 2000; step++) {
      double x = (step + 0.5) / 20;
      distance += Math.abs(result.mean(point -> point.x() < x ? 1 : 0) - x / 100) / 20;
    }
    // No measure on centres is nearer than a quarter of a cell.
    assertThat(distance).isBetween(0.2499, result.measure().bound());
  }

  @Test
  void massThatRoundingSendsRoundACycleSettles() throws FrondException {
    Transform turn = Transform.rotation(90).after(Transform.scaling(0.7, 0.7));
    Ifs ifs = new Ifs(List.of(turn.about(new Point(10, 10))), List.of(1.0), List.of());
    // A condensation set without mass, from which the start spirals into a cycle of four cells.
    MarkovOperator operator =
        new MarkovOperator(ifs, new int[] {10 * 20 + 13}, 20, 20, Pixels.CENTRES);
    assertThat(MarkovIterate.after(operator, 1000).isInvariant()).isFalse();
    assertThat(MarkovIterate.invariant(operator).isInvariant()).isTrue();
  }

  @Test
  void anUnfinishedIterationStillKeepsItsOwnBound() throws FrondException {
    MarkovOperator operator = new MarkovOperator(QUARTERS, new int[0], 64, 64, Pixels.CENTRES);
    Result result = new Result(operator, MarkovIterate.after(operator, 1));
    Point mean = new Point(result.mean(Point::x), result.mean(Point::y));
    assertThat(mean.distanceTo(ExactMoments.of(QUARTERS).mean()))
        .isBetween(Composition.errorBound(0.5), result.measure().bound());
  }

  @Test
  void theCondensationSetGetsWhatTheProbabilitiesLack() throws FrondException {
    Ifs ifs = new Ifs(List.of(half(8, 8)), List.of(0.3), List.of());
    MarkovOperator operator = new MarkovOperator(ifs, new int[] {0, 1}, 16, 16, Pixels.CENTRES);
    Result result = new Result(operator, MarkovIterate.invariant(operator));
    assertThat(result.massInCorner(1)).isCloseTo(0.35, within(1e-7));
    assertThat(result.massInCorner(9)).isCloseTo(0.7 + 0.3 * 0.7, within(1e-7));
  }

  private static Result invariant(Ifs ifs, int side, Pixels pixels) throws FrondException {
    MarkovOperator operator = new MarkovOperator(ifs, new int[0], side, side, pixels);
    return new Result(operator, MarkovIterate.invariant(operator));
  }

  private static Ifs fitted(Ifs ifs, int side) {
    Box box = Extent.of(ifs);
    double scale = side / box.longerSide();
    return ifs.placed(
        Transform.scaling(scale, scale).after(Transform.translation(-box.minX(), -box.minY())));
  }

  private static Map<Cell, Double> shares(Pixels pixels, Transform map) {
    Map<Cell, Double> shares = new HashMap<>();
    pixels.send(map, 0, 0, (x, y, share) -> shares.put(new Cell(x, y), share));
    return shares;
  }

  /** Returns a map of any factor under 1 whose other scale is a given part of that. */
  private static Transform randomMap(Random random, double aspect) {
    double factor = random.nextDouble();
    return Transform.translation(random.nextDouble(), random.nextDouble())
        .after(Transform.rotation(random.nextDouble(360)))
        .after(Transform.scaling(factor, factor * aspect))
        .after(Transform.rotation(random.nextDouble(360)));
  }

  private static Transform half(double x, double y) {
    return new Transform(0.5, 0, 0, 0.5, x, y);
  }
}

package dev.frond.encoder.internal.pyramid;

import dev.frond.encoder.internal.metric.Ssimulacra2;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Climbs, one tool at a time, to the tools that need fewest bytes for a picture's score. */
final class ToolSearch {
  /** How far apart the two finenesses lie that show what bytes buy. */
  private static final double SPAN = 8;

  /** A smaller gain is within the scatter between passes. */
  private static final double LEAST_GAIN = 0.001;

  private final Function<OperatingPoint, PyramidPass> encoder;
  private final Ssimulacra2 metric;
  private final OperatingPoint usual;

  /** The log of the bytes that a unit of the log of the score's shortfall is worth. */
  private final double exchange;

  private CodingTools best;
  private double leastCost;

  /** The natural logs of a file's length, and of its score's shortfall from 100. */
  private record Point(double size, double shortfall) {}

  ToolSearch(
      Function<OperatingPoint, PyramidPass> encoder, Ssimulacra2 metric, OperatingPoint usual) {
    this.encoder = encoder;
    this.metric = metric;
    this.usual = usual;
    best = usual.tools();
    Point coarser = measure(usual.fineness() - SPAN / 2, best);
    Point finer = measure(usual.fineness() + SPAN / 2, best);
    double gain = Math.max(0.01, coarser.shortfall - finer.shortfall);
    exchange = Math.max(0.5, Math.min(4, (finer.size - coarser.size) / gain));
    leastCost = cost(best);
  }

  CodingTools best() {
    climb(CodingTools::withFullChroma, tools -> tools);
    climb(
        tools -> tools.withDeringing(CodingTools.MOST_DERINGING), tools -> tools.withDeringing(0));
    climb(
        tools -> tools.withChroma(tools.chroma() + 1),
        tools -> tools.withChroma(tools.chroma() - 1));
    climb(
        tools -> tools.withMasking(tools.masking() - 1),
        tools -> tools.withMasking(tools.masking() + 1));
    climb(tools -> tools.withTilt(tools.tilt() + 2), tools -> tools.withTilt(tools.tilt() - 2));
    return best;
  }

  private void climb(UnaryOperator<CodingTools> oneWay, UnaryOperator<CodingTools> otherWay) {
    if (!follow(oneWay)) {
      follow(otherWay);
    }
  }

  /** Repeats a change while it pays, and returns whether it ever did. */
  private boolean follow(UnaryOperator<CodingTools> change) {
    CodingTools start = best;
    for (CodingTools next = change.apply(best); !next.equals(best); next = change.apply(best)) {
      double cost = cost(next);
      if (cost > leastCost - LEAST_GAIN - timePrice(next)) {
        break;
      }
      best = next;
      leastCost = cost;
    }
    return !best.equals(start);
  }

  /** Full chroma takes half as long again to decode, so it has to save 3 % of the bytes. */
  private double timePrice(CodingTools next) {
    return best.halfChroma() && !next.halfChroma() ? 0.03 : 0;
  }

  private double cost(CodingTools tools) {
    Point point = measure(usual.fineness(), tools);
    return point.size + exchange * point.shortfall;
  }

  private Point measure(double fineness, CodingTools tools) {
    PyramidPass pass = encoder.apply(new OperatingPoint(fineness, usual.effort(), tools));
    double shortfall = Math.max(0.01, 100 - metric.score(pass.picture()));
    return new Point(StrictMath.log(pass.finish().length), StrictMath.log(shortfall));
  }
}

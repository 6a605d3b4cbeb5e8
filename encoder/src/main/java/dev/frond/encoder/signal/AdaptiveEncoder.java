package dev.frond.encoder.signal;

import dev.frond.encoder.signal.SignalTarget.Unit;
import java.util.List;
import java.util.OptionalInt;

/**
 * The default encoder: it searches without a cycle and with the likeliest, and finishes the better.
 */
final class AdaptiveEncoder {
  private static final double SLIP_BITS = 16;

  private AdaptiveEncoder() {}

  /** Enters every model that it makes in the contest. */
  static void run(Series series, Contest contest) {
    Modeller plain = new Modeller(series, contest.target.unit == Unit.MAPS, null);
    TargetSearch search = new TargetSearch(plain, contest);
    search.approach();
    if (contest.target.unit != Unit.MAPS) {
      List<Cycle> cycles = Periods.of(series).stream().map(p -> Cycle.of(series, p)).toList();
      TargetSearch cyclic = search.copy();
      // A cycle can move lambda far, and there another cycle may be the best.
      for (int round = 0; round < 2 && adoptBestCycle(cyclic, cycles, series); round++) {
        cyclic.approach();
      }
      boolean found = !cyclic.modeller().equals(plain);
      if (found) {
        cyclic.tune();
      }
      if (!found || !cyclic.isFarAheadOf(search)) {
        search.tune();
      }
      search = found && cyclic.isAheadOf(search) ? cyclic : search;
    }
    search.finish();
    tryExact(plain, contest);
  }

  private static boolean adoptBestCycle(TargetSearch search, List<Cycle> cycles, Series series) {
    boolean adopted = false;
    for (Cycle cycle : cycles) {
      adopted |= search.adoptIfBetter(new Modeller(series, false, cycle));
      Cycle slipping = cycle.withSlips(SLIP_BITS * search.lambda());
      if (!slipping.slips(1).isEmpty()) {
        adopted |= search.adoptIfBetter(new Modeller(series, false, slipping));
      }
    }
    return adopted;
  }

  /** Where the error is already below the input's last digit, the exact values may be no dearer. */
  private static void tryExact(Modeller plain, Contest contest) {
    OptionalInt exponent = plain.series.wholeExponent();
    double digit = StrictMath.pow(10, exponent.orElse(0));
    double roundingError = 0.25 * digit * digit * plain.series.length;
    if (exponent.isEmpty() || contest.leader().squaredError > roundingError) {
      return;
    }
    double tiny = 0.002 * digit * digit;
    int runs = Design.UNEVEN | Design.RELAXED | Design.SPIKE;
    for (Design design :
        List.of(new Design(1, 1, 0, runs), new Design(1, 1, 0, 0), new Design(1, 1, 3, 0))) {
      Modeller.Setup setup = plain.prepareExact(design, exponent.getAsInt());
      contest.enter(setup.search(tiny, contest.enter(setup.search(tiny, null))));
    }
  }
}

package dev.frond.encoder.rules;

import dev.frond.encoder.rules.Claim.Rank;
import java.util.ArrayList;
import java.util.List;

/** Gives an output to one of the twins that would get it, as a.heic and a.jpg would. */
public final class TwinRules {
  /** Knows the twins of one output. */
  public interface Examiner<T> {
    /** Returns what messages call a twin. */
    String name(T twin);

    /** Judges a twin by its header, or by all of its pixels. */
    Claim claim(T twin, boolean readPixels);

    /** Returns the error of a twin that is as good as the owner. */
    String clash(T twin, T owner);
  }

  /** A twin that gives way, with its error if that is a failure, and else with its warning. */
  public record Loser<T>(T twin, boolean failed, String message) {}

  /** The twin that gets the output, and the others. */
  public record Settlement<T>(T owner, List<Loser<T>> losers) {}

  private TwinRules() {}

  /** The owner is the first of those with the best claim. An only input is not examined. */
  public static <T> Settlement<T> settle(List<T> twins, Examiner<T> examiner) {
    if (twins.size() == 1) {
      return new Settlement<>(twins.get(0), List.of());
    }
    List<Claim> claims = twins.stream().map(twin -> examiner.claim(twin, false)).toList();
    if (isTie(claims)) {
      // Headers did not decide, but one of them may be damaged further on.
      claims = twins.stream().map(twin -> examiner.claim(twin, true)).toList();
    }
    List<Rank> ranks = claims.stream().map(Claim::rank).toList();
    Rank best = ranks.stream().min(Rank::compareTo).orElseThrow();
    T owner = twins.get(ranks.indexOf(best));
    List<Loser<T>> losers = new ArrayList<>();
    for (int i = 0; i < twins.size(); i++) {
      if (i != ranks.indexOf(best)) {
        losers.add(giveWay(twins.get(i), claims.get(i), owner, best, examiner));
      }
    }
    return new Settlement<>(owner, losers);
  }

  private static boolean isTie(List<Claim> claims) {
    List<Rank> ranks = claims.stream().map(Claim::rank).sorted().toList();
    return ranks.get(0) == ranks.get(1)
        && (ranks.get(0) == Rank.WHOLE || ranks.get(0) == Rank.EXTERNAL);
  }

  /** Giving way is a failure only where a picture as good as the owner is left without output. */
  private static <T> Loser<T> giveWay(
      T twin, Claim claim, T owner, Rank best, Examiner<T> examiner) {
    if (claim.rank() != best) {
      String warning = "skipped in favour of " + examiner.name(owner) + ": " + claim.flaw();
      return new Loser<>(twin, false, warning);
    }
    String error = best == Rank.UNREADABLE ? claim.flaw() : examiner.clash(twin, owner);
    return new Loser<>(twin, true, error);
  }
}

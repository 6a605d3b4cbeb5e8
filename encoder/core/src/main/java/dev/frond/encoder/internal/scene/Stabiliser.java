package dev.frond.encoder.internal.scene;

import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.CondensationShape;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;

/**
 * Rewrites a bounded system that has maps which do not contract, such as a pure turn or a shear, as
 * one with the same attractor and measure in which all do.
 *
 * <p>The words that do not contract are the states of a Markov chain, which a turn by a fifth
 * closes after five. Each step from a state to a word that contracts is a map of the new system.
 * Where the states never close, the likeliest are kept.
 */
final class Stabiliser {
  /** The largest factor that counts as contracting; the file's limit on factors stays above it. */
  static final double MAX_FACTOR = 0.9995;

  /** Three decimals can make a pure turn seem to grow by this much. */
  private static final double ROUNDING = 7.1e-4;

  /** Words that differ by less are one state. */
  private static final double SAME = 4e-3;

  /** Maps that differ by less draw the same, to a quarter of a pixel in a thousand. */
  private static final double SAME_IMAGE = 2.5e-4;

  private static final int MAX_STATES = 128;
  private static final int CHAIN_STEPS = 2000;

  /** A word that does not contract, the maps in it from the outermost, and their probability. */
  private record State(Transform word, List<Integer> letters, double probability) {}

  private final Ifs ifs;
  private final List<State> states = new ArrayList<>();

  /** A length that is typical of the system, against which shifts are judged. */
  private final double scale;

  private Stabiliser(Ifs ifs) {
    this.ifs = ifs;
    double reach = 0;
    for (Transform map : ifs.maps()) {
      reach = Math.max(reach, map.apply(Point.ORIGIN).distanceTo(Point.ORIGIN));
    }
    scale = reach;
  }

  /**
   * Returns the system itself if all of its maps contract.
   *
   * @param keepMeasure false if the attractor alone must stay the same
   */
  static Ifs contracting(Ifs ifs, boolean keepMeasure) throws EncodeException {
    if (ifs.factor() <= MAX_FACTOR) {
      return ifs;
    }
    Stabiliser stabiliser = new Stabiliser(ifs);
    stabiliser.findStates();
    return stabiliser.rewrite(keepMeasure);
  }

  private void findStates() throws EncodeException {
    int most = Math.max(1, Math.min(MAX_STATES, SceneSyntax.MAX_MAPS / ifs.maps().size()));
    PriorityQueue<State> open =
        new PriorityQueue<>(Comparator.comparingDouble(State::probability).reversed());
    open.add(new State(Transform.IDENTITY, List.of(), 1));
    while (!open.isEmpty() && states.size() < most) {
      State state = open.remove();
      if (indexOf(state.word()) >= 0) {
        continue;
      }
      states.add(state);
      for (int i = 0; i < ifs.maps().size(); i++) {
        Transform word = state.word().after(ifs.maps().get(i));
        if (word.factor() > MAX_FACTOR) {
          List<Integer> letters = new ArrayList<>(state.letters());
          letters.add(i);
          requireBounded(word, letters);
          open.add(new State(word, letters, state.probability() * ifs.probabilities().get(i)));
        }
      }
    }
  }

  private void requireBounded(Transform word, List<Integer> letters) throws EncodeException {
    double growth = word.spectralRadius();
    String cause;
    if (growth > StrictMath.pow(1 + ROUNDING, letters.size())) {
      cause = "stretches by " + Decimals.brief(growth) + " each time it is repeated";
    } else if (growth > MAX_FACTOR && drifts(word, letters.size())) {
      cause = "carries points further away each time it is repeated";
    } else {
      return;
    }
    String maps =
        letters.stream().map(i -> "map " + (i + 1)).collect(Collectors.joining(" after "));
    throw new EncodeException("the system diverges: " + maps + " " + cause);
  }

  /** Whether a word with an eigenvalue of size 1 still moves points without bound. */
  private boolean drifts(Transform word, int length) {
    Transform twice = word.after(word); // An eigenvalue of -1 becomes 1.
    Transform change =
        new Transform(twice.a() - 1, twice.b(), twice.c(), twice.d() - 1, twice.e(), twice.f());
    double tolerance = SAME * length;
    double size = change.factor();
    if (size < tolerance) {
      // All but the identity: a true small turn has a centre near by, a shift has none.
      double shift = StrictMath.hypot(twice.e(), twice.f());
      boolean shears = size > 1e-9 && change.determinant() == 0 && change.a() + change.d() == 0;
      return shears || (shift > tolerance * scale && shift > 1000 * size * scale);
    } else if (Math.abs(change.determinant()) > ROUNDING * size * size) {
      return false;
    } else if (Math.abs(change.a() + change.d()) < ROUNDING * size) {
      return true; // A shear along its own fixed line.
    }
    // The change has rank one, and there is a fixed point only if the shift lies along its image.
    double across =
        StrictMath.hypot(
            change.a() * twice.f() - change.c() * twice.e(),
            change.b() * twice.f() - change.d() * twice.e());
    return across / size > tolerance * scale;
  }

  private int indexOf(Transform word) {
    for (int i = 0; i < states.size(); i++) {
      if (areClose(word, states.get(i).word(), SAME)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * A state maps the attractor into itself, so a word that is a map after a state adds nothing to
   * that map's image. Left in, such copies would multiply at every level of a zoom.
   */
  private boolean isCovered(Transform word, List<Transform> maps) {
    for (Transform map : maps) {
      for (State state : states) {
        if (areClose(word, map.after(state.word()), SAME_IMAGE)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean areClose(Transform one, Transform other, double tolerance) {
    double linear =
        Math.max(
            Math.max(Math.abs(one.a() - other.a()), Math.abs(one.b() - other.b())),
            Math.max(Math.abs(one.c() - other.c()), Math.abs(one.d() - other.d())));
    double shift = Math.max(Math.abs(one.e() - other.e()), Math.abs(one.f() - other.f()));
    return linear <= tolerance && shift <= tolerance * scale;
  }

  private Ifs rewrite(boolean keepMeasure) throws EncodeException {
    double[] visits = visits();
    List<Transform> maps = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    List<CondensationShape> shapes = new ArrayList<>();
    double condensation = 0;
    for (int s = 0; s < states.size(); s++) {
      Transform state = states.get(s).word();
      ifs.shapes().forEach(shape -> shapes.add(shape.transformed(state)));
      condensation += visits[s] * ifs.condensation();
      for (int i = 0; i < ifs.maps().size(); i++) {
        Transform word = state.after(ifs.maps().get(i));
        if (word.factor() <= MAX_FACTOR && (keepMeasure || !isCovered(word, maps))) {
          maps.add(word);
          weights.add(Math.max(Double.MIN_NORMAL, visits[s] * ifs.probabilities().get(i)));
        }
      }
    }
    if (maps.isEmpty() && shapes.isEmpty()) {
      throw new EncodeException(
          "the system has no attractor: map 1 does not contract (factor "
              + Decimals.brief(ifs.maps().get(0).factor())
              + "), nor does any other");
    }
    double total = condensation + Ifs.sum(weights);
    return Ifs.of(maps, weights, shapes, condensation / total);
  }

  /** Returns how often the chain is expected to be in each state before a word contracts. */
  private double[] visits() {
    record Step(int from, int to, double probability) {}
    List<Step> steps = new ArrayList<>();
    for (int s = 0; s < states.size(); s++) {
      for (int i = 0; i < ifs.maps().size(); i++) {
        Transform word = states.get(s).word().after(ifs.maps().get(i));
        int next = word.factor() > MAX_FACTOR ? indexOf(word) : -1;
        if (next >= 0) {
          steps.add(new Step(s, next, ifs.probabilities().get(i)));
        }
      }
    }
    double[] visits = new double[states.size()];
    for (int round = 0; round < CHAIN_STEPS; round++) {
      double[] next = new double[visits.length];
      next[0] = 1;
      for (Step step : steps) {
        next[step.to()] += visits[step.from()] * step.probability();
      }
      visits = next;
    }
    return visits;
  }
}

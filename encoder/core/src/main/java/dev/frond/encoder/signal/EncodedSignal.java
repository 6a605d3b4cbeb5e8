package dev.frond.encoder.signal;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.signal.Signal;
import dev.frond.encoder.internal.signal.SignalSearch;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A signal file, and how close the decoder's values come to the input. */
public final class EncodedSignal {
  private final SignalSearch.Result result;

  private final boolean onlyRises;

  EncodedSignal(double[] samples, SignalSearch.Result result) {
    this.result = result;
    onlyRises = IntStream.range(1, samples.length).noneMatch(i -> samples[i] < samples[i - 1]);
  }

  /** Returns the whole file. */
  public byte[] bytes() {
    return result.file().clone();
  }

  /** Returns the number of maps, without those of a hidden variable. */
  public int maps() {
    return result.maps();
  }

  /** Returns the input's variance over the mean squared error, in dB; infinite if it is exact. */
  public double snr() {
    return result.snr();
  }

  /** Returns the largest error of a sample, in the input's units. */
  public double largestError() {
    return result.largestError();
  }

  /**
   * Returns how often the decoded values fall, if the input never does, and else 0. In a meter's
   * readings each would pass for a reset, or for negative use.
   */
  public int falseStepsDown() throws FrondException {
    if (!onlyRises) {
      return 0;
    }
    Signal signal = Signal.open(result.file());
    int[] levels = new int[signal.samples()];
    signal.read(levels);
    return (int) IntStream.range(1, levels.length).filter(i -> levels[i] < levels[i - 1]).count();
  }

  /**
   * Returns the Collage Theorem's bound on the {@link #largestError}, or nothing if the {@link
   * #lipschitzFactor} is 1 or more. It is the {@link #collageError}, plus an allowance for the
   * decoder's rounding and its finite passes, over 1 less the factor.
   */
  public OptionalDouble collageBound() {
    return result.bound().value();
  }

  /** Returns the most that the maps, applied once to the input, move a sample, in its units. */
  public double collageError() {
    return result.bound().collageError();
  }

  /**
   * Returns a factor that the maps stretch the largest difference between two signals by at most.
   * It is 0 if no map has a domain.
   */
  public double lipschitzFactor() {
    return result.bound().factor();
  }
}

package dev.frond.encoder.signal;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.signal.SignalSearch;

/** Encodes evenly spaced samples. The same input gives the same bytes on every machine. */
public final class SignalEncoder {
  private SignalEncoder() {}

  /**
   * Encodes with the points and the map types that are best by rate and distortion.
   *
   * @throws EncodeException if the format cannot hold the samples, or no file meets the target
   */
  public static EncodedSignal encode(double[] samples, SignalTarget target) throws EncodeException {
    return new EncodedSignal(samples, SignalSearch.best(samples, null, target.goal));
  }

  /**
   * Encodes by a classic method.
   *
   * @throws EncodeException if the format cannot hold the samples, or no file meets the target
   */
  public static EncodedSignal encode(double[] samples, SignalTarget target, SignalMethod method)
      throws EncodeException {
    return new EncodedSignal(samples, SignalSearch.classic(samples, null, target.goal, method));
  }

  /**
   * Encodes a series with any times that it has. Their bytes count toward a ceiling.
   *
   * @throws EncodeException if the format cannot hold the samples, or no file meets the target
   */
  public static EncodedSignal encodeSeries(TimeSeries series, SignalTarget target)
      throws EncodeException {
    return new EncodedSignal(
        series.samples, SignalSearch.best(series.samples, series.times, target.goal));
  }

  /**
   * Encodes a series with any times that it has, by a classic method.
   *
   * @throws EncodeException if the format cannot hold the samples, or no file meets the target
   */
  public static EncodedSignal encodeSeries(
      TimeSeries series, SignalTarget target, SignalMethod method) throws EncodeException {
    return new EncodedSignal(
        series.samples, SignalSearch.classic(series.samples, series.times, target.goal, method));
  }
}

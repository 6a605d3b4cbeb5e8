package dev.frond.encoder.signal;

import dev.frond.decoder.FrondException;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Report;
import java.util.Map;

/** Describes a signal file. */
public final class SignalReport implements Report {
  private final byte[] file;

  /** Takes a whole file of this kind. */
  public SignalReport(byte[] file) {
    this.file = file;
  }

  @Override
  public Map<String, Object> facts() throws FrondException {
    return Map.of();
  }

  @Override
  public Picture draw() throws FrondException {
    return Picture.decode(file);
  }
}

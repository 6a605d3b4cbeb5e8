package dev.frond.encoder.scene;

import dev.frond.decoder.FrondException;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Report;
import java.util.Map;

/** Describes a scene file. */
public final class SceneReport implements Report {
  private final byte[] file;

  /** Takes a whole file of this kind. */
  public SceneReport(byte[] file) {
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

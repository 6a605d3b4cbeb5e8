package dev.frond.encoder.scene;

import dev.frond.decoder.internal.Viewport;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.scene.reference.ReferencePainter;
import java.io.IOException;

/**
 * The textbook algorithms, to compare the decoder's with.
 *
 * @deprecated use {@link ReferenceRenderer}
 */
@Deprecated
public final class References {
  /**
   * Which reference to draw.
   *
   * @param iterations the deterministic algorithm's rounds or the chaos game's points; 0 for enough
   */
  public record Settings(Method method, long iterations, long seed) {}

  private References() {}

  /** Draws a viewport of a scene whose styles have been given the same method. */
  public static Picture render(SceneSpec scene, Viewport viewport, Settings settings)
      throws IOException {
    return ReferencePainter.render(
        scene.model,
        viewport,
        new ReferencePainter.Settings(settings.method(), settings.iterations(), settings.seed()));
  }
}

package dev.frond.encoder.scene;

import dev.frond.decoder.Limits;
import dev.frond.decoder.View;
import dev.frond.decoder.internal.Viewport;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.scene.reference.ReferencePainter;
import dev.frond.encoder.io.Size;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * Draws a scene by a textbook algorithm, with the decoder's viewport and colours, to compare the
 * decoder's with.
 *
 * @param method one that {@link Method#isReference is a reference}
 * @param iterations the rounds of the deterministic algorithm or of a Markov operator, or the chaos
 *     game's points; 0 for enough
 * @param seed of the chaos game
 */
public record ReferenceRenderer(Method method, long iterations, long seed) {
  /** Refuses a method of the decoder's own, and negative iterations. */
  public ReferenceRenderer {
    if (!method.isReference()) {
      throw new IllegalArgumentException(method + " is no reference; encode and decode the scene");
    } else if (iterations < 0) {
      throw new IllegalArgumentException("iterations cannot be " + iterations);
    }
  }

  /** Draws a whole scene at its natural size. */
  public Picture render(Scene scene) throws IOException {
    return render(scene, new Rectangle(scene.size().width(), scene.size().height()), scene.size());
  }

  /**
   * Draws a part of a scene, stretched to a size.
   *
   * @param crop in the pixels of the scene's natural size
   * @throws IllegalArgumentException if the crop is not within the scene, or a decoder would refuse
   *     the size
   */
  public Picture render(Scene scene, Rectangle crop, Size size) throws IOException {
    return render(scene, crop, size, measure -> {});
  }

  /** Does the same, and passes on the measure of each layer that a Markov operator draws. */
  public Picture render(Scene scene, Rectangle crop, Size size, Consumer<DiscreteMeasure> measures)
      throws IOException {
    if (!new Rectangle(scene.size().width(), scene.size().height()).contains(crop)) {
      throw new IllegalArgumentException("the crop is not within the " + scene.size() + " picture");
    } else if (size.pixels() > Limits.DEFAULT.pixels()
        || Math.max(size.width(), size.height()) > View.MAX_SIDE) {
      throw new IllegalArgumentException(size + " is more than a decoder draws");
    }
    return ReferencePainter.render(
        scene.withStyle(style -> style.method(method)).model(),
        new Viewport(size.width(), size.height(), crop.x, crop.y, crop.width, crop.height, false),
        new ReferencePainter.Settings(method, iterations, seed),
        layer -> measures.accept(new DiscreteMeasure(layer)));
  }
}

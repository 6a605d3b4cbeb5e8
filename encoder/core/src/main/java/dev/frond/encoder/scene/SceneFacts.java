package dev.frond.encoder.scene;

import dev.frond.encoder.EncodeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Scene#facts} measures, and {@code frond ifs info} prints. Numbers have six
 * significant digits.
 *
 * @param bytes the length of its file
 */
public record SceneFacts(String name, int width, int height, int bytes, List<LayerFacts> layers) {
  /**
   * One layer.
   *
   * @param bounds the left, bottom, right and top of the attractor
   * @param plainErrorBound in pixels, of the maps as they are; null if one does not contract
   * @param errorBound in pixels, of the composed maps at the natural size
   */
  public record LayerFacts(
      String name,
      String method,
      List<MapFacts> maps,
      int shapes,
      List<Double> bounds,
      double factor,
      @Nullable Double plainErrorBound,
      int composedMaps,
      int maxMaps,
      double composedFactor,
      double errorBound,
      double boxDimension) {}

  /**
   * One map.
   *
   * @param coefficients a to f
   * @param fixedPoint null if there is none, or a whole line of them
   */
  public record MapFacts(
      List<Double> coefficients,
      double probability,
      double factor,
      @Nullable List<Double> fixedPoint,
      double firstRotation,
      double scaleX,
      double scaleY,
      double secondRotation) {}

  /**
   * Encodes a scene and measures it.
   *
   * @deprecated use {@link Scene#facts}
   */
  @Deprecated
  public static SceneFacts of(SceneSpec scene) throws EncodeException {
    return SceneSurvey.facts(scene.model);
  }
}

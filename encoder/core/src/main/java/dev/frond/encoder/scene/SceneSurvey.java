package dev.frond.encoder.scene;

import dev.frond.decoder.internal.scene.Layer;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.geometry.Transform.Decomposition;
import dev.frond.encoder.internal.scene.BoxDimension;
import dev.frond.encoder.internal.scene.Composition;
import dev.frond.encoder.internal.scene.EncodedScene;
import dev.frond.encoder.internal.scene.Fitting.Fitted;
import dev.frond.encoder.internal.scene.LayerStyle;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.scene.SceneFacts.LayerFacts;
import dev.frond.encoder.scene.SceneFacts.MapFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Measures a scene, for its {@link SceneFacts}. */
final class SceneSurvey {
  private SceneSurvey() {}

  /** Encodes a scene and measures it. */
  static SceneFacts facts(SceneModel scene) throws EncodeException {
    EncodedScene encoded = EncodedScene.of(scene);
    List<LayerFacts> layers = new ArrayList<>();
    for (int i = 0; i < encoded.fitted().size(); i++) {
      Fitted fitted = encoded.fitted().get(i);
      if (!fitted.backdrop()) {
        layers.add(describe(fitted, encoded.drawing().scene.layers.get(i), encoded.errorBound(i)));
      }
    }
    return new SceneFacts(
        scene.name(), scene.size().width(), scene.size().height(), encoded.file().length, layers);
  }

  private static LayerFacts describe(Fitted fitted, Layer layer, double errorBound) {
    Ifs ifs = fitted.model().ifs();
    LayerStyle style = fitted.model().style();
    Box box = fitted.extent();
    // The box is found by iteration, and what is left of that is not worth showing.
    double resolution =
        StrictMath.pow(10, Math.floor(StrictMath.log10(box.longerSide() + 1e-12)) - 4);
    Composition composition = Composition.of(layer);
    int cells = 1 << layer.supersampling;
    return new LayerFacts(
        fitted.model().name(),
        style.storedMethod().toString(),
        IntStream.range(0, ifs.maps().size())
            .mapToObj(i -> describe(ifs.maps().get(i), ifs.probabilities().get(i)))
            .toList(),
        ifs.shapes().size(),
        rounded(
            DoubleStream.of(box.minX(), box.minY(), box.maxX(), box.maxY())
                .map(edge -> Math.rint(edge / resolution) * resolution)
                .toArray()),
        Decimals.rounded(ifs.factor()),
        ifs.factor() < 1 - 1e-9
            ? Decimals.rounded(Composition.errorBound(ifs.factor()) / cells)
            : null,
        composition.leaves().size(),
        style.maxMaps,
        Decimals.rounded(composition.factor()),
        Decimals.rounded(errorBound),
        Math.rint(100 * BoxDimension.of(layer)) / 100);
  }

  private static MapFacts describe(Transform map, double probability) {
    Decomposition parts = map.decomposition();
    return new MapFacts(
        rounded(map.a(), map.b(), map.c(), map.d(), map.e(), map.f()),
        Decimals.rounded(probability),
        Decimals.rounded(map.factor()),
        map.fixedPoint().map(point -> rounded(point.x(), point.y())).orElse(null),
        Decimals.rounded(parts.first()),
        Decimals.rounded(parts.scaleX()),
        Decimals.rounded(parts.scaleY()),
        Decimals.rounded(parts.second()));
  }

  private static List<Double> rounded(double... values) {
    return Arrays.stream(values).map(Decimals::rounded).boxed().toList();
  }
}

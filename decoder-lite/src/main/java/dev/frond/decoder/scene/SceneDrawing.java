package dev.frond.decoder.scene;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.Limits;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Painter;
import dev.frond.decoder.internal.Viewport;
import java.util.ArrayList;
import java.util.List;

/** The plan for one view of a scene: a plan for each layer that is in sight. */
public final class SceneDrawing implements Drawing {
  public final List<LayerPlan> layers = new ArrayList<>();
  final int width;
  final int height;
  final int background;

  private SceneDrawing(Viewport viewport, int background) {
    width = viewport.width;
    height = viewport.height;
    this.background = background;
  }

  /** Reads the scene and plans a viewport. */
  public static SceneDrawing plan(Container container, Viewport viewport, Limits limits)
      throws FrondException {
    Scene scene = new Scene(container, viewport.partial, limits);
    SceneDrawing drawing = new SceneDrawing(viewport, scene.background);
    for (Layer layer : scene.layers) {
      LayerPlan plan = LayerPlan.of(layer, container, viewport, limits);
      if (plan != null) {
        drawing.layers.add(plan);
      }
    }
    return drawing;
  }

  @Override
  public int segmentsNeeded() {
    return 1;
  }

  @Override
  public long workBound() {
    long work = (long) width * height;
    for (LayerPlan plan : layers) {
      work += plan.workBound();
    }
    return work;
  }

  @Override
  public Painter prepare(Arena arena) {
    return new ScenePainter(this, arena);
  }
}

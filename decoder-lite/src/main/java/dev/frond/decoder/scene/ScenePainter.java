package dev.frond.decoder.scene;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.Failures;
import dev.frond.decoder.internal.Painter;
import java.util.Arrays;

/** Lays a scene's layers over its background. One layer alone needs no more pixels than a row. */
public class ScenePainter implements Painter {
  private final SceneDrawing scene;
  private final LayerPainter painter;
  private final Shader shader;
  private final int[] row;

  /** The background with every layer but the last. */
  private final int[] canvas;

  /** Takes its buffers from an arena. */
  public ScenePainter(SceneDrawing scene, Arena arena) {
    this.scene = scene;
    painter = new LayerPainter(scene.layers, arena);
    shader = new Shader(arena);
    row = arena.ints(scene.width);
    canvas = arena.ints(scene.layers.size() > 1 ? scene.width * scene.height : 0);
  }

  /** Returns a layer on its target grid. The host draws its reference methods here instead. */
  protected Plane draw(LayerPlan plan) throws FrondException {
    return painter.draw(plan);
  }

  @Override
  public final long paint(RowSink sink) throws FrondException {
    int width = scene.width;
    int count = scene.layers.size();
    long steps = (long) width * scene.height;
    if (count > 1) {
      Arrays.fill(canvas, 0, width * scene.height, scene.background);
    }
    Layer layer = null;
    Plane plane = null;
    for (int i = 0; i < count; i++) {
      layer = scene.layers.get(i).layer;
      plane = draw(scene.layers.get(i));
      shader.expose(layer, plane);
      steps += plane.grid.cells() * (layer.isMeasure() ? 2 : 1);
      for (int y = 0; i < count - 1 && y < scene.height; y++) {
        shader.shade(layer, plane, y, canvas, y * width);
      }
    }
    for (int y = 0; y < scene.height; y++) {
      if (count > 1) {
        System.arraycopy(canvas, y * width, row, 0, width);
      } else {
        Arrays.fill(row, 0, width, scene.background);
      }
      if (layer != null && plane != null) {
        shader.shade(layer, plane, y, row, 0);
      }
      Failures.deliver(sink, y, row);
    }
    return steps + painter.steps();
  }
}

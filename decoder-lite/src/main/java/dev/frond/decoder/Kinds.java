package dev.frond.decoder;

import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Drawing;
import dev.frond.decoder.internal.Meter;
import dev.frond.decoder.internal.Planner;
import dev.frond.decoder.internal.Viewport;
import dev.frond.decoder.internal.collage.CollageDrawing;
import dev.frond.decoder.internal.graphic.GraphicDrawing;
import dev.frond.decoder.internal.graphic.TiledGraphicDrawing;
import dev.frond.decoder.internal.pyramid.PyramidDrawing;
import dev.frond.decoder.internal.pyramid.TiledPyramidDrawing;
import dev.frond.decoder.internal.scene.SceneDrawing;
import dev.frond.decoder.internal.signal.SignalDrawing;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of file that a program opens. Each has a method of its own, so that a shrinker such as
 * R8 drops the code of those that a program never names. Immutable.
 *
 * <pre>{@code
 * FrondFile file = Frond.open(bytes, Kinds.NONE.withPyramid());
 * }</pre>
 */
public final class Kinds {
  /** No kind at all: the start of a choice. */
  public static final Kinds NONE = new Kinds(new Planner[Kind.values().length]);

  private static final String LEFT_OUT = "the photos jar leaves out; use the main decoder-lite jar";

  /** By the kind's ordinal; null for one that is left out. */
  private final @Nullable Planner[] planners;

  private Kinds(@Nullable Planner[] planners) {
    this.planners = planners;
  }

  /** Returns every kind. A constant would keep them all in every program. */
  public static Kinds all() {
    return NONE.withPyramid().withCollage().withScene().withSignal().withGraphic();
  }

  /** Adds {@link Kind#PYRAMID}, which is how photos are encoded by default. */
  public Kinds withPyramid() {
    return with(Kind.PYRAMID, new PyramidPlanner());
  }

  /** Adds {@link Kind#COLLAGE}, except in the {@code photos} jar. */
  public Kinds withCollage() {
    return isPhotosJar() ? this : with(Kind.COLLAGE, new CollagePlanner());
  }

  /** Adds {@link Kind#SCENE}, except in the {@code photos} jar. */
  public Kinds withScene() {
    return isPhotosJar() ? this : with(Kind.SCENE, new ScenePlanner());
  }

  /** Adds {@link Kind#SIGNAL}, except in the {@code photos} jar. */
  public Kinds withSignal() {
    return isPhotosJar() ? this : with(Kind.SIGNAL, new SignalPlanner());
  }

  /** Adds {@link Kind#GRAPHIC}, except in the {@code photos} jar. */
  public Kinds withGraphic() {
    return isPhotosJar() ? this : with(Kind.GRAPHIC, new GraphicPlanner());
  }

  Planner plannerOf(Container container) throws FrondException {
    if (container.tiled && isPhotosJar()) {
      throw new FrondException(Reason.NEWER_VERSION, "a tiled file, which " + LEFT_OUT);
    }
    Kind kind = container.kind;
    Planner planner = planners[kind.ordinal()];
    if (planner == null) {
      String cause =
          isPhotosJar() && kind != Kind.PYRAMID
              ? LEFT_OUT
              : "is not among the kinds that it was opened with";
      throw new FrondException(Reason.NEWER_VERSION, "a " + kind + " file, which " + cause);
    }
    return planner;
  }

  private Kinds with(Kind kind, Planner planner) {
    @Nullable Planner[] more = planners.clone();
    more[kind.ordinal()] = planner;
    return new Kinds(more);
  }

  /** config/photos.pro makes this true, and ProGuard then drops what is out of reach. */
  static boolean isPhotosJar() {
    return false;
  }

  private static final class PyramidPlanner implements Planner {
    @Override
    public Drawing plan(Container container, Viewport viewport, Limits limits, Meter meter)
        throws FrondException {
      return container.tiled && !isPhotosJar()
          ? new TiledPyramidDrawing(container, viewport, limits)
          : new PyramidDrawing(container, viewport);
    }
  }

  private static final class CollagePlanner implements Planner {
    @Override
    public Drawing plan(Container container, Viewport viewport, Limits limits, Meter meter)
        throws FrondException {
      return CollageDrawing.plan(container, viewport, limits);
    }
  }

  private static final class ScenePlanner implements Planner {
    @Override
    public Drawing plan(Container container, Viewport viewport, Limits limits, Meter meter)
        throws FrondException {
      return SceneDrawing.plan(container, viewport, limits, meter);
    }
  }

  private static final class GraphicPlanner implements Planner {
    @Override
    public Drawing plan(Container container, Viewport viewport, Limits limits, Meter meter)
        throws FrondException {
      return container.tiled
          ? new TiledGraphicDrawing(container, viewport)
          : new GraphicDrawing(container, viewport);
    }
  }

  private static final class SignalPlanner implements Planner {
    @Override
    public Drawing plan(Container container, Viewport viewport, Limits limits, Meter meter)
        throws FrondException {
      return SignalDrawing.plan(container, viewport, limits);
    }
  }
}

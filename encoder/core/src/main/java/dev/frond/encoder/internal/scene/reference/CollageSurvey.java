package dev.frond.encoder.internal.scene.reference;

import dev.frond.decoder.internal.Arena;
import dev.frond.decoder.internal.scene.CellSet;
import dev.frond.decoder.internal.scene.DiscreteAttractor;
import dev.frond.decoder.internal.scene.Grid;
import dev.frond.decoder.internal.scene.Layer;
import dev.frond.decoder.internal.scene.ShapeRasteriser;
import dev.frond.decoder.internal.scene.Walk;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Hausdorff;
import dev.frond.encoder.internal.geometry.Point;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.Composition;
import dev.frond.encoder.internal.scene.EncodedScene;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.scene.Convergence;
import dev.frond.encoder.scene.SetError;
import dev.frond.fixed.Affine;
import dev.frond.fixed.Fixed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Applies the Collage Theorem, and the estimate for iterates behind it, to a scene's layers. */
public final class CollageSurvey {
  /** The collage and the true attractor are drawn with this many times the cells a side. */
  private static final int FINER = 4;

  private static final int MAX_FINE_CELLS = 1 << 28;

  private record Drawn(CellSet set) implements Hausdorff.Cells {
    @Override
    public int width() {
      return set.grid.width;
    }

    @Override
    public int height() {
      return set.grid.height;
    }

    @Override
    public boolean contains(int x, int y) {
      return set.contains(x, y);
    }
  }

  private final EncodedScene encoded;
  private final String name;
  private final Layer layer;
  private final double factor;

  /** The pixels along the frame's longer side. */
  private final double side;

  private CollageSurvey(EncodedScene encoded, int index, int pictureWidth) {
    this.encoded = encoded;
    name = encoded.fitted().get(index).model().name();
    layer = encoded.drawing().scene.layers.get(index);
    factor = Arrays.stream(layer.maps).mapToDouble(m -> Transform.of(m).factor()).max().orElse(0);
    side = (double) layer.frameSide * pictureWidth / layer.pictureWidth;
  }

  /** Returns how fast each layer's maps approach its attractor. */
  public static List<Convergence> convergence(SceneModel scene) throws EncodeException {
    return surveys(scene).stream().map(CollageSurvey::convergence).toList();
  }

  /** Draws each layer's attractor, and measures how far that is from the true one. */
  public static List<SetError> errors(SceneModel scene) throws EncodeException {
    List<SetError> errors = new ArrayList<>();
    for (CollageSurvey survey : surveys(scene)) {
      errors.add(survey.error());
    }
    return List.copyOf(errors);
  }

  private static List<CollageSurvey> surveys(SceneModel scene) throws EncodeException {
    EncodedScene encoded = EncodedScene.of(scene);
    List<CollageSurvey> surveys = new ArrayList<>();
    for (int i = 0; i < encoded.fitted().size(); i++) {
      if (!encoded.fitted().get(i).backdrop()) {
        surveys.add(new CollageSurvey(encoded, i, scene.size().width()));
      }
    }
    return surveys;
  }

  private Convergence convergence() {
    double diagonal =
        side * StrictMath.hypot((double) layer.frameWidth, (double) layer.frameHeight) / Affine.ONE;
    return new Convergence(name, Decimals.rounded(factor), Decimals.rounded(diagonal));
  }

  private SetError error() throws EncodeException {
    int cellsPerPixel = 1 << layer.supersampling;
    Grid grid = wholeGrid(side * cellsPerPixel);
    Grid fine = Grid.around(layer, FINER * grid.placement.a, 0, 0);
    Transform toFine = Transform.of(fine.placement).after(Transform.of(grid.placement).inverse());
    CellSet set = attractor(grid);
    // Each point of the collage has been moved to the centre of a fine cell.
    double collageError =
        Hausdorff.between(new Drawn(set), new Drawn(collage(set, fine)), toFine)
            + Composition.ROUNDING_ERROR / FINER;
    double error = Hausdorff.between(new Drawn(set), new Drawn(attractor(fine)), toFine);
    return new SetError(
        name,
        Decimals.rounded(collageError / cellsPerPixel),
        Decimals.rounded(collageError / (1 - factor) / cellsPerPixel),
        Decimals.rounded(error / cellsPerPixel),
        Decimals.rounded(Composition.errorBound(layer) / FINER));
  }

  /** Returns the grid that a decoder would use, if the layer is in sight. */
  private Grid wholeGrid(double cells) throws EncodeException {
    double width = FINER * (cells * layer.frameWidth / Affine.ONE + 1);
    double height = FINER * (cells * layer.frameHeight / Affine.ONE + 1);
    if (width * height > MAX_FINE_CELLS) {
      throw new EncodeException(
          Quoting.quoted(name) + " is too large to measure; lower its size, zoom or antialias");
    }
    return encoded.drawing().plans.stream()
        .filter(plan -> plan.layer.equals(layer))
        .map(plan -> plan.target.whole(0))
        .findFirst()
        .orElseGet(() -> Grid.around(layer, (long) (Math.max(1, cells) * Affine.ONE), 0, 0));
  }

  private CellSet attractor(Grid grid) {
    return DiscreteAttractor.allocate(grid)
        .setForeground(Walk.composing(grid, layer.factorLimit), grid);
  }

  /**
   * Returns the condensation set, and the images of a set's centres under the maps as they are.
   * Holding those to the grid changes neither the attractor nor the factor.
   */
  private CellSet collage(CellSet set, Grid fine) {
    CellSet collage = ReferencePainter.emptySet(fine);
    new ShapeRasteriser(Arena.allocating()).draw(fine.placement, collage, 0, 0);
    Transform toFrame = Transform.of(set.grid.placement).inverse();
    for (Affine map : layer.maps) {
      Transform placed = Transform.of(fine.placement).after(Transform.of(map)).after(toFrame);
      for (int y = 0; y < set.grid.height; y++) {
        for (int x = 0; x < set.grid.width; x++) {
          if (set.contains(x, y)) {
            Point image = placed.apply(new Point(x + 0.5, y + 0.5));
            collage.set(
                Fixed.clamp((int) image.x(), 0, fine.width - 1),
                Fixed.clamp((int) image.y(), 0, fine.height - 1));
          }
        }
      }
    }
    return collage;
  }
}

package dev.frond.encoder.internal.fit;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.internal.scene.SceneSyntax;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.EncodedScene;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.format.SceneText;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;

/** A found system as a scene, measured by what a decoder draws of it. */
public final class FittedScene {
  /** A decoder draws weakly contracting maps less well, so the runners-up may win here. */
  private static final int FINALISTS = 3;

  private static final int DECIMALS = 3;

  /** What the error must lose for a scene to take more decimals, or more composed maps. */
  private static final double WORTHWHILE = 0.001;

  private final Silhouette silhouette;
  private final SceneDraft draft;
  private final SceneModel model;
  private final Likeness likeness;

  private FittedScene(Silhouette silhouette, SceneDraft draft) throws EncodeException {
    this.silhouette = silhouette;
    this.draft = draft;
    model =
        SceneText.of("fit", draft.text().getBytes(StandardCharsets.UTF_8)).read(null, line -> {});
    likeness = Likeness.of(silhouette.onGrid(drawn(model)), silhouette.shape);
  }

  static FittedScene bestOf(Silhouette silhouette, List<Candidate> ranked) throws EncodeException {
    FittedScene best = polished(silhouette, ranked.get(0));
    for (Candidate candidate : ranked.subList(1, Math.min(FINALISTS, ranked.size()))) {
      if (Candidate.cost(candidate.likeness().error(), candidate.maps().size()) < best.cost()) {
        FittedScene rival = polished(silhouette, candidate);
        best = rival.cost() < best.cost() ? rival : best;
      }
    }
    return best;
  }

  private static FittedScene polished(Silhouette silhouette, Candidate candidate)
      throws EncodeException {
    List<Transform> maps =
        new Refinement(silhouette.shape, 0.5).refined(candidate.maps(), 25).maps();
    FittedScene best = new FittedScene(silhouette, SceneDraft.of(silhouette, maps, DECIMALS, 0));
    for (int maxMaps : List.of(0, SceneSyntax.MAX_MAPS)) {
      if (best.likeness.error() > WORTHWHILE) {
        FittedScene finer =
            new FittedScene(silhouette, SceneDraft.of(silhouette, maps, DECIMALS + 1, maxMaps));
        best = finer.likeness.error() < best.likeness.error() - WORTHWHILE ? finer : best;
      }
    }
    return best;
  }

  private static BitSet drawn(SceneModel model) throws EncodeException {
    try {
      int[] argb = Picture.decode(EncodedScene.of(model).file()).argb();
      BitSet black = new BitSet(argb.length);
      for (int at = 0; at < argb.length; at++) {
        black.set(at, (argb[at] & 0xFF) < 128);
      }
      return black;
    } catch (FrondException e) {
      throw new EncodeException("no decoder could draw its fit: " + e.getMessage());
    }
  }

  private double cost() {
    return Candidate.cost(likeness.error(), maps());
  }

  /** Returns the scene file. */
  public String text() {
    return draft.text();
  }

  /** Returns what that file says. */
  public SceneModel model() {
    return model;
  }

  /** Returns the number of maps. */
  public int maps() {
    return draft.maps().size();
  }

  /** Returns how a decoder's drawing lies over the shape. */
  public Likeness likeness() {
    return likeness;
  }

  /** Measures both sides of the Collage Theorem, in pixels of the grid. */
  public CollageTheorem theorem() {
    return CollageTheorem.of(silhouette.shape, draft.mapsIn(silhouette.toPicture));
  }

  /** Draws each map's copy of the shape over it. */
  public Picture collage() {
    return CollagePicture.of(silhouette, draft.mapsIn(Transform.scaling(1, 1)));
  }
}

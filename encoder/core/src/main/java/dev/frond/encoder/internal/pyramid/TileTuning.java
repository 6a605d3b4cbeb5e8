package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.Tune;
import dev.frond.encoder.internal.Pixels;
import dev.frond.encoder.internal.pyramid.TileEncoder.Aim;
import dev.frond.encoder.internal.tile.Patch;
import dev.frond.encoder.internal.tile.TileCutter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Picks the tools and the weights for a tiled picture, as a {@link TunedEncoder} does for one that
 * it holds. Colour is always premultiplied, since no patch could tell how its neighbours fill in
 * what alpha hides.
 */
final class TileTuning {
  final boolean colour;
  final boolean alpha;

  private final int width;
  private final int height;
  private final int effort;
  private final boolean forTheEye;
  private final CodingTools tools;
  private final double flatShare;
  private final double chromaLoss;

  /** What one tile says of the picture. */
  private record Survey(
      int pixels, boolean colour, boolean alpha, double flatShare, double chromaLoss) {}

  /** Reads the picture. */
  TileTuning(TileCutter cutter, EncodeOptions options) throws IOException {
    width = cutter.picture().width();
    height = cutter.picture().height();
    effort = options.effort();
    forTheEye = options.tune() == Tune.PERCEPTUAL;
    List<Survey> surveys = new ArrayList<>();
    cutter.map(0, TiledPyramidEncoder.BYTES_PER_PIXEL, TileTuning::survey, surveys::add);
    colour = surveys.stream().anyMatch(Survey::colour);
    alpha = surveys.stream().anyMatch(Survey::alpha);
    flatShare = mean(surveys, Survey::flatShare);
    // The loss is a 4-norm.
    chromaLoss = Math.sqrt(Math.sqrt(mean(surveys, tile -> StrictMath.pow(tile.chromaLoss, 4))));
    Target target = options.target();
    CodingTools usual =
        forTheEye
            ? PerceptualEncoder.tools(2, options.maps(), flatShare)
            : CodingTools.forPsnr(options.maps());
    boolean finest = target.unit() == Target.Unit.QUALITY && target.value() == 100;
    tools = (finest ? usual.withDeringing(0) : usual).inFormat3(alpha);
  }

  double fineness(double quality) {
    return forTheEye
        ? PerceptualEncoder.fineness(quality, colour, flatShare)
        : TunedEncoder.lookUp(PsnrEncoder.QUALITIES, quality);
  }

  OperatingPoint at(double fineness) {
    return new OperatingPoint(
        fineness, effort, PerceptualEncoder.toolsAt(fineness, tools, chromaLoss));
  }

  /** Lays out the whole picture. */
  Layout layout(boolean halfChroma) {
    return new Layout(width, height, colour, alpha, halfChroma, false);
  }

  /** Splits a patch down to a level. */
  SourcePyramid source(Patch patch, boolean halfChroma, int level) {
    Picture pixels = patch.pixels();
    return new SourcePyramid(
        new Layout(pixels.width(), pixels.height(), colour, alpha, halfChroma, false),
        0,
        level,
        alpha ? Planes.alpha(pixels) : new byte[0][],
        plane -> Planes.coded(pixels, plane, alpha, forTheEye));
  }

  /** Returns the aim of a patch's levels below one. */
  Aim aim(Patch patch, boolean halfChroma, int level) {
    ErrorWeights weights = weights(Planes.coded(patch.pixels(), 0, alpha, false), 0, level);
    return new Aim(source(patch, halfChroma, level), weights, patch.left(), patch.top());
  }

  /** Returns the aim of a whole level and all coarser ones. It spoils the planes. */
  Aim aim(Layout layout, int level, float[][][] planes, byte[][] alphas) {
    ErrorWeights weights = weights(planes[0], level, layout.base);
    SourcePyramid source = new SourcePyramid(layout, level, layout.base, alphas, i -> planes[i]);
    return new Aim(source, weights, 0, 0);
  }

  private ErrorWeights weights(float[][] luma, int first, int last) {
    return forTheEye
        ? new PerceptualWeights(luma, first, last, PerceptualWeights.FOR_FORMAT_2)
        : new PsnrWeights(luma, first);
  }

  private static Survey survey(Patch patch) {
    Picture pixels = patch.pixels();
    boolean colour = pixels.hasColour();
    boolean alpha = pixels.hasAlpha();
    double loss = 0;
    for (int plane = 1; colour && plane <= 2; plane++) {
      float[][] chroma = Planes.coded(pixels, plane, alpha, false);
      loss = Math.max(loss, ChromaHalver.loss(chroma, ChromaHalver.halve(chroma)));
    }
    return new Survey(pixels.argb().length, colour, alpha, Pixels.flatShare(pixels), loss);
  }

  private double mean(List<Survey> surveys, ToDoubleFunction<Survey> measure) {
    double sum = 0;
    for (Survey tile : surveys) {
      sum += measure.applyAsDouble(tile) * tile.pixels;
    }
    return sum / width / height;
  }
}

package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.decoder.internal.pyramid.Steps;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.Pixels;
import dev.frond.encoder.internal.metric.Ssimulacra2;
import org.jspecify.annotations.Nullable;

/** Encodes for the eye, in any format. */
final class PerceptualEncoder implements TunedEncoder {
  private static final double[][] QUALITIES = {
    {0, OperatingPoint.QUALITY_ZERO},
    {10, 29},
    {25, 48},
    {50, 58.5},
    {75, 67},
    {90, 77.5},
    {95, 92},
    {100, 118}
  };

  /** A drawing or a grey picture comes near to the bytes of quality 100 at a lower fineness. */
  private static final double[][] PLAIN_CEILING = {{0, 77.5}, {90, 77.5}, {100, 102}};

  /** Chroma stays whole if halving it would lose more than so many steps. */
  private static final double MOST_CHROMA_LOSS = 1.25;

  /** A picture with this share of flat ground is taken for a chart or a drawing. */
  private static final double FLAT_SHARE = 0.5;

  private final Picture picture;
  private final int effort;
  private final double flatShare;
  private PerceptualWeights weights;
  private CodingTools tools;

  /** Whether the tools' half chroma is only a wish, which each step size confirms or not. */
  private boolean checksChroma = true;

  /** What halving chroma loses, as a sample. */
  private final double chromaLoss;

  /** The last one needed. Two would double the memory for a large picture. */
  private @Nullable SourcePyramid source;

  PerceptualEncoder(Picture picture, EncodeOptions options) {
    this.picture = picture;
    effort = options.effort();
    int version = options.formatVersion();
    weights =
        new PerceptualWeights(
            Planes.visible(picture, 0),
            SourcePyramid.layoutOf(picture, false).base,
            version == 1 ? PerceptualWeights.FOR_FORMAT_1 : PerceptualWeights.FOR_FORMAT_2);
    flatShare = Pixels.flatShare(picture);
    tools = tools(version, options.maps(), flatShare).upTo(version, picture);
    chromaLoss = tools.halfChroma() ? source(true).chromaLoss() : 0;
  }

  /** Returns the usual tools for a picture with a {@link #flatShare}. */
  static CodingTools tools(int version, boolean maps, double flatShare) {
    CodingTools tools = CodingTools.forTheEye(version, maps);
    return flatShare > FLAT_SHARE ? tools.forGraphics() : tools;
  }

  /** Returns the fineness of a quality, for a picture with a {@link #flatShare}. */
  static double fineness(double quality, boolean colour, double flatShare) {
    double usual = TunedEncoder.lookUp(QUALITIES, quality);
    boolean plain = !colour || flatShare > FLAT_SHARE;
    return plain ? Math.min(usual, TunedEncoder.lookUp(PLAIN_CEILING, quality)) : usual;
  }

  /** Returns tools with full chroma, if halving it would lose too much at a fineness. */
  static CodingTools toolsAt(double fineness, CodingTools tools, double chromaLoss) {
    double step = (double) Steps.size(OperatingPoint.stepCode(fineness)) / (1 << Steps.BITS);
    return chromaLoss > MOST_CHROMA_LOSS * step ? tools.withFullChroma() : tools;
  }

  @Override
  public double fineness(double quality) {
    return fineness(quality, picture.hasColour(), flatShare);
  }

  @Override
  public PyramidPass pass(double fineness, double more) {
    return pass(new OperatingPoint(fineness, effort, toolsAt(fineness)).finerBy(more));
  }

  /** Effort 7 moves bits to where the score is lost, 8 does so twice, and 9 searches the tools. */
  @Override
  public boolean refine(double fineness) {
    if (effort < 7) {
      return false;
    }
    Ssimulacra2 metric = new Ssimulacra2(picture);
    for (int round = 7; round <= Math.min(effort, 8); round++) {
      weights = weights.corrected(metric.blame(pass(fineness, 0).picture()));
    }
    if (effort == 9) {
      tools =
          new ToolSearch(
                  this::pass, metric, new OperatingPoint(fineness, effort, toolsAt(fineness)))
              .best();
      checksChroma = false;
    }
    return true;
  }

  private CodingTools toolsAt(double fineness) {
    return checksChroma ? toolsAt(fineness, tools, chromaLoss) : tools;
  }

  private PyramidPass pass(OperatingPoint point) {
    return new PyramidPass(source(point.tools().halfChroma()), point, weights);
  }

  private SourcePyramid source(boolean halfChroma) {
    if (source == null || source.layout.halfChroma != halfChroma) {
      source = null;
      Layout layout = SourcePyramid.layoutOf(picture, halfChroma);
      source =
          new SourcePyramid(
              picture, layout, plane -> Planes.coded(picture, plane, tools.premultiplied(), true));
    }
    return source;
  }
}

package dev.frond.encoder.internal.pyramid;

import dev.frond.decoder.internal.pyramid.Cells;
import dev.frond.decoder.internal.pyramid.ChromaFromLuma;
import dev.frond.decoder.internal.pyramid.PyramidHeader;
import dev.frond.decoder.internal.pyramid.Steps;
import dev.frond.decoder.internal.pyramid.Subband;

/** Picks how much of luma's detail each strip of a level's chroma takes. */
final class ChromaGainChooser {
  private final SourcePyramid source;
  private final PyramidHeader header;
  private final int level;

  /** For Cb and Cr, the share of luma that each column of this strip takes. */
  final float[][] ratios;

  ChromaGainChooser(SourcePyramid source, int level, PyramidHeader header) {
    this.source = source;
    this.header = header;
    this.level = level;
    ratios = new float[source.layout.planesWithDetail(level) - 1][source.layout.width(level + 1)];
  }

  /** Returns the gain that leaves a strip of a chroma plane cheapest, given each gain's bits. */
  int choose(ChromaFromLuma prediction, int plane, float[] bits) {
    int[] thirds = prediction.thirds(plane);
    float[] ratio = ratios[plane - 1];
    float[] costs = bits.clone();
    float perStep = perStep(plane);
    float perLumaStep = perStep(0);
    int top = prediction.top();
    for (int band = 0; band < Subband.COUNT; band++) {
      float[][] greys = source.detail(level, 0)[band];
      float[][] colours = source.detail(level, plane)[band];
      for (int y = top; y < Math.min(greys.length, top + Cells.SIZE); y++) {
        for (int x = 0; x < ratio.length; x++) {
          if (Math.abs(greys[y][x] * perLumaStep) > 1) {
            float third = greys[y][x] * thirds[x] / (1 << ChromaFromLuma.RATIO_BITS);
            for (int gain = 0; gain < costs.length; gain++) {
              costs[gain] += ResidualRow.burden((colours[y][x] - gain * third) * perStep);
            }
          }
        }
      }
    }
    int best = 0;
    for (int gain = 1; gain < costs.length; gain++) {
      best = costs[gain] < costs[best] ? gain : best;
    }
    for (int x = 0; x < ratio.length; x++) {
      ratio[x] = (float) (best * thirds[x]) / (1 << ChromaFromLuma.RATIO_BITS);
    }
    return best;
  }

  /** Returns the factor that turns a sample of a plane into steps. */
  float perStep(int plane) {
    return ResidualRow.perStep(Steps.size(header.code(level, plane)));
  }
}

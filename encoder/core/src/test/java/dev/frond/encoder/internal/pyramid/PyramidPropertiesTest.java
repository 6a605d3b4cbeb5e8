package dev.frond.encoder.internal.pyramid;

import static dev.frond.encoder.internal.pyramid.Pyramids.decode;
import static dev.frond.encoder.internal.pyramid.Pyramids.encode;
import static dev.frond.encoder.internal.pyramid.Pyramids.part;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.pyramid.Layout;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.Psnr;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PyramidPropertiesTest {
  @Property(tries = 150, seed = "1")
  void theDecoderShowsWhatTheEncoderReconstructed(
      @ForAll @IntRange(min = 1, max = 330) int width,
      @ForAll @IntRange(min = 1, max = 260) int height,
      @ForAll @IntRange(min = -90, max = 130) int fineness,
      @ForAll @IntRange(min = 1, max = 5) int effort,
      @ForAll @IntRange(min = -3, max = 3) int deringing,
      @ForAll @IntRange(min = 1, max = 3) int version,
      @ForAll @IntRange(max = 15) int tilt,
      @ForAll boolean maps,
      @ForAll long seed)
      throws FrondException {
    Picture picture = Pyramids.random(width, height, seed);
    CodingTools tools =
        CodingTools.forTheEye(version, maps).withDeringing(Math.max(0, deringing)).withTilt(tilt);
    tools = version == 3 ? tools.inFormat3(seed % 3 == 0) : tools;
    Layout layout = SourcePyramid.layoutOf(picture, tools.halfChroma());
    float[][] luma = Planes.visible(picture, 0);
    ErrorWeights weights =
        seed % 2 == 0
            ? new PsnrWeights(luma)
            : new PerceptualWeights(luma, layout.base, PerceptualWeights.FOR_FORMAT_2);
    PyramidPass pass =
        new PyramidPass(
            new SourcePyramid(picture, layout),
            new OperatingPoint(fineness, effort, tools),
            weights);
    int[] expected = pass.picture().argb();
    assertThat(Frond.decode(pass.finish(), width, height)).isEqualTo(expected);
  }

  @Property(tries = 120, seed = "2")
  void aCropIsThatPartOfTheWhole(
      @ForAll @IntRange(min = 1, max = 40) int units,
      @ForAll @IntRange(min = 1, max = 5) int pixelsInUnit,
      @ForAll @IntRange(min = 1, max = 9) int outputsInUnit,
      @ForAll long seed)
      throws IOException {
    int side = units * pixelsInUnit;
    byte[] file = encode(Pyramids.random(side, side, seed), 60);
    Random random = new Random(seed);
    int left = random.nextInt(units);
    int top = random.nextInt(units);
    int width = 1 + random.nextInt(units - left);
    int height = 1 + random.nextInt(units - top);
    int in = pixelsInUnit;
    int out = outputsInUnit;
    Picture whole = decode(file, View.of(units * out, units * out));
    View crop =
        View.of(width * out, height * out).crop(left * in, top * in, width * in, height * in);
    assertThat(decode(file, crop).argb())
        .isEqualTo(part(whole, left * out, top * out, width * out, height * out).argb());
  }

  @Property(tries = 150, seed = "3")
  void everyViewKeepsToItsPlan(
      @ForAll @IntRange(min = 1, max = 200) int width,
      @ForAll @IntRange(min = 1, max = 200) int height,
      @ForAll @IntRange(min = 1, max = 700) int outputWidth,
      @ForAll @IntRange(min = 1, max = 700) int outputHeight,
      @ForAll long seed)
      throws IOException {
    byte[] file = encode(Pyramids.random(width, height, seed), 70);
    Plan plan = Frond.open(file).plan(View.of(outputWidth, outputHeight));
    Workspace workspace = new Workspace();
    int[] rows = {0};
    long steps = plan.decode(workspace, (y, argb) -> y == rows[0]++);
    assertThat(rows[0]).isEqualTo(outputHeight);
    assertThat(steps).isBetween(1L, plan.workBound());
    assertThat(workspace.sizeBytes()).isEqualTo(plan.workspaceBytes());
  }

  @Property(tries = 60, seed = "4")
  void theBestQualityIsVisuallyLossless(
      @ForAll @IntRange(min = 1, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 90) int height,
      @ForAll long seed)
      throws IOException {
    Picture picture = Pyramids.random(width, height, seed);
    assertThat(Psnr.between(picture, Picture.decode(encode(picture, 100)))).isGreaterThan(48);
  }

  @Property(tries = 60, seed = "5")
  void clearAndOpaquePixelsStaySo(
      @ForAll @IntRange(min = 1, max = 150) int side,
      @ForAll @IntRange(max = 100) int quality,
      @ForAll @IntRange(min = 2, max = 3) int version,
      @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    int[] alphas = {0, 0, 255, 255, 1, 128, 254};
    int[] patches = random.ints(400, 0, alphas.length).toArray();
    Picture picture =
        Pyramids.drawn(side, side, (x, y) -> alphas[patches[x / 9 + y / 7 * 17]] << 24 | x * y);
    EncodeOptions options = Pyramids.at(Target.quality(quality)).withFormatVersion(version);
    int[] decoded = Picture.decode(FrondEncoder.encode(picture, options)).argb();
    for (int i = 0; i < decoded.length; i++) {
      int alpha = picture.argb()[i] >>> 24;
      if (alpha == 0 || alpha == 255) {
        assertThat(decoded[i] >>> 24).isEqualTo(alpha);
      } else if (version == 2 && quality >= 50) {
        assertThat(Math.abs((decoded[i] >>> 24) - alpha)).isLessThanOrEqualTo(21);
      }
    }
  }
}

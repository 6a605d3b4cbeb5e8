package dev.frond.encoder;

import dev.frond.decoder.Frond;
import dev.frond.decoder.Kind;
import dev.frond.encoder.internal.Fidelity;
import dev.frond.encoder.internal.graphic.TiledGraphicEncoder;
import dev.frond.encoder.internal.pyramid.TiledPyramidEncoder;
import java.io.IOException;

/** Picks the model for a picture that gets tiles. */
final class TiledModels {
  /** The sample has so many blocks each way, of this side. */
  private static final int BLOCKS = 4;

  private static final int BLOCK_SIDE = 192;

  /** Multiples of this spread evenly over the unit interval. */
  private static final double GOLDEN_RATIO = 0.6180339887;

  private TiledModels() {}

  static byte[] encode(PictureRows picture, EncodeOptions options) throws IOException {
    if (options.lossless() || (options.graphic() && !options.autoModel())) {
      return new TiledGraphicEncoder(picture, options).encode();
    }
    if (!options.autoModel()) {
      return TiledPyramidEncoder.encode(picture, options);
    }
    TiledGraphicEncoder graphic = new TiledGraphicEncoder(picture, options);
    boolean drawn = graphic.survey().looksDrawn() && suitsAGraphic(sample(picture), options);
    byte[] file;
    try {
      file = drawn ? graphic.encode() : TiledPyramidEncoder.encode(picture, options);
    } catch (EncodeException outOfItsReach) {
      return drawn ? TiledPyramidEncoder.encode(picture, options) : graphic.encode();
    }
    try {
      return drawn ? file : graphic.exactWithin(file.length).orElse(file);
    } catch (EncodeException overTheWorkspace) {
      return file;
    }
  }

  /** A size says little about a sample, which is then weighed at the usual quality. */
  private static boolean suitsAGraphic(Picture sample, EncodeOptions options) throws IOException {
    Target target = options.target();
    EncodeOptions plain =
        EncodeOptions.DEFAULT
            .withAutoModel(true)
            .withTune(options.tune())
            .withEffort(options.effort());
    if (target.unit() == Target.Unit.QUALITY || Fidelity.isFloor(target)) {
      plain = plain.withTarget(target);
    }
    return Frond.open(AutoModel.encode(sample, plain)).kind() == Kind.GRAPHIC;
  }

  /** Returns blocks from all over a picture, side by side, as it is too large to weigh whole. */
  private static Picture sample(PictureRows picture) throws IOException {
    int width = Math.min(BLOCK_SIDE, picture.width());
    int height = Math.min(BLOCK_SIDE, picture.height());
    int count = BLOCKS * BLOCKS;
    int[] argb = new int[count * width * height];
    int[] y = {0};
    picture.read(
        row -> {
          for (int i = 0; i < count; i++) {
            int left = (int) (i * GOLDEN_RATIO % 1 * (picture.width() - width));
            int down = y[0] - i * (picture.height() - height) / (count - 1);
            if (down >= 0 && down < height) {
              int at = ((i / BLOCKS * height + down) * BLOCKS + i % BLOCKS) * width;
              System.arraycopy(row, left, argb, at, width);
            }
          }
          y[0]++;
        });
    return Picture.ofArgb(BLOCKS * width, BLOCKS * height, argb);
  }
}

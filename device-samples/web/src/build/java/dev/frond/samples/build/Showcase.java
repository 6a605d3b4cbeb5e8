package dev.frond.samples.build;

import static java.awt.RenderingHints.KEY_INTERPOLATION;
import static java.awt.RenderingHints.VALUE_INTERPOLATION_BILINEAR;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import dev.frond.encoder.PictureRows;
import dev.frond.encoder.Target;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/**
 * Encodes a graphic and a large tiled photo, for the demo page and the Android gallery: {@code
 * Showcase DEVICE_SAMPLES MEGAPIXELS OUT}.
 */
public final class Showcase {
  private Showcase() {}

  public static void main(String[] args) throws IOException {
    Path samples = Path.of(args[0]);
    Path out = Files.createDirectories(Path.of(args[2]));
    BufferedImage dashboard = read(samples.resolve("web/src/build/dashboard.png"));
    Files.write(
        out.resolve("dashboard.frond"),
        FrondEncoder.encode(dashboard, EncodeOptions.DEFAULT.withLossless(true)));
    BufferedImage cup = read(samples.resolve("pictures/coffee.png"));
    BufferedImage cat = read(samples.resolve("pictures/chelsea.png"));
    double scale = Math.sqrt(1e6 * Double.parseDouble(args[1]) / cup.getWidth() / cup.getHeight());
    EncodeOptions tiles =
        EncodeOptions.DEFAULT.withTiles(true).withEffort(1).withTarget(Target.quality(60));
    Files.write(
        out.resolve("mosaic.frond"), FrondEncoder.encode(new Mosaic(cup, cat, scale), tiles));
  }

  private static BufferedImage read(Path file) throws IOException {
    return ImageIO.read(file.toFile());
  }

  /** One photo, much enlarged, and made of copies of another, so that every zoom has detail. */
  private record Mosaic(BufferedImage motif, BufferedImage stone, double scale)
      implements PictureRows {
    /** About the stone's mean, which leaves the motif's colour as it is. */
    private static final int NEUTRAL = 0x946F57;

    @Override
    public int width() {
      return (int) Math.ceil(motif.getWidth() * scale);
    }

    @Override
    public int height() {
      return (int) Math.ceil(motif.getHeight() * scale);
    }

    @Override
    public void read(Consumer<int[]> rows) {
      BufferedImage strip = new BufferedImage(width(), 1, BufferedImage.TYPE_INT_RGB);
      Graphics2D enlarging = strip.createGraphics();
      enlarging.setRenderingHint(KEY_INTERPOLATION, VALUE_INTERPOLATION_BILINEAR);
      int[] row = new int[width()];
      int side = stone.getWidth();
      for (int y = 0; y < height(); y++) {
        enlarging.drawImage(motif, 0, -y, row.length, height(), null);
        strip.getRaster().getDataElements(0, 0, row.length, 1, row);
        int[] detail = stone.getRGB(0, mirrored(y, stone.getHeight()), side, 1, null, 0, side);
        for (int x = 0; x < row.length; x++) {
          row[x] = blend(row[x], detail[mirrored(x, side)]);
        }
        rows.accept(row);
      }
    }

    /** Every other copy is a mirror image, since hard joints would look like seams of the tiles. */
    private static int mirrored(int position, int length) {
      return position / length % 2 == 0 ? position % length : length - 1 - position % length;
    }

    private static int blend(int ground, int detail) {
      int pixel = 0xFF000000;
      for (int shift = 0; shift < 24; shift += 8) {
        int relief = (detail >> shift & 0xFF) - (NEUTRAL >> shift & 0xFF);
        pixel |= Math.max(0, Math.min(255, (ground >> shift & 0xFF) + relief * 2 / 3)) << shift;
      }
      return pixel;
    }
  }
}

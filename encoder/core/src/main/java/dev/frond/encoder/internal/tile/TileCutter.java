package dev.frond.encoder.internal.tile;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import dev.frond.decoder.internal.tile.TileAxis;
import dev.frond.decoder.internal.tile.TileGrid;
import dev.frond.encoder.Picture;
import dev.frond.encoder.PictureRows;
import dev.frond.encoder.internal.Psnr;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Cuts a picture into patches, holding one row of them at a time.
 *
 * @param threads the most that may work on patches at once
 */
public record TileCutter(PictureRows picture, TileGrid grid, int threads) {
  private static final int BYTES_TO_COMPARE = 16;

  /**
   * Reads the picture once, and does a job for each full-size tile.
   *
   * @param apron how many pixels a patch has on each side of its tile, where the picture has them
   * @param bytesPerPixel what a job takes of the heap
   * @param results gets them in the order of the tiles, on this thread
   */
  public <T> void map(int apron, int bytesPerPixel, Function<Patch, T> job, Consumer<T> results)
      throws IOException {
    long pixels = (long) longest(grid.across, apron) * longest(grid.down, apron);
    try (Workers<T> workers = new Workers<>(threads, pixels * bytesPerPixel, results)) {
      Band band = new Band(apron, patch -> workers.submit(() -> job.apply(patch)));
      picture.read(band);
      if (band.y != picture.height()) {
        throw new IOException("the picture gave " + band.y + " of " + picture.height() + " rows");
      }
      workers.finish();
    }
  }

  /** As {@link #map}, for a job that keeps its own results. */
  public void forEach(int apron, int bytesPerPixel, Consumer<Patch> job) throws IOException {
    map(
        apron,
        bytesPerPixel,
        patch -> {
          job.accept(patch);
          return true;
        },
        done -> {});
  }

  /** Reads the picture once, and returns the PSNR in dB of a tiled file that was made from it. */
  public double psnrOf(byte[] file) throws IOException {
    FrondFile opened = Frond.open(file);
    double[] sum = {0};
    map(0, BYTES_TO_COMPARE, patch -> squaredError(opened, patch), error -> sum[0] += error);
    return Psnr.of(sum[0], (long) picture.width() * picture.height());
  }

  private static double squaredError(FrondFile file, Patch patch) {
    int width = patch.pixels().width();
    int height = patch.pixels().height();
    int[] copy = new int[width * height];
    try {
      View place = View.of(width, height).crop(patch.left(), patch.top(), width, height);
      file.plan(place).decode(new Workspace(), copy, 0, width);
    } catch (FrondException e) {
      throw new IllegalStateException("cannot decode a file just encoded: " + e.getMessage(), e);
    }
    return Psnr.squaredError(patch.pixels().argb(), 0, copy, copy.length);
  }

  private static int longest(TileAxis axis, int apron) {
    return Math.min(axis.samples(0), axis.side(0) + 2 * apron);
  }

  /** A ring of the last rows, which gives off a row of patches whenever one is complete. */
  private final class Band implements Consumer<int[]> {
    private final int apron;
    private final Consumer<Patch> patches;
    private final int[][] ring;
    private int y;
    private int row;

    Band(int apron, Consumer<Patch> patches) {
      this.apron = apron;
      this.patches = patches;
      ring = new int[longest(grid.down, apron)][picture.width()];
    }

    @Override
    public void accept(int[] argb) {
      System.arraycopy(argb, 0, ring[y++ % ring.length], 0, picture.width());
      for (; row < grid.down.count(0) && y == end(grid.down, row); row++) {
        for (int column = 0; column < grid.across.count(0); column++) {
          patches.accept(cut(column));
        }
      }
    }

    private Patch cut(int column) {
      int left = start(grid.across, column);
      int top = start(grid.down, row);
      int width = end(grid.across, column) - left;
      int[] argb = new int[width * (y - top)];
      for (int i = 0; i < y - top; i++) {
        System.arraycopy(ring[(top + i) % ring.length], left, argb, i * width, width);
      }
      return new Patch(column, row, left, top, Picture.ofArgb(width, y - top, argb));
    }

    private int start(TileAxis axis, int tile) {
      return Math.max(0, axis.start(0, tile) - apron);
    }

    private int end(TileAxis axis, int tile) {
      return Math.min(axis.samples(0), axis.end(0, tile) + apron);
    }
  }
}

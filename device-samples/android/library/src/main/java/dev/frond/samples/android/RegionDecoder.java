package dev.frond.samples.android;

import android.content.res.AssetFileDescriptor;
import android.graphics.Bitmap;
import android.graphics.Rect;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kinds;
import dev.frond.decoder.Limits;
import dev.frond.decoder.View;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Decodes parts of a file, as {@link android.graphics.BitmapRegionDecoder} does of a JPEG. Of a
 * tiled picture it reads and decodes only the tiles that a part touches. Any number of threads may
 * decode at once.
 */
public final class RegionDecoder implements Closeable {
  private final DescriptorSource source;
  private final FrondFile file;
  private final Limits limits;

  /** Each keeps its working memory for the next region. */
  private final Queue<BitmapDecoder> idle = new ConcurrentLinkedQueue<>();

  private RegionDecoder(DescriptorSource source, FrondFile file, Limits limits) {
    this.source = source;
    this.file = file;
    this.limits = limits;
  }

  /** Reads a file's header. The limits hold for each region. */
  public static RegionDecoder open(File path, Limits limits) throws IOException {
    ParcelFileDescriptor whole =
        ParcelFileDescriptor.open(path, ParcelFileDescriptor.MODE_READ_ONLY);
    return open(
        new AssetFileDescriptor(whole, 0, AssetFileDescriptor.UNKNOWN_LENGTH), limits, Kinds.all());
  }

  /**
   * Reads the header of a content URI's file, or of an asset that is not compressed.
   *
   * @param descriptor is closed with the decoder, or at once if this fails
   * @param kinds those to open, so that R8 can drop the code of the others
   */
  public static RegionDecoder open(AssetFileDescriptor descriptor, Limits limits, Kinds kinds)
      throws IOException {
    DescriptorSource source = new DescriptorSource(descriptor);
    try {
      return new RegionDecoder(source, Frond.open(source, kinds), limits);
    } catch (FrondException e) {
      source.close();
      throw e;
    }
  }

  /** Returns the open file, which gives the picture's size. */
  public FrondFile file() {
    return file;
  }

  /**
   * Decodes a rectangle with each side divided by {@code sampleSize} and rounded up. That may be
   * any number from 1, not only a power of two. What lies outside the picture is left out.
   *
   * @throws IllegalArgumentException if the rectangle holds nothing of the picture
   */
  public Bitmap decodeRegion(Rect region, int sampleSize) throws FrondException {
    if (sampleSize < 1) {
      throw new IllegalArgumentException("the sample size is " + sampleSize + ", not 1 or more");
    }
    Rect inside = new Rect(region);
    if (!inside.intersect(0, 0, file.width(), file.height()) || inside.isEmpty()) {
      throw new IllegalArgumentException(region + " holds nothing of the picture");
    }
    int width = (inside.width() - 1) / sampleSize + 1;
    int height = (inside.height() - 1) / sampleSize + 1;
    return decodeRegion(inside, width, height, null, null);
  }

  /**
   * Decodes a rectangle to any size. If the limits or Android allow no bitmap that large, it is
   * smaller. The last two arguments are as in {@link BitmapDecoder#decode}.
   *
   * @throws IllegalArgumentException if the rectangle is empty or reaches outside the picture
   */
  public Bitmap decodeRegion(
      Rect region,
      int width,
      int height,
      @Nullable Bitmap reuse,
      @Nullable CancellationSignal cancel)
      throws FrondException {
    View view =
        View.of(width, height).crop(region.left, region.top, region.width(), region.height());
    BitmapDecoder decoder = idle.poll();
    if (decoder == null) {
      decoder = new BitmapDecoder(limits);
    }
    try {
      return decoder.decodeLargest(file, view, reuse, cancel);
    } finally {
      idle.add(decoder);
    }
  }

  /** Closes the file. A decoding that needs more of it then fails as unreadable. */
  @Override
  public void close() throws IOException {
    idle.clear();
    source.close();
  }
}

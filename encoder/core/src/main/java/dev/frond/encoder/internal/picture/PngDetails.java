package dev.frond.encoder.internal.picture;

import dev.frond.encoder.internal.colour.ColourEncoding;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/**
 * The JDK's PNG reader ignores colour spaces and orientation, needs the end marker, does not know
 * Apple's variant, and misses the colour key of grey pictures under 8 bits.
 */
final class PngDetails implements FormatDetails {
  /** Marks a file from an iOS app: no zlib header, blue before red, and premultiplied alpha. */
  static final String APPLE_CHUNK = "CgBI";

  private static final byte[] ZLIB_HEADER = {0x78, 0x01};

  private final PngChunks chunks;
  private final PngHeader header;
  private final Warnings warnings;
  private final Orientation orientation;
  private final boolean doubtfullyLinear;
  private Optional<ColourEncoding> colours;

  PngDetails(ByteBuffer file, Warnings warnings) throws IOException {
    this.warnings = warnings;
    chunks = new PngChunks(file);
    if (!chunks.has("IEND")) {
      try (PngPixelData pixels = new PngPixelData(chunks)) {
        pixels.checkWhole();
      }
      warnings.cutOffAfterPixels();
    }
    Optional<ByteBuffer> headerChunk = chunks.first("IHDR", PngHeader.BYTES);
    if (headerChunk.isEmpty() || !chunks.has("IDAT")) {
      throw new IOException("it lacks its header or its pixels");
    }
    header = PngHeader.of(headerChunk.get());
    PngTexts texts = new PngTexts(chunks);
    ExifAndXmp metadata = ExifAndXmp.ofBlocks(texts.exif(), texts.xmp());
    orientation = metadata.orientation();
    if (orientation.equals(Orientation.UPRIGHT) && texts.notesATurn()) {
      warnings.doubtfulOrientation();
    }
    int channels = header.channels().hasColour() ? 3 : 1;
    PngColours declarations = new PngColours(chunks, warnings);
    colours = declarations.declared(channels, metadata);
    doubtfullyLinear = declarations.isDoubtfullyLinear();
    chunks
        .first("pHYs", 9)
        .map(density -> PixelShape.ofResolutions(density.getInt(0), density.getInt(4)))
        .ifPresent(warnings::ifNotSquare);
  }

  PngChunks chunks() {
    return chunks;
  }

  PngHeader header() {
    return header;
  }

  /** A standard file of only the chunks that make the pixels. */
  @Override
  public ImageInputStream stream() {
    List<ByteBuffer> parts = new ArrayList<>();
    parts.add(ByteBuffer.allocate(Long.BYTES).putLong(0, PngChunks.SIGNATURE));
    for (String type : List.of("IHDR", "PLTE", "tRNS")) {
      chunks.first(type).ifPresent(data -> addChunk(parts, type, data));
    }
    if (chunks.has(APPLE_CHUNK)) {
      addChunk(parts, "IDAT", ByteBuffer.wrap(ZLIB_HEADER));
    }
    chunks.all("IDAT").forEach(data -> addChunk(parts, "IDAT", data));
    addChunk(parts, "IEND", ByteBuffer.allocate(0));
    return new SplicedImageStream(parts);
  }

  static void addChunk(List<ByteBuffer> parts, String type, ByteBuffer data) {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data.duplicate());
    parts.add(ByteBuffer.allocate(8).putInt(data.limit()).put(name));
    parts.add(data);
    parts.add(ByteBuffer.allocate(4).putInt((int) checksum.getValue()));
  }

  @Override
  public Orientation orientation() {
    return orientation;
  }

  @Override
  public Optional<ColourEncoding> colours() {
    return colours;
  }

  @Override
  public void warnOfOtherPictures(ImageReader plugIn) {
    if (chunks.has("acTL")) {
      warnings.severalFrames();
    }
  }

  @Override
  public void examinePixels(ImageReader plugIn) throws IOException {
    if (doubtfullyLinear && !LinearLight.isLikely(header, plugIn)) {
      warnings.doubtfulLinearGamma();
      colours = Optional.empty();
    }
  }

  @Override
  public BufferedImage read(ImageReader plugIn, ImageReadParam region) throws IOException {
    BufferedImage image = plugIn.read(0, region);
    if (header.colourType() == 0 && header.bits() < Byte.SIZE) {
      chunks.first("tRNS", 2).ifPresent(key -> applyGreyKey(image.getRaster(), key.get(1) & 0xFF));
    }
    boolean apple = chunks.has(APPLE_CHUNK) && header.isDirect();
    return apple ? fromAppleSamples(image) : image;
  }

  /** The reader widens samples to 8 bits, but compares them with the key as it was stored. */
  private void applyGreyKey(WritableRaster raster, int key) {
    int widened = key * 255 / ((1 << header.bits()) - 1);
    for (int y = 0; y < raster.getHeight(); y++) {
      for (int x = 0; x < raster.getWidth(); x++) {
        raster.setSample(x, y, 1, raster.getSample(x, y, 0) == widened ? 0 : 255);
      }
    }
  }

  private BufferedImage fromAppleSamples(BufferedImage image) {
    ColorModel model = image.getColorModel();
    WritableRaster raster = image.getRaster();
    if (header.channels().hasColour()) {
      int[] bands = Arrays.copyOf(new int[] {2, 1, 0, 3}, raster.getNumBands());
      raster = raster.createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, bands);
    }
    boolean premultiplied = header.channels().hasAlpha();
    return new BufferedImage(
        new ComponentColorModel(
            model.getColorSpace(),
            model.hasAlpha(),
            premultiplied,
            model.getTransparency(),
            model.getTransferType()),
        raster,
        premultiplied,
        null);
  }
}

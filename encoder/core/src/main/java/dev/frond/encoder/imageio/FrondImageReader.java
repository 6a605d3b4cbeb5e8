package dev.frond.encoder.imageio;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Frond file. In ImageIO's order, the picture is rendered at the render size, clipped to
 * the source region, and then subsampled.
 */
final class FrondImageReader extends ImageReader {
  private static final long UNKNOWN = -1;

  private Workspace workspace = new Workspace();
  private @Nullable FrondFile opened;

  /** Where the file starts in the stream, so that a bad header fails in the same way each time. */
  private long start = UNKNOWN;

  FrondImageReader(ImageReaderSpi provider) {
    super(provider);
  }

  @Override
  public void setInput(@Nullable Object input, boolean seekForwardOnly, boolean ignoreMetadata) {
    super.setInput(input, seekForwardOnly, ignoreMetadata);
    opened = null;
    start = UNKNOWN;
  }

  @Override
  public void dispose() {
    setInput(null);
    workspace = new Workspace();
  }

  @Override
  public int getNumImages(boolean allowSearch) {
    stream();
    return 1;
  }

  @Override
  public int getWidth(int imageIndex) throws IOException {
    return file(imageIndex).width();
  }

  @Override
  public int getHeight(int imageIndex) throws IOException {
    return file(imageIndex).height();
  }

  /**
   * Lists only types that lose nothing, since callers pick from it, but a read takes any. Grey is
   * never the default, because {@code getRGB} would brighten it.
   */
  @Override
  public Iterator<ImageTypeSpecifier> getImageTypes(int imageIndex) throws IOException {
    FrondFile file = file(imageIndex);
    List<Integer> types = new ArrayList<>();
    if (!file.hasAlpha()) {
      types.addAll(List.of(BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_3BYTE_BGR));
    }
    types.addAll(List.of(BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_4BYTE_ABGR));
    if (!file.hasAlpha() && !file.hasColour()) {
      types.addAll(List.of(BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY));
    }
    if (!file.hasAlpha()) {
      types.add(BufferedImage.TYPE_INT_BGR);
    }
    return types.stream().map(ImageTypeSpecifier::createFromBufferedImageType).iterator();
  }

  @Override
  public ImageReadParam getDefaultReadParam() {
    return new FrondImageReadParam();
  }

  @Override
  public @Nullable IIOMetadata getStreamMetadata() {
    return null;
  }

  @Override
  public IIOMetadata getImageMetadata(int imageIndex) throws IOException {
    FrondFile file = file(imageIndex);
    return new StandardMetadata(file.kind(), file.hasAlpha());
  }

  @Override
  public BufferedImage read(int imageIndex, @Nullable ImageReadParam given) throws IOException {
    clearAbortRequest();
    FrondFile file = file(imageIndex);
    ImageReadParam param = given == null ? getDefaultReadParam() : given;
    Dimension ownSize = new Dimension(file.width(), file.height());
    Dimension size = param.getSourceRenderSize() == null ? ownSize : param.getSourceRenderSize();
    View view = View.of(size.width, size.height);
    Rectangle source = new Rectangle();
    Rectangle target = new Rectangle();
    computeRegions(param, size.width, size.height, param.getDestination(), source, target);
    // A crop is in the file's own pixels, so a region of another render size is cut from the whole.
    if (size.equals(ownSize)) {
      view =
          View.of(source.width, source.height)
              .crop(source.x, source.y, source.width, source.height);
      source.setLocation(0, 0);
    }
    Plan plan = plan(file, view, param);
    // A file whose planning was aborted has not been found worth an image of the size that it
    // claims.
    BufferedImage image = plan == null ? standIn(param) : destination(param, size);
    if (plan != null && RowPlacer.selectsBands(param)) {
      checkReadParamBandSettings(param, file.hasAlpha() ? 4 : 3, image.getRaster().getNumBands());
    }
    processImageStarted(imageIndex);
    if (plan != null) {
      decode(plan, source, new RowPlacer(image, target, param, updatesOf(image)));
    }
    if (abortRequested()) {
      processReadAborted();
    } else {
      processImageComplete();
    }
    return image;
  }

  /**
   * Refuses a file that is over a limit, cut off or fails its checksum. Returns null if aborted.
   */
  private @Nullable Plan plan(FrondFile file, View view, ImageReadParam param) throws IIOException {
    Limits limits = param instanceof FrondImageReadParam frond ? frond.getLimits() : Limits.DEFAULT;
    try {
      Plan plan = file.plan(view, limits, this::abortRequested);
      plan.isComplete();
      return plan;
    } catch (FrondException e) {
      throwUnlessCancelled(e);
      return null;
    }
  }

  private static BufferedImage standIn(ImageReadParam param) {
    BufferedImage given = param.getDestination();
    return given == null ? new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB) : given;
  }

  private BufferedImage destination(ImageReadParam param, Dimension size) throws IOException {
    ImageTypeSpecifier wanted = param.getDestinationType();
    Iterator<ImageTypeSpecifier> types =
        wanted == null ? getImageTypes(0) : List.of(wanted).iterator();
    try {
      return getDestination(param, types, size.width, size.height);
    } catch (OutOfMemoryError e) {
      throw new IIOException("no room in the heap for " + size.width + "x" + size.height, e);
    }
  }

  private RowPlacer.Listener updatesOf(BufferedImage image) {
    return (row, bands) -> processImageUpdate(image, row.x, row.y, row.width, 1, 1, 1, bands);
  }

  private void decode(Plan plan, Rectangle source, RowPlacer placer) throws IIOException {
    int lastRow = source.y + source.height - 1;
    try {
      plan.decode(
          workspace,
          (y, argb) -> {
            if (y >= source.y && !abortRequested()) {
              placer.place(y - source.y, argb, source.x);
              processImageProgress(100f * (y + 1 - source.y) / source.height);
            }
            return !abortRequested() && (y < lastRow || lastRow == plan.height() - 1);
          });
    } catch (FrondException e) {
      throwUnlessCancelled(e);
    }
  }

  private static void throwUnlessCancelled(FrondException e) throws IIOException {
    if (e.reason() != FrondException.Reason.CANCELLED) {
      throw new IIOException(e.getMessage(), e);
    }
  }

  private FrondFile file(int imageIndex) throws IOException {
    ImageInputStream stream = stream();
    if (imageIndex != 0) {
      throw new IndexOutOfBoundsException("a Frond file holds one picture, with index 0");
    }
    if (opened == null) {
      start = start == UNKNOWN ? stream.getStreamPosition() : start;
      try {
        opened = Frond.open(new StreamSource(stream, start));
      } catch (FrondException e) {
        throw new IIOException(e.getMessage(), e);
      }
    }
    return opened;
  }

  private ImageInputStream stream() {
    if (input instanceof ImageInputStream stream) {
      return stream;
    }
    throw new IllegalStateException("no input has been set");
  }
}

package dev.frond.encoder.io;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import javax.imageio.ImageReader;
import org.w3c.dom.Element;

/** Puts the first frame of a GIF file in its place on the file's transparent screen. */
final class GifDetails implements FormatDetails {
  private final ImageReader reader;
  private final int left;
  private final int top;
  private final Size screen;

  GifDetails(ByteBuffer bytes, ImageReader reader) throws IOException {
    this.reader = reader;
    Element frame = (Element) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
    Element descriptor = (Element) frame.getElementsByTagName("ImageDescriptor").item(0);
    left = Integer.parseInt(descriptor.getAttribute("imageLeftPosition"));
    top = Integer.parseInt(descriptor.getAttribute("imageTopPosition"));
    ByteBuffer file = bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    screen =
        new Size(
            Math.max(file.getChar(6), left + reader.getWidth(0)),
            Math.max(file.getChar(8), top + reader.getHeight(0)));
  }

  @Override
  public boolean hasMoreFrames() throws IOException {
    return reader.getNumImages(true) > 1;
  }

  @Override
  public Optional<Size> canvas() {
    return Optional.of(screen);
  }

  @Override
  public BufferedImage correct(BufferedImage frame) {
    BufferedImage shown =
        new BufferedImage(screen.width(), screen.height(), BufferedImage.TYPE_INT_ARGB);
    shown
        .getRaster()
        .setDataElements(left, top, frame.getWidth(), frame.getHeight(), ImageRows.argb(frame));
    return shown;
  }
}

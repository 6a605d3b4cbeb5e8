package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.encoder.Dice;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.BitWriter;
import dev.frond.encoder.internal.ContainerWriter;
import dev.frond.encoder.internal.ContainerWriter.Header;
import java.util.List;
import java.util.Random;

/** Graphics of up to 16384 pixels a side whose pixels are noise, with any limit on decisions. */
public final class OddGraphics {
  private OddGraphics() {}

  public static byte[] file(Dice dice) {
    int width = dice.size(16384);
    int height = dice.size(16384);
    GraphicHeader header = header(dice, (long) width * height);
    Random random = dice.random();
    BitWriter head = new BitWriter();
    header.code(head);
    // Past these pixels the decoder reads zeros, which refuse every guess and so take much work.
    int rows = dice.size(1 << 14) / width;
    Picture start = Picture.ofArgb(width, rows + 1, new int[width * (rows + 1)]);
    byte[] pixels =
        new GraphicPass(start, header, new RandomChooser(random, dice.fraction()))
            .segments()
            .get(1);
    return ContainerWriter.write(
        new Header(3, Kind.GRAPHIC, width, height, header.colour, header.alpha, false, false),
        List.of(head.finish(), pixels));
  }

  /** Returns any header for so many pixels. */
  public static GraphicHeader header(Dice dice, long pixels) {
    GraphicHeader header = new GraphicHeader(dice.flip(), dice.flip());
    header.mostDecisions = pixels * dice.size(1 << 12) / 32;
    header.slots = dice.size(256) * GraphicHeader.SLOT_STEP;
    header.hardEdges = dice.flip();
    header.quick = dice.flip();
    header.coarsestShift = dice.between(0, 7);
    header.palette = dice.random().ints(Math.max(0, dice.between(-16, 16))).toArray();
    return header;
  }
}

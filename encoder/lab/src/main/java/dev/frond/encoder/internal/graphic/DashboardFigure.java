package dev.frond.encoder.internal.graphic;

import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.FrondEncoder;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import javax.imageio.ImageIO;

/** Draws the README's figure: a made-up e-paper dashboard beside its bytes in three formats. */
public final class DashboardFigure {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 384;
  private static final int BARS_WIDTH = 300;
  private static final Color RED = new Color(0xD02020);

  private static final String[] ROOMS = {
    "Kitchen", "Living room", "Bedroom", "Study", "Cellar", "Greenhouse", "Garage"
  };

  private DashboardFigure() {}

  /** Takes the PNG file to write. */
  public static void main(String[] args) throws IOException {
    BufferedImage dashboard = dashboard();
    Path png = Files.createDirectories(LosslessPeer.FOLDER).resolve("dashboard.png");
    ImageIO.write(dashboard, "png", png.toFile());
    long[] sizes = {
      LosslessPeer.PNG.bytes(png),
      LosslessPeer.WEBP.bytes(png),
      FrondEncoder.encode(dashboard, EncodeOptions.DEFAULT.withLossless(true).withWorkspace(32_000))
          .length
    };
    String[] names = {"PNG", "WebP", "Frond"};
    BufferedImage figure =
        new BufferedImage(WIDTH + BARS_WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = penOn(figure);
    pen.drawImage(dashboard, 0, 0, null);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    write(pen, "Every pixel exact", 20, WIDTH + 24, 56);
    for (int i = 0; i < sizes.length; i++) {
      pen.setColor(i == sizes.length - 1 ? RED : Color.GRAY);
      pen.fillRect(WIDTH + 24, 124 + 84 * i, (int) (250 * sizes[i] / sizes[0]), 28);
      write(
          pen,
          String.format(Locale.ROOT, "%s, %,d bytes", names[i], sizes[i]),
          18,
          WIDTH + 24,
          114 + 84 * i);
    }
    ImageIO.write(figure, "png", new File(args[0]));
  }

  private static BufferedImage dashboard() {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = penOn(image);
    pen.setColor(Color.BLACK);
    pen.drawRect(0, 0, WIDTH - 1, HEIGHT - 1);
    pen.fillRect(0, 0, WIDTH, 48);
    pen.drawRect(20, 170, 330, 170);
    pen.setColor(Color.WHITE);
    write(pen, "Home, Saturday 07:40", 26, 18, 34);
    pen.setColor(RED);
    write(pen, "3.2 kW", 64, 20, 124);
    Random random = new Random(1);
    pen.setStroke(new BasicStroke(2));
    for (int x = 22, last = 325; x < 346; x += 3) {
      int y =
          (int) (328 - (120 + 24 * random.nextDouble()) * Math.exp(-Math.pow((x - 190) / 75.0, 2)));
      pen.drawLine(x, last, x + 3, y);
      last = y;
    }
    pen.setColor(Color.BLACK);
    write(pen, "Solar power yesterday", 16, 20, 158);
    for (int hour = 0; hour < 24; hour += 4) {
      write(pen, String.format(Locale.ROOT, "%02d:00", hour), 13, 20 + 14 * hour, 360);
    }
    for (int i = 0; i < ROOMS.length; i++) {
      write(pen, ROOMS[i], 18, 380, 92 + 42 * i);
      write(
          pen,
          String.format(Locale.ROOT, "%.1f °C", 12 + 10 * random.nextDouble()),
          18,
          545,
          92 + 42 * i);
      pen.fillRect(380, 104 + 42 * i, 240, 1);
    }
    return image;
  }

  private static Graphics2D penOn(BufferedImage image) {
    Graphics2D pen = image.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.setColor(Color.BLACK);
    return pen;
  }

  private static void write(Graphics2D pen, String text, int size, int x, int y) {
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size));
    pen.drawString(text, x, y);
  }
}

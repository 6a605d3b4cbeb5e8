package dev.frond.encoder.internal.fit;

import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.Method;
import dev.frond.encoder.scene.ReferenceRenderer;
import dev.frond.encoder.scene.Scene;
import dev.frond.encoder.scene.SceneCatalogue;
import dev.frond.encoder.scene.ShapeFit;
import dev.frond.encoder.scene.ShapeFitter;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Prints a line for each system of the table in docs/fitting.md. Takes the seconds for each, and
 * optionally the names to keep. It scores the decoded pictures by itself, not by the fit's report.
 */
public final class FitTable {
  private static final Size SIZE = new Size(256, 256);
  private static final long POINTS = 2_000_000;
  private static final double TOLERANCE = 1.5;

  private FitTable() {}

  public static void main(String[] args) throws IOException {
    ShapeFitter fitter = new ShapeFitter().withBudget(Duration.ofSeconds(Long.parseLong(args[0])));
    List<String> wanted = List.of(args).subList(1, args.length);
    System.out.println("system          true    maps  F1     outline  bytes  seconds");
    for (Scene system : systems()) {
      if (wanted.isEmpty() || wanted.contains(system.name())) {
        System.out.println(line(system, fitter));
      }
    }
  }

  private static String line(Scene system, ShapeFitter fitter) throws IOException {
    // The chaos game shares no pixel rule with the decoder, which draws the fit.
    Scene plain = system.withSize(SIZE).withStyle(style -> style.method(Method.SET_FOREGROUND));
    Picture shape =
        new ReferenceRenderer(Method.CHAOS, POINTS, 1)
            .render(plain, new Rectangle(SIZE.width(), SIZE.height()), SIZE);
    long start = System.nanoTime();
    ShapeFit fit = fitter.fit(shape);
    double seconds = (System.nanoTime() - start) / 1e9;
    byte[] file = fit.scene().encode();
    Picture drawn = Picture.decode(file);
    double precision = partNear(drawn, shape);
    double recall = partNear(shape, drawn);
    return String.format(
        Locale.ROOT,
        "%-15s %-7s %4d  %.4f %7.3f %6d %8.1f",
        system.name(),
        system.summary(),
        fit.maps(),
        2 * precision * recall / (precision + recall),
        fit.outlineF1(),
        file.length,
        seconds);
  }

  private static List<Scene> systems() throws IOException {
    StringBuilder text = new StringBuilder();
    try (InputStream in =
        Objects.requireNonNull(FitTable.class.getResourceAsStream("classics.ifs"))) {
      text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
    Random random = new Random(2026);
    for (int count = 2; count <= 10; count++) {
      for (RandomSystem family : RandomSystem.values()) {
        String name = family.name().toLowerCase(Locale.ROOT) + "-" + count;
        text.append(entry(name, family.draw(count, random)));
      }
    }
    List<Scene> systems = new ArrayList<>();
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    for (SceneCatalogue.Entry entry : SceneCatalogue.of("systems", bytes).entries()) {
      systems.add(entry.read(warning -> {}));
    }
    return systems;
  }

  private static String entry(String name, List<Transform> maps) {
    return maps.stream()
        .map(
            m ->
                String.format(
                    Locale.ROOT, "%f %f %f %f %f %f\n", m.a(), m.b(), m.c(), m.d(), m.e(), m.f()))
        .collect(Collectors.joining("", name + " {\n", "}\n"));
  }

  private static double partNear(Picture these, Picture those) {
    int all = 0;
    int near = 0;
    for (int y = 0; y < SIZE.height(); y++) {
      for (int x = 0; x < SIZE.width(); x++) {
        if (isInk(these, x, y)) {
          all++;
          near += hasInkNear(those, x, y) ? 1 : 0;
        }
      }
    }
    return (double) near / all;
  }

  private static boolean hasInkNear(Picture picture, int x, int y) {
    for (int down = -2; down <= 2; down++) {
      for (int across = -2; across <= 2; across++) {
        if (Math.hypot(across, down) <= TOLERANCE && isInk(picture, x + across, y + down)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isInk(Picture picture, int x, int y) {
    return x >= 0
        && y >= 0
        && x < picture.width()
        && y < picture.height()
        && (picture.argb()[y * picture.width() + x] & 0xFF) < 128;
  }
}

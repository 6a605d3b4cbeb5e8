package dev.frond.encoder.internal.scene.format;

import dev.frond.decoder.Limits;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.geometry.Ifs;
import dev.frond.encoder.internal.geometry.Transform;
import dev.frond.encoder.internal.scene.ColourRamp;
import dev.frond.encoder.internal.scene.LayerStyle;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.scene.SceneModel.LayerModel;
import dev.frond.encoder.internal.scene.SceneModel.Panel;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.internal.text.TextLines;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.scene.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the scene text file that docs/scene-files.md defines. */
final class SceneFile {
  private static final String SIGNATURE = "frond-scene";
  private static final int VERSION = 1;

  private static final Set<String> PANEL_WORDS = Set.of("background", "window", "margin");
  private static final Set<String> SYSTEM_WORDS =
      Set.of("map", "disc", "segment", "polygon", "condensation", "use");
  private static final Set<String> LAYER_WORDS =
      Set.of(
          "place",
          "colour",
          "gradient",
          "method",
          "density",
          "octaves",
          "antialias",
          "max-maps",
          "digits");

  /** A layer whose lines are being read. */
  private static final class OpenLayer {
    final String name;
    final int line;
    final SystemDraft system = new SystemDraft();
    final LayerStyle style = new LayerStyle();
    Transform placement = Transform.IDENTITY;

    OpenLayer(String name, int line) {
      this.name = name;
      this.line = line;
    }
  }

  private final SceneModel scene;
  private final Map<String, SystemDraft> systems = new HashMap<>();

  /** The settings of the current section, none of which may come twice. */
  private final Set<String> settings = new HashSet<>();

  private Panel panel;
  private @Nullable SystemDraft system;
  private @Nullable OpenLayer layer;
  private boolean started;

  private SceneFile(String name) {
    scene = new SceneModel(name);
    panel = scene.panels.get(0);
  }

  /** Whether any line starts as a scene file's first does. */
  static boolean recognises(List<String> lines) {
    return lines.stream().anyMatch(line -> new Statement(line).isAt(SIGNATURE));
  }

  /** Whether it has a scene file's layers, which a table's reader would drop without a word. */
  static boolean resembles(List<String> lines) {
    return lines.stream().anyMatch(line -> new Statement(line).isAt("layer"))
        && lines.stream().anyMatch(line -> new Statement(line).isAt("map"));
  }

  static SceneModel read(String name, List<String> lines) throws EncodeException {
    SceneFile file = new SceneFile(name);
    for (int i = 0; i < lines.size(); i++) {
      Statement in = new Statement(lines.get(i));
      try {
        if (in.hasMore()) {
          file.read(in, i + 1);
          in.end();
        }
      } catch (IllegalArgumentException e) {
        throw TextLines.errorAt(i + 1, String.valueOf(e.getMessage()));
      }
    }
    file.closeSection();
    if (file.scene.layers().isEmpty()) {
      throw new EncodeException("the scene has no layer");
    }
    return file.scene;
  }

  private void read(Statement in, int line) throws EncodeException {
    String keyword = in.keyword().replace("color", "colour");
    if (!started) {
      readSignature(keyword, in);
    } else if (keyword.equals("size")) {
      require(system == null && scene.panels.size() == 1, "size belongs at the top of the file");
      once(keyword);
      scene.size(new Size(in.whole(), in.whole()));
    } else if (keyword.matches("panel|system|layer")) {
      closeSection();
      openSection(keyword, in, line);
    } else if (PANEL_WORDS.contains(keyword)) {
      require(system == null, keyword + " belongs at the top of the file or just after panel");
      once(keyword);
      readPanelSetting(keyword, in);
    } else if (SYSTEM_WORDS.contains(keyword)) {
      if (system == null) {
        throw new IllegalArgumentException(keyword + " belongs in a layer or a system");
      } else if (!system.read(keyword, in)) {
        system.include(named(in.word()));
      }
    } else if (LAYER_WORDS.contains(keyword)) {
      if (layer == null) {
        throw new IllegalArgumentException(keyword + " belongs in a layer");
      }
      once(keyword);
      readLayerSetting(keyword, in, layer);
    } else {
      throw new IllegalArgumentException(Quoting.quoted(keyword) + " is not a statement");
    }
  }

  private void readSignature(String keyword, Statement in) {
    require(keyword.equals(SIGNATURE), "a scene file starts with: " + SIGNATURE + " " + VERSION);
    int version = in.whole();
    require(version >= 1, "there is no scene file version " + version);
    require(version <= VERSION, "scene file version " + version + " needs a newer Frond");
    started = true;
  }

  private void openSection(String keyword, Statement in, int line) {
    if (keyword.equals("panel")) {
      double x = in.whole();
      double y = in.whole();
      Box area =
          new Box(
              x / scene.size().width(),
              y / scene.size().height(),
              (x + in.whole()) / scene.size().width(),
              (y + in.whole()) / scene.size().height());
      require(
          Math.min(x, y) >= 0 && Math.min(area.width(), area.height()) > 0 && area.reach() <= 1,
          "a panel must lie within the picture of " + scene.size());
      panel = new Panel(area);
      scene.panels.add(panel);
    } else if (keyword.equals("system")) {
      system = new SystemDraft();
      String name = in.word();
      require(
          systems.putIfAbsent(name.toLowerCase(Locale.ROOT), system) == null,
          "there is already a system " + Quoting.quoted(name));
    } else {
      int number = scene.layers().size() + 1;
      require(
          number <= Limits.DEFAULT.layers(),
          "a scene has at most " + Limits.DEFAULT.layers() + " layers");
      String fallback = number == 1 ? scene.name() : scene.name() + "-" + number;
      layer = new OpenLayer(in.hasMore() ? Quoting.printable(in.rest()) : fallback, line);
      system = layer.system;
    }
  }

  private void closeSection() throws EncodeException {
    if (layer != null) {
      try {
        Ifs ifs = layer.system.build().placed(layer.placement);
        panel.layers.add(new LayerModel(layer.name, ifs, layer.style));
      } catch (IllegalArgumentException e) {
        throw TextLines.errorAt(layer.line, String.valueOf(e.getMessage()));
      }
    }
    layer = null;
    system = null;
    settings.clear();
  }

  private void readPanelSetting(String keyword, Statement in) {
    switch (keyword) {
      case "background" -> panel.background = ColourRamp.parse(in.rest());
      case "margin" -> panel.margin = in.number(0, 0.45);
      default -> {
        Box window = new Box(in.number(), in.number(), in.number(), in.number());
        require(window.width() > 0 && window.height() > 0, "a window is LEFT BOTTOM RIGHT TOP");
        panel.window = window;
      }
    }
  }

  private static void readLayerSetting(String keyword, Statement in, OpenLayer layer) {
    LayerStyle style = layer.style;
    switch (keyword) {
      case "place" -> {
        layer.placement = SystemDraft.steps(in);
        require(Math.abs(layer.placement.determinant()) > 1e-30, "place may not flatten a layer");
      }
      case "colour" -> style.colour(ColourRamp.parse(in.rest()));
      case "gradient" -> style.gradient(ColourRamp.parse(in.rest()));
      case "method" -> {
        String name = in.keyword();
        require(
            name.matches("set-foreground|pyramid|measure"),
            "the method is set-foreground, pyramid or measure");
        style.method(Method.parse(name));
      }
      case "density" -> {
        String name = in.keyword();
        require(name.matches("linear|log"), "the density is linear or log");
        style.logarithmic(name.equals("log"));
      }
      case "octaves" -> style.octaves(in.whole());
      case "antialias" -> style.antialias(in.whole());
      case "max-maps" -> style.maxMaps(in.whole());
      default -> style.digits(in.whole());
    }
  }

  private SystemDraft named(String name) {
    SystemDraft found = systems.get(name.toLowerCase(Locale.ROOT));
    if (found == null || found.equals(system)) {
      throw new IllegalArgumentException(
          "no system " + Quoting.quoted(name) + " comes before this one");
    }
    return found;
  }

  private void once(String keyword) {
    require(settings.add(keyword), keyword + " is given twice");
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }
}

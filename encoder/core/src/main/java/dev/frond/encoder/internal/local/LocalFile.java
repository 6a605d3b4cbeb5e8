package dev.frond.encoder.internal.local;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.geometry.Box;
import dev.frond.encoder.internal.local.LocalSystem.LocalMap;
import dev.frond.encoder.internal.scene.format.SceneText;
import dev.frond.encoder.internal.scene.format.Statement;
import dev.frond.encoder.internal.scene.format.SystemDraft;
import dev.frond.encoder.internal.text.Decimals;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.internal.text.TextLines;
import dev.frond.encoder.io.Size;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the text file that docs/local-ifs.md defines. */
public final class LocalFile {
  static final int MAX_SIDE = 8192;

  private static final int VERSION = 1;
  static final String FIRST_LINE = SceneText.LOCAL_SIGNATURE + " " + VERSION;

  /** How many times as wide as high a pixel may be, or the reverse. This bounds a pixel's image. */
  private static final int MAX_STRETCH = 16;

  /** The shortest side of a rectangle, whose area must not vanish in rounding. */
  private static final double MIN_LENGTH = 1e-15;

  /** A pure turn's factor may be rounded to just under 1. */
  private static final double MAX_FACTOR = 1 - 1e-9;

  private final List<LocalMap> maps = new ArrayList<>();
  private final List<Box> fills = new ArrayList<>();
  private @Nullable Size size;
  private @Nullable Box window;
  private boolean started;

  private LocalFile() {}

  /** Reads a file in any encoding that a scene file may have. */
  public static LocalSystem read(byte[] text) throws EncodeException {
    List<String> lines = TextLines.lines(text);
    LocalFile file = new LocalFile();
    for (int i = 0; i < lines.size(); i++) {
      Statement in = new Statement(lines.get(i));
      try {
        if (in.hasMore()) {
          file.read(in);
          in.end();
        }
      } catch (IllegalArgumentException e) {
        throw TextLines.errorAt(i + 1, String.valueOf(e.getMessage()));
      }
    }
    return file.system();
  }

  private LocalSystem system() throws EncodeException {
    if (!started) {
      throw new EncodeException("is empty");
    } else if (size == null) {
      throw new EncodeException("has no line such as: size 512 512");
    } else if (window == null) {
      throw new EncodeException("has no line such as: window 0 0 1 1");
    }
    return new LocalSystem(size, window, List.copyOf(maps), List.copyOf(fills));
  }

  private void read(Statement in) {
    String keyword = in.keyword();
    if (!started) {
      readSignature(keyword, in);
      return;
    }
    switch (keyword) {
      case "size" -> {
        require(size == null, "size is given twice");
        size = new Size(in.whole(), in.whole());
        require(Math.max(size.width(), size.height()) <= MAX_SIDE, "a side is at most " + MAX_SIDE);
        checkShapeOfPixels();
      }
      case "window" -> {
        require(window == null, "window is given twice");
        window = rectangle(in);
        checkShapeOfPixels();
      }
      case "map" -> maps.add(map(in));
      case "fill" -> fills.add(rectangle(in));
      default ->
          throw new IllegalArgumentException(
              "expected size, window, map or fill, not " + Quoting.quoted(keyword));
    }
  }

  private void readSignature(String keyword, Statement in) {
    require(!keyword.equals("frond-scene"), "this is a scene file; use frond ifs render");
    require(keyword.equals(SceneText.LOCAL_SIGNATURE), "a local IFS starts with: " + FIRST_LINE);
    int version = in.whole();
    require(version >= 1, "there is no local IFS version " + version);
    require(version <= VERSION, "local IFS version " + version + " needs a newer Frond");
    started = true;
  }

  private void checkShapeOfPixels() {
    if (size != null && window != null) {
      double stretch = window.width() / size.width() / (window.height() / size.height());
      require(
          Math.max(stretch, 1 / stretch) <= MAX_STRETCH,
          "the size stretches the window more than " + MAX_STRETCH + " times");
    }
  }

  private static LocalMap map(Statement in) {
    require(in.takes("from"), "a map starts with its domain: map from LEFT BOTTOM RIGHT TOP");
    Box domain = rectangle(in);
    LocalMap map;
    if (in.takes("to")) {
      map = LocalMap.between(domain, rectangle(in), orientation(in));
    } else {
      require(in.takes("by"), "after its domain, a map needs 'to' and a rectangle, or 'by'");
      map = new LocalMap(domain, SystemDraft.transform(in));
    }
    double factor = map.transform().factor();
    if (!(factor <= MAX_FACTOR)) {
      throw new IllegalArgumentException(
          "a map must contract, but this one's factor is " + Decimals.brief(factor));
    }
    return map;
  }

  private static Orientation orientation(Statement in) {
    boolean mirrored = in.takes("mirror");
    int degrees = in.takes("rotate") ? in.whole() : 0;
    require(degrees % 90 == 0, "a rectangle rotates by a multiple of 90; 'by' takes any angle");
    require(mirrored || !in.takes("mirror"), "mirror comes before rotate");
    return new Orientation(mirrored, Math.floorMod(degrees / 90, 4));
  }

  private static Box rectangle(Statement in) {
    Box box = new Box(in.number(), in.number(), in.number(), in.number());
    require(
        Math.min(box.width(), box.height()) >= MIN_LENGTH,
        "a rectangle is LEFT BOTTOM RIGHT TOP, with LEFT < RIGHT and BOTTOM < TOP");
    return box;
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }
}

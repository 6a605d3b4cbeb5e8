package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.internal.text.TextLines;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** The built-in scenes, which are scene files among the resources. */
public final class Presets {
  public static final List<String> NAMES =
      List.of(
          "fern",
          "sierpinski",
          "dragon",
          "koch",
          "tree",
          "seasons",
          "snowflake",
          "nautilus",
          "wave",
          "fiddlehead",
          "galaxy");

  private Presets() {}

  /** Returns the preset with this name, in any case, or refuses the argument. */
  public static SceneModel scene(String name) {
    String refusal =
        Quoting.quoted(name) + " is no preset; the presets are " + String.join(", ", NAMES);
    byte[] text = text(name).orElseThrow(() -> new IllegalArgumentException(refusal));
    try {
      return SceneFile.read(name.toLowerCase(Locale.ROOT), TextLines.lines(text));
    } catch (EncodeException e) {
      throw new IllegalStateException("the preset " + name + " is damaged", e);
    }
  }

  /** Returns the scene file of the preset with this name, in any case. */
  public static Optional<byte[]> text(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    if (!NAMES.contains(key)) {
      return Optional.empty();
    }
    try (InputStream in =
        Objects.requireNonNull(Presets.class.getResourceAsStream(key + ".scene"))) {
      return Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

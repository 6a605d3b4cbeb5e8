package dev.frond.encoder.scene;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.scene.format.SceneText;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The named scenes in a text.
 *
 * @deprecated use {@link SceneCatalogue}, and {@link Scene#preset} for the built-in scenes
 */
@Deprecated
public final class Source {
  /** The names of the built-in scenes. */
  public static final List<String> PRESETS = Scene.PRESETS;

  /** Reads a scene, and passes on what its user should know. */
  public interface Reader {
    /** Returns a new scene each time. */
    SceneSpec read(Consumer<String> warnings) throws EncodeException;
  }

  /** One scene of a source. Its faults come to light when it is read. */
  public record Entry(String name, boolean threeDimensional, Reader reader) {}

  private final SceneText text;
  private final List<Entry> entries;

  private Source(SceneText text) {
    this.text = text;
    entries = text.entries().stream().map(Source::entry).toList();
  }

  private static Entry entry(SceneText.Entry entry) {
    Reader reader = warnings -> new SceneSpec(entry.reader().read(warnings));
    return new Entry(entry.name(), entry.threeDimensional(), reader);
  }

  /** Finds the entries of a text, as {@link SceneCatalogue#of} does. */
  public static Source of(String name, byte[] text) throws EncodeException {
    return new Source(SceneText.of(name, text));
  }

  /** Returns the scene file of the preset with this name, in any case. */
  public static Optional<byte[]> preset(String name) {
    return Scene.presetText(name);
  }

  /** Returns the entries in the order of the text. */
  public List<Entry> entries() {
    return entries;
  }

  /** Reads the first entry with a name, in any case; for null, the first that is not 3-D. */
  public SceneSpec read(@Nullable String name, Consumer<String> warnings) throws EncodeException {
    return new SceneSpec(text.read(name, warnings));
  }
}

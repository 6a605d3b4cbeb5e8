package dev.frond.encoder.scene;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.scene.format.SceneText;
import java.util.List;
import java.util.function.Consumer;

/**
 * The named scenes in a text: the entries of a Fractint file, bare tables of maps, the flames of a
 * flam3 file, or the one scene of a scene file. An entry is read when it is asked for, so that a
 * fault in one spoils no other. Immutable.
 */
public final class SceneCatalogue {
  /** One scene of a text, not yet read. */
  public static final class Entry {
    private final SceneText.Entry entry;

    private Entry(SceneText.Entry entry) {
      this.entry = entry;
    }

    /** Returns its name in the text, or else that of the text. */
    public String name() {
      return entry.name();
    }

    /** Whether it is a Fractint system in three dimensions, which {@link #read} refuses. */
    public boolean isThreeDimensional() {
      return entry.threeDimensional();
    }

    /**
     * Reads the scene, and passes on a line for all that was ambiguous or left out.
     *
     * @throws EncodeException naming the line at fault
     */
    public Scene read(Consumer<String> warnings) throws EncodeException {
      return new Scene(entry.reader().read(warnings));
    }
  }

  private final SceneText text;

  private SceneCatalogue(SceneText text) {
    this.text = text;
  }

  /**
   * Finds the entries of a text, whose contents tell its format and its encoding.
   *
   * @param name what to call a scene that the text does not name
   * @throws EncodeException if it has no entry
   */
  public static SceneCatalogue of(String name, byte[] text) throws EncodeException {
    return new SceneCatalogue(SceneText.of(name, text));
  }

  /** Returns the entries in the order of the text. There is at least one. */
  public List<Entry> entries() {
    return text.entries().stream().map(Entry::new).toList();
  }

  /** Reads the first entry that is not three-dimensional, with a warning if there are others. */
  public Scene readFirst(Consumer<String> warnings) throws EncodeException {
    return new Scene(text.read(null, warnings));
  }

  /** Reads the first entry with this name, in any case. */
  public Scene read(String name, Consumer<String> warnings) throws EncodeException {
    return new Scene(text.read(name, warnings));
  }
}

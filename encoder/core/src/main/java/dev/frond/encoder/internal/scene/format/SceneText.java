package dev.frond.encoder.internal.scene.format;

import dev.frond.encoder.EncodeException;
import dev.frond.encoder.internal.scene.SceneModel;
import dev.frond.encoder.internal.text.Quoting;
import dev.frond.encoder.internal.text.TextLines;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The named scenes in a text of any format that Frond reads. */
public final class SceneText {
  /** The first word of a local IFS, whose lines of numbers could pass for a table. */
  public static final String LOCAL_SIGNATURE = "frond-lifs";

  private static final int MAX_NAMES_SHOWN = 12;

  /** Reads a scene, and passes on what its user should know. */
  public interface Reader {
    SceneModel read(Consumer<String> warnings) throws EncodeException;
  }

  /** One scene of a text. Its faults come to light when it is read. */
  public record Entry(String name, boolean threeDimensional, Reader reader) {}

  private final List<Entry> entries;

  private SceneText(List<Entry> entries) {
    this.entries = entries;
  }

  /**
   * Tells the formats apart by their contents.
   *
   * @param name what to call a scene that the text does not name
   */
  public static SceneText of(String name, byte[] text) throws EncodeException {
    List<String> lines = TextLines.lines(text);
    if (lines.stream().allMatch(String::isBlank)) {
      throw new EncodeException("is empty");
    } else if (isLocalIfs(lines)) {
      throw new EncodeException("is a local IFS; use frond ifs local render");
    }
    List<Entry> entries = entries(name, lines);
    if (entries.isEmpty()) {
      throw new EncodeException(
          "has no entry such as 'name { a b c d e f p }', no line of 6 or 7 numbers and no flame,"
              + " and does not start with 'frond-scene 1'");
    }
    return new SceneText(entries);
  }

  private static boolean isLocalIfs(List<String> lines) {
    return lines.stream()
        .map(Statement::new)
        .filter(Statement::hasMore)
        .limit(1)
        .anyMatch(first -> first.isAt(LOCAL_SIGNATURE));
  }

  private static List<Entry> entries(String name, List<String> lines) throws EncodeException {
    if (SceneFile.recognises(lines)) {
      return List.of(new Entry(name, false, warnings -> SceneFile.read(name, lines)));
    } else if (FlameFile.recognises(lines)) {
      return FlameFile.flames(lines).stream().map(flame -> flame(name, flame)).toList();
    }
    List<FractintFile.Entry> braced = FractintFile.entries(lines);
    if ((braced.isEmpty() || FractintFile.areFragments(braced)) && !SceneFile.resembles(lines)) {
      List<MapTable> tables = TableFinder.find(lines, 1);
      if (!tables.isEmpty()) {
        return IntStream.range(0, tables.size()).mapToObj(i -> table(name, tables, i)).toList();
      }
    }
    return braced.stream().map(SceneText::fractint).toList();
  }

  private static Entry flame(String fallback, FlameFile.Element flame) {
    String name = flame.text("name").isEmpty() ? fallback : Quoting.printable(flame.text("name"));
    return new Entry(name, false, warnings -> LinearFlame.read(flame, name, warnings));
  }

  /** Several tables go by their titles, or else by their numbers. */
  private static Entry table(String textName, List<MapTable> tables, int index) {
    MapTable table = tables.get(index);
    String name =
        tables.size() == 1 ? textName : table.title().orElse(textName + "-" + (index + 1));
    return new Entry(name, false, warnings -> SceneModel.of(name, table.read(name, warnings)));
  }

  private static Entry fractint(FractintFile.Entry entry) {
    return new Entry(
        entry.name,
        entry.isThreeDimensional(),
        warnings -> SceneModel.of(entry.name, entry.read(warnings)));
  }

  /** Returns the entries in the order of the text. */
  public List<Entry> entries() {
    return entries;
  }

  /** Reads the first entry with a name, in any case; for null, the first that is not 3-D. */
  public SceneModel read(@Nullable String name, Consumer<String> warnings) throws EncodeException {
    if (name == null) {
      Entry first =
          entries.stream()
              .filter(entry -> !entry.threeDimensional())
              .findFirst()
              .orElse(entries.get(0));
      if (entries.size() > 1) {
        warnings.accept(
            "using "
                + Quoting.quoted(first.name())
                + " of "
                + entries.size()
                + " entries; --name picks another");
      }
      return first.reader().read(warnings);
    }
    List<Entry> named =
        entries.stream().filter(entry -> entry.name().equalsIgnoreCase(name.strip())).toList();
    if (named.isEmpty()) {
      throw new EncodeException(
          "has no entry "
              + Quoting.quoted(name)
              + ", only "
              + entries.stream()
                  .limit(MAX_NAMES_SHOWN)
                  .map(Entry::name)
                  .collect(Collectors.joining(", "))
              + (entries.size() > MAX_NAMES_SHOWN ? " and more" : ""));
    } else if (named.size() > 1) {
      warnings.accept("using the first of " + named.size() + " entries " + Quoting.quoted(name));
    }
    return named.get(0).reader().read(warnings);
  }
}

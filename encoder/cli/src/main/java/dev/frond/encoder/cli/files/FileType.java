package dev.frond.encoder.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What a file holds, judged by its first bytes: each type that a command writes, and the rest. */
public enum FileType {
  FROND("Frond data"),
  PNG("a PNG picture"),
  PNM("a PNM picture"),
  OTHER_BINARY("data of another type"),
  SCENE("a scene file"),
  LOCAL_IFS("a local IFS"),
  IFS("an .ifs file"),
  TABLE("a table of numbers"),
  OTHER_TEXT("other text");

  private static final int JUDGED_BYTES = 8192;

  private static final Pattern PNM_HEADER = Pattern.compile("P[1-7]\\s+(#|\\d|WIDTH|HEIGHT)");
  private static final Pattern CONTROL_CODE = Pattern.compile("[\\x00-\\x08]");
  private static final Pattern SCENE_HEADER = Pattern.compile("(?im)^\\W*frond-scene\\s+\\d");
  private static final Pattern LOCAL_HEADER = Pattern.compile("(?im)^\\W*frond-lifs\\s+\\d");
  private static final Pattern IFS_ENTRY =
      Pattern.compile("\\{(\\s++|;.*+)*+([-+]?[\\d.]++[\\s,]++){5}");
  private static final Pattern ROW_WITH_A_NUMBER =
      Pattern.compile("(^|[,;\\t]) *\"?[-+]?\\.?\\d[\\d.]*([eE][-+]?\\d+)?\"? *([,;\\t]|$)");

  private final String words;

  FileType(String words) {
    this.words = words;
  }

  static FileType of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(JUDGED_BYTES);
      return of(start, 0, start.length);
    }
  }

  static FileType of(byte[] bytes, int offset, int length) {
    String start =
        new String(bytes, offset, Math.min(length, JUDGED_BYTES), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\371F")) {
      return FROND;
    } else if (start.startsWith("\211PNG")) {
      return PNG;
    } else if (PNM_HEADER.matcher(start).lookingAt()) {
      return PNM;
    } else if (CONTROL_CODE.matcher(start).find()) {
      return OTHER_BINARY;
    } else if (SCENE_HEADER.matcher(start).find()) {
      return SCENE;
    } else if (LOCAL_HEADER.matcher(start).find()) {
      return LOCAL_IFS;
    } else if (IFS_ENTRY.matcher(start).find()) {
      return IFS;
    }
    return isTable(start) ? TABLE : OTHER_TEXT;
  }

  boolean isBinary() {
    return this == FROND || this == PNG || this == PNM || this == OTHER_BINARY;
  }

  /** Returns what messages call such contents. */
  String words() {
    return words;
  }

  /** Half of the lines are enough: the others may be a header, comments or gaps. */
  private static boolean isTable(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    long rows = lines.stream().filter(ROW_WITH_A_NUMBER.asPredicate()).count();
    return rows > 0 && 2 * rows >= lines.size();
  }
}

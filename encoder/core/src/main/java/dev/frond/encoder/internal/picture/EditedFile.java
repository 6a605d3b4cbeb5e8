package dev.frond.encoder.internal.picture;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A file with some stretches replaced. The file itself is neither copied nor changed. */
final class EditedFile {
  private record Edit(int length, ByteBuffer replacement) {}

  private final ByteBuffer file;
  private final SortedMap<Integer, Edit> editsByOffset = new TreeMap<>();

  EditedFile(ByteBuffer file) {
    this.file = file;
  }

  void remove(int at, int length) {
    editsByOffset.put(at, new Edit(length, ByteBuffer.allocate(0)));
  }

  void overwrite(int at, byte... bytes) {
    editsByOffset.put(at, new Edit(bytes.length, ByteBuffer.wrap(bytes)));
  }

  /**
   * Returns the file with other bytes in place of all from an offset on, which follows every edit.
   */
  EditedFile endingWith(int at, byte... bytes) {
    EditedFile ended = new EditedFile(file);
    ended.editsByOffset.putAll(editsByOffset);
    ended.editsByOffset.put(at, new Edit(file.limit() - at, ByteBuffer.wrap(bytes)));
    return ended;
  }

  SplicedImageStream stream() {
    List<ByteBuffer> parts = new ArrayList<>();
    int done = 0;
    for (Map.Entry<Integer, Edit> edit : editsByOffset.entrySet()) {
      parts.add(file.slice(done, edit.getKey() - done));
      parts.add(edit.getValue().replacement());
      done = edit.getKey() + edit.getValue().length();
    }
    parts.add(Bytes.after(file, done));
    return new SplicedImageStream(parts);
  }
}

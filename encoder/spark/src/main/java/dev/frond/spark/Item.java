package dev.frond.spark;

import dev.frond.encoder.rules.Exclusions;
import dev.frond.encoder.rules.FileTimes;
import dev.frond.encoder.rules.Skip;
import java.io.Serializable;
import java.time.Instant;
import java.util.Optional;

/**
 * Something in a folder.
 *
 * @param flaw why it is unreadable, or else ""
 */
record Item(Name name, Type type, long bytes, FileTimes times, String flaw)
    implements Serializable {
  enum Type {
    FILE,
    FOLDER,
    LINK_TO_FOLDER,
    DEVICE_OR_PIPE,
    UNREADABLE
  }

  static Item unreadable(Name name, String flaw) {
    return new Item(name, Type.UNREADABLE, 0, FileTimes.of(Instant.EPOCH), flaw);
  }

  /** Returns why it is passed over, if its name is the reason. */
  Optional<Skip> skip(Exclusions exclusions) {
    return exclusions.skip(name.toString(), type == Type.FOLDER || type == Type.LINK_TO_FOLDER);
  }
}

package dev.frond.encoder.internal;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.View;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import java.util.Locale;

/** Holds a file whose workspace the encoder cannot steer to the limit that was asked for. */
public final class WorkspaceLimit {
  private WorkspaceLimit() {}

  /** Returns a file that was just encoded, or fails with what it would take. */
  public static byte[] check(byte[] bytes, EncodeOptions options) throws EncodeException {
    if (options.workspace().isEmpty()) {
      return bytes;
    }
    try {
      FrondFile file = Frond.open(bytes);
      long needed = file.plan(View.of(file.width(), file.height())).workspaceBytes();
      if (needed > options.workspace().getAsLong()) {
        throw exceeded(options.workspace().getAsLong(), file.kind(), needed);
      }
      return bytes;
    } catch (FrondException e) {
      throw new IllegalStateException("cannot plan a file just encoded: " + e.getMessage(), e);
    }
  }

  /** Returns the failure for a kind that needs more than the limit. */
  public static EncodeException exceeded(long limit, Kind kind, long least) {
    return new EncodeException(
        String.format(
            Locale.ROOT,
            "cannot decode in %d bytes of workspace; the least for a %s is %d",
            limit,
            kind.name().toLowerCase(Locale.ROOT),
            least));
  }
}

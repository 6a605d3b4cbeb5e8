package dev.frond.examples;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.RowSink;
import dev.frond.decoder.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Shows a picture from a slow link, sharper each time that more of it has come. */
public final class Sharpening {
  private Sharpening() {}

  /** Draws into a box until the picture is whole. Returns false if the link ends before that. */
  public static boolean show(InputStream link, int width, int height, RowSink screen)
      throws IOException {
    ByteArrayOutputStream arrived = new ByteArrayOutputStream();
    Workspace workspace = new Workspace();
    // One read takes all that came during the last drawing, so the drawing never falls behind.
    byte[] chunk = new byte[1 << 16];
    for (int count; (count = link.read(chunk)) >= 0; ) {
      arrived.write(chunk, 0, count);
      try {
        FrondFile file = Frond.open(arrived.toByteArray());
        Plan plan = file.plan(file.fit(width, height).partial(), Limits.UNTRUSTED);
        plan.decode(workspace, screen);
        if (plan.isComplete()) {
          return true;
        }
      } catch (FrondException e) {
        // Until the header is whole there is nothing to show.
        if (e.reason() != FrondException.Reason.TRUNCATED) {
          throw e;
        }
      }
    }
    return false;
  }
}

package dev.frond.samples.web;

import dev.frond.decoder.Kinds;
import org.teavm.jso.JSExport;

/** The entry point of the decoder for photos and graphics, which is all that most pages load. */
public final class Pictures {
  private Pictures() {}

  /** Fills an empty reply with the task's result, or with why the file does not decode. */
  @JSExport
  public static void answer(Request request, Reply reply) {
    Bridge.answer(request, Kinds.NONE.withPyramid().withGraphic(), reply);
  }
}

package dev.frond.samples.web;

import dev.frond.decoder.Kinds;
import org.teavm.jso.JSExport;

/** The entry point of the decoder for collages, scenes and signals. */
public final class Fractals {
  private Fractals() {}

  /** Fills an empty reply with the task's result, or with why the file does not decode. */
  @JSExport
  public static void answer(Request request, Reply reply) {
    Bridge.answer(request, Kinds.NONE.withCollage().withScene().withSignal(), reply);
  }
}

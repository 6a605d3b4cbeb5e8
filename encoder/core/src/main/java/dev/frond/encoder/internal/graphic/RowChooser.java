package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.internal.graphic.Chooser;

/** A {@link Chooser} that follows a pass down its picture. */
interface RowChooser extends Chooser {
  /** Answers for this row from now on. Rows come in order. */
  void moveTo(int y);
}

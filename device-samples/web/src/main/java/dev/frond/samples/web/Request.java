package dev.frond.samples.web;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.typedarrays.Int8Array;

/** A message to the worker. Its twin is in {@code messages.d.ts}. */
public interface Request extends JSObject {
  /** Returns {@code header}, {@code plan} or {@code decode}. A header needs only the bytes. */
  @JSProperty
  String getTask();

  /** Returns the parts of the file that the request brings, in ascending order. */
  @JSProperty
  JSArrayReader<Range> getRanges();

  /** Returns the bytes of those parts, one after another. */
  @JSProperty
  Int8Array getBytes();

  @JSProperty
  int getWidth();

  @JSProperty
  int getHeight();

  @JSProperty
  Crop getCrop();

  @JSProperty
  boolean isPartial();

  /** A rectangle in the file's own pixels. */
  interface Crop extends JSObject {
    @JSProperty
    int getX();

    @JSProperty
    int getY();

    @JSProperty
    int getWidth();

    @JSProperty
    int getHeight();
  }
}

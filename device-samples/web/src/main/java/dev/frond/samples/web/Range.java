package dev.frond.samples.web;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A file's bytes from a start up to, but without, an end. */
public interface Range extends JSObject {
  @JSProperty
  int getStart();

  @JSProperty
  void setStart(int start);

  @JSProperty
  int getEnd();

  @JSProperty
  void setEnd(int end);
}

package dev.frond.samples.web;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** A message from the worker. {@code messages.d.ts} says which fields each task sets. */
public interface Reply extends JSObject {
  @JSProperty
  void setKind(String kind);

  @JSProperty("isPicture")
  void setPicture(boolean picture);

  @JSProperty
  void setFormatVersion(int formatVersion);

  @JSProperty
  void setWidth(int width);

  @JSProperty
  void setHeight(int height);

  @JSProperty
  void setSizeBytes(int sizeBytes);

  @JSProperty
  void setPlanned(boolean planned);

  @JSProperty
  void setRanges(JSArray<Range> ranges);

  @JSProperty
  void setRgba(Int8Array rgba);

  @JSProperty
  void setReason(String reason);

  @JSProperty
  void setMessage(String message);
}

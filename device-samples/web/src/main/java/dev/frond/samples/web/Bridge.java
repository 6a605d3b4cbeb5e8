package dev.frond.samples.web;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kinds;
import dev.frond.decoder.Limits;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.Workspace;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.typedarrays.Int8Array;

/** Answers a worker's requests. It keeps nothing between them, so a worker can stop at any time. */
final class Bridge {
  private static final int RGBA_BYTES = 4;

  private Bridge() {}

  static void answer(Request request, Kinds kinds, Reply reply) {
    try {
      FrondFile file = Frond.open(new RequestBytes(request), kinds);
      switch (request.getTask()) {
        case "header" -> describe(file, reply);
        case "plan" -> listRanges(file, request, reply);
        default -> decode(plan(file, request), reply);
      }
    } catch (FrondException e) {
      reply.setReason(e.reason().name());
      reply.setMessage(String.valueOf(e.getMessage()));
    }
  }

  private static void describe(FrondFile file, Reply reply) {
    reply.setKind(file.kind().name());
    reply.setPicture(file.kind().isPicture());
    reply.setFormatVersion(file.formatVersion());
    reply.setWidth(file.width());
    reply.setHeight(file.height());
    reply.setSizeBytes(file.sizeBytes());
  }

  private static void listRanges(FrondFile file, Request request, Reply reply)
      throws FrondException {
    try {
      reply.setRanges(rangesOf(plan(file, request).byteRanges()));
      reply.setPlanned(true);
    } catch (FrondException e) {
      if (e.reason() != FrondException.Reason.TRUNCATED) {
        throw e;
      }
      reply.setRanges(rangesOf(0, file.bytesToPlan()));
      reply.setPlanned(false);
    }
  }

  private static JSArray<Range> rangesOf(int... startsAndEnds) {
    JSArray<Range> ranges = new JSArray<>();
    for (int i = 0; i < startsAndEnds.length; i += 2) {
      Range range = JSObjects.create();
      range.setStart(startsAndEnds[i]);
      range.setEnd(startsAndEnds[i + 1]);
      ranges.push(range);
    }
    return ranges;
  }

  private static Plan plan(FrondFile file, Request request) throws FrondException {
    Request.Crop crop = request.getCrop();
    View view =
        View.of(request.getWidth(), request.getHeight())
            .crop(crop.getX(), crop.getY(), crop.getWidth(), crop.getHeight());
    return file.planLargest(request.isPartial() ? view.partial() : view, Limits.UNTRUSTED, null);
  }

  /** Copies row by row, so that the whole picture exists only on JavaScript's side. */
  private static void decode(Plan plan, Reply reply) throws FrondException {
    byte[] row = new byte[RGBA_BYTES * plan.width()];
    Int8Array rgba = new Int8Array(row.length * plan.height());
    plan.decode(
        new Workspace(),
        (y, argb) -> {
          toRgba(argb, row);
          rgba.set(Int8Array.copyFromJavaArray(row), y * row.length);
          return true;
        });
    reply.setWidth(plan.width());
    reply.setHeight(plan.height());
    reply.setRgba(rgba);
  }

  private static void toRgba(int[] argb, byte[] rgba) {
    for (int x = 0, i = 0; i < rgba.length; x++, i += RGBA_BYTES) {
      int pixel = argb[x];
      rgba[i] = (byte) (pixel >> 16);
      rgba[i + 1] = (byte) (pixel >> 8);
      rgba[i + 2] = (byte) pixel;
      rgba[i + 3] = (byte) (pixel >> 24);
    }
  }
}

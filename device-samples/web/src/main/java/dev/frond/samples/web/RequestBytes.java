package dev.frond.samples.web;

import dev.frond.decoder.ByteSource;
import org.teavm.jso.core.JSArrayReader;

/** The parts of a file that a request brings. Where it brings none, the file seems to end. */
final class RequestBytes implements ByteSource {
  private final byte[] bytes;
  private final int[] starts;
  private final int[] ends;

  RequestBytes(Request request) {
    bytes = request.getBytes().copyToJavaArray();
    JSArrayReader<Range> ranges = request.getRanges();
    starts = new int[ranges.getLength()];
    ends = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = ranges.get(i).getStart();
      ends[i] = ranges.get(i).getEnd();
    }
  }

  @Override
  public int read(long position, byte[] into, int offset, int length) {
    int before = 0;
    for (int i = 0; i < starts.length; i++) {
      if (position >= starts[i] && position < ends[i]) {
        int count = Math.min(length, ends[i] - (int) position);
        System.arraycopy(bytes, before + (int) position - starts[i], into, offset, count);
        return count;
      }
      before += ends[i] - starts[i];
    }
    return -1;
  }
}

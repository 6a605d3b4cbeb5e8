package dev.frond.spark;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk under the scheme {@code store:}, where a test can make things fail. */
public final class Store extends RawLocalFileSystem {
  /** The next rename to each of these names kills its task. */
  static final Set<String> FATAL_ONCE = Collections.synchronizedSet(new HashSet<>());

  /** The next reading of each of these names fails, as it may over a network. */
  static final Set<String> UNREADABLE_ONCE = Collections.synchronizedSet(new HashSet<>());

  static final AtomicInteger OPENED = new AtomicInteger();
  static final AtomicInteger CLOSED = new AtomicInteger();

  public Store() {
    OPENED.incrementAndGet();
  }

  @Override
  public void close() {
    CLOSED.incrementAndGet();
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    if (UNREADABLE_ONCE.remove(file.getName())) {
      throw new SocketTimeoutException("read timed out");
    }
    return super.open(file, bufferSize);
  }

  @Override
  public URI getUri() {
    return URI.create("store:///");
  }

  @Override
  public String getScheme() {
    return "store";
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (FATAL_ONCE.remove(to.getName())) {
      throw new AssertionError("the task dies");
    }
    return super.rename(from, to);
  }

  /** Spares a process for each file. */
  @Override
  public void setPermission(Path file, FsPermission permission) {}
}

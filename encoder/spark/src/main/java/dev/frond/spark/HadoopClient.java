package dev.frond.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.io.IOUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * The client of a file system. With Hadoop's cache off, each request for one opens another, so the
 * driver and each task keep their own here, and close it when they end.
 */
final class HadoopClient implements Serializable {
  private static final long serialVersionUID = 1L;

  private final URI location;
  private final Broadcast<SerializableConfiguration> settings;
  private transient @Nullable FileSystem own;

  HadoopClient(URI location, Broadcast<SerializableConfiguration> settings) {
    this.location = location;
    this.settings = settings;
  }

  synchronized FileSystem get() throws IOException {
    if (own != null) {
      return own;
    }
    Configuration configuration = settings.value().value();
    FileSystem system = FileSystem.get(location, configuration);
    if (configuration.getBoolean("fs." + location.getScheme() + ".impl.disable.cache", false)) {
      own = system;
      TaskContext task = TaskContext.get();
      if (task != null) {
        task.addTaskCompletionListener((TaskCompletionListener) ended -> close());
      }
    }
    return system;
  }

  /**
   * Leaves a client from the cache open, since others share it. Every write has been closed by now.
   */
  synchronized void close() {
    IOUtils.closeStream(own);
    own = null;
  }
}

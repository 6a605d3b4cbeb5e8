package dev.frond.spark;

import dev.frond.encoder.rules.FolderRules;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;

/** A folder and all below it, as the driver and every executor reach it. */
interface Storage extends Serializable, AutoCloseable {
  /** Where drafts are written, so that one sweep removes those of a killed executor. */
  Name WORK = RunFolder.NAME.child("work");

  /** Writes a file's contents. It need not close the stream. */
  interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Opens a path or a URL as Hadoop understands it. */
  static Storage at(String location, JavaSparkContext spark) throws IOException {
    Configuration settings = spark.hadoopConfiguration();
    Path typed = new Path(location);
    URI system =
        typed.toUri().getScheme() == null ? FileSystem.getDefaultUri(settings) : typed.toUri();
    if ("file".equals(system.getScheme())) {
      return LocalStorage.at(FileSystem.getLocal(settings).makeQualified(typed).toUri().getPath());
    }
    return HadoopStorage.at(
        typed, new HadoopClient(system, spark.broadcast(new SerializableConfiguration(settings))));
  }

  /** Ends the driver's use of it. A task's ends with the task. */
  @Override
  default void close() {}

  /** Returns what Hadoop and messages call a file. */
  String location(Name name);

  Optional<Item> find(Name name) throws IOException;

  /** Lists a folder lazily, since one may hold millions of files. Read it to its end. */
  Iterator<Item> list(Name folder) throws IOException;

  /** Returns a local file that has at least the first {@code bytes} of this one. */
  LocalFile fetch(Name file, long bytes) throws IOException;

  /** Returns a local file with the same contents. */
  default LocalFile fetch(Name file) throws IOException {
    return fetch(file, Long.MAX_VALUE);
  }

  /**
   * Writes a file whole or not at all, and creates its folder. The {@link #WORK} folder must exist.
   *
   * @return false if a file has this name and is not to be replaced
   */
  boolean write(Name file, boolean replace, Contents contents) throws IOException;

  void createFolder(Name folder) throws IOException;

  /** Removes a file, or a folder with all that it holds, if it is there. */
  void delete(Name name) throws IOException;

  default byte[] read(Name file) throws IOException {
    try (LocalFile local = fetch(file)) {
      return Files.readAllBytes(local.path());
    }
  }

  /** Returns the names in a folder of modest size, in order, and none if it is missing. */
  default List<Name> visibleNames(Name folder) throws IOException {
    List<Name> names = new ArrayList<>();
    if (find(folder).isPresent()) {
      list(folder).forEachRemaining(item -> names.add(item.name()));
    }
    // Hadoop and Spark pass over these, such as _SUCCESS and checksums.
    names.removeIf(name -> name.last().startsWith("_") || FolderRules.isHidden(name.last()));
    Collections.sort(names);
    return names;
  }

  static Name newDraft() {
    return WORK.child(UUID.randomUUID() + ".tmp");
  }
}

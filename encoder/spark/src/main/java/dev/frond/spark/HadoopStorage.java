package dev.frond.spark;

import dev.frond.encoder.rules.FileTimes;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Iterator;
import java.util.Optional;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Options.Rename;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;

/** A folder on HDFS, an object store, or any other file system that Hadoop has a client for. */
record HadoopStorage(URI root, HadoopClient client) implements Storage {
  static HadoopStorage at(Path folder, HadoopClient client) throws IOException {
    return new HadoopStorage(Retries.of(client::get).makeQualified(folder).toUri(), client);
  }

  @Override
  public String location(Name name) {
    return path(name).toString();
  }

  @Override
  public Optional<Item> find(Name name) throws IOException {
    try {
      return Optional.of(item(name, Retries.of(() -> client.get().getFileStatus(path(name)))));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  @Override
  public Iterator<Item> list(Name folder) throws IOException {
    RemoteIterator<FileStatus> pages =
        Retries.of(() -> client.get().listStatusIterator(path(folder)));
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return Failures.unchecked(pages::hasNext);
      }

      @Override
      public Item next() {
        FileStatus status = Failures.unchecked(pages::next);
        return item(folder.child(status.getPath().getName()), status);
      }
    };
  }

  @Override
  public LocalFile fetch(Name file, long bytes) throws IOException {
    return Retries.of(() -> copy(file, bytes));
  }

  /** A copy on disk takes no room in the heap, however large it is. */
  private LocalFile copy(Name file, long bytes) throws IOException {
    LocalFile copy = LocalFile.createTemporary();
    try (InputStream in = client.get().open(path(file));
        OutputStream out = Files.newOutputStream(copy.path())) {
      if (bytes < Integer.MAX_VALUE) {
        out.write(in.readNBytes((int) bytes));
      } else {
        in.transferTo(out);
      }
      return copy;
    } catch (IOException | RuntimeException e) {
      copy.close();
      throw e;
    }
  }

  @Override
  public boolean write(Name file, boolean replace, Contents contents) throws IOException {
    return Retries.of(() -> writeOnce(file, replace, contents));
  }

  private boolean writeOnce(Name file, boolean replace, Contents contents) throws IOException {
    FileSystem system = client.get();
    Path draft = path(Storage.newDraft());
    try (OutputStream out = system.create(draft)) {
      contents.writeTo(out);
    }
    system.mkdirs(path(file).getParent());
    try {
      FileUtil.rename(system, draft, path(file), replace ? Rename.OVERWRITE : Rename.NONE);
      return true;
    } catch (FileAlreadyExistsException e) {
      system.delete(draft, false);
      return false;
    }
  }

  @Override
  public void createFolder(Name folder) throws IOException {
    if (!Retries.of(() -> client.get().mkdirs(path(folder)))) {
      throw new IOException("cannot create " + location(folder));
    }
  }

  @Override
  public void delete(Name name) throws IOException {
    if (!Retries.of(() -> client.get().delete(path(name), true)) && find(name).isPresent()) {
      throw new IOException("cannot remove " + location(name));
    }
  }

  @Override
  public void close() {
    client.close();
  }

  /** Put together from parts, since Hadoop would take a colon in a name for the end of a scheme. */
  private Path path(Name name) {
    return new Path(root.getScheme(), root.getAuthority(), root.getPath() + "/" + name);
  }

  private static Item item(Name name, FileStatus status) {
    FileTimes times = FileTimes.of(Instant.ofEpochMilli(status.getModificationTime()));
    return status.isDirectory()
        ? new Item(name, Item.Type.FOLDER, 0, times, "")
        : new Item(name, Item.Type.FILE, status.getLen(), times, "");
  }
}

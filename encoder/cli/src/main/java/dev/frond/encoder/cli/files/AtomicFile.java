package dev.frond.encoder.cli.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that appears whole or not at all. It is written under another name and then renamed;
 * closing it before that, or stopping the JVM, removes the draft.
 */
final class AtomicFile implements Closeable {
  /** Also the lock that keeps a draft from being created while the JVM stops. */
  private static final Set<Path> DRAFTS = new HashSet<>();

  private static boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::removeDrafts));
  }

  private final Path target;
  private final Path draft;
  private final OutputStream stream;

  AtomicFile(Path target) throws IOException {
    this.target = target;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    draft = target.resolveSibling(".frond-" + unique + ".tmp");
    synchronized (DRAFTS) {
      if (stopping) {
        throw new IOException("interrupted");
      }
      stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
      DRAFTS.add(draft);
    }
  }

  OutputStream stream() {
    return stream;
  }

  /** Gives the file its name. One that it replaces passes on its permissions. */
  void commit(boolean replace) throws IOException {
    stream.close();
    if (!replace) {
      Files.move(draft, target);
      return;
    }
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      Files.deleteIfExists(draft);
      synchronized (DRAFTS) {
        DRAFTS.remove(draft);
      }
    }
  }

  private static void removeDrafts() {
    synchronized (DRAFTS) {
      stopping = true;
      DRAFTS.forEach(draft -> draft.toFile().delete());
    }
  }
}

package dev.frond.encoder.cli.files;

import dev.frond.encoder.cli.console.FileFailure;
import dev.frond.encoder.cli.console.Messages;
import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.io.ExternalDecoders;
import dev.frond.encoder.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/** A file to read, or standard input for {@code -}. A parameter of this type needs no converter. */
public final class InputFile {
  /** Work on an input, which may fail. */
  public interface Work<T> {
    T run() throws IOException;
  }

  private final Path path;
  private final List<String> warnings = new ArrayList<>();

  public InputFile(Path path) {
    this.path = path;
  }

  /** Returns the path as the user typed it. */
  public Path path() {
    return path;
  }

  public boolean isPipe() {
    return path.toString().equals("-");
  }

  /** Returns what messages call it. */
  public String name() {
    return isPipe() ? "standard input" : path.toString();
  }

  public boolean isFolder() {
    return !isPipe() && Files.isDirectory(path);
  }

  /** Returns this input if it is there, so that its absence is the first thing reported. */
  public InputFile checked() throws FileFailure {
    if (!FileNames.isText(path) && Files.notExists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileFailure(
          name(), "its name is not UTF-8 and matches no file, or several; give its folder instead");
    }
    if (!isPipe()
        && blame(() -> Files.readAttributes(path, BasicFileAttributes.class)).isDirectory()) {
      throw new FileFailure(name(), "is a folder");
    }
    return this;
  }

  public byte[] bytes() throws FileFailure {
    checked();
    return blame(() -> isPipe() ? System.in.readAllBytes() : Files.readAllBytes(path));
  }

  /** Opens it as a picture whose warnings are printed under its name. */
  public PictureFile openPicture() throws FileFailure {
    checked();
    return blame(
        () ->
            isPipe()
                ? PictureFile.open(bytes(), ExternalDecoders.onPath(), this::warn)
                : PictureFile.open(path, ExternalDecoders.onPath(), this::warn));
  }

  /** Runs work on this input, so that whatever goes wrong is reported under its name. */
  public <T> T blame(Work<T> work) throws FileFailure {
    try {
      return work.run();
    } catch (UsageException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw FileFailure.of(name(), e);
    }
  }

  /** Prints a warning, once even if the file is read again. */
  public synchronized void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
      Messages.warn(name() + ": " + warning);
    }
  }

  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}

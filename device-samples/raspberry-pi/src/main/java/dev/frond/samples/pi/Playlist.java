package dev.frond.samples.pi;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The order of the files in each round. Folders are listed anew each time. */
final class Playlist {
  private final List<Path> inputs;
  private final boolean shuffle;
  private final Problems problems;
  private @Nullable Path last;

  Playlist(Options options, Problems problems) {
    inputs = new ArrayList<>(options.inputs);
    shuffle = options.shuffle;
    this.problems = problems;
  }

  /** Whether no later round can have anything to show. */
  boolean isSpent() {
    return inputs.isEmpty();
  }

  List<Path> nextRound() {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      if (!input.equals(Options.STANDARD_INPUT) && Files.isDirectory(input)) {
        files.addAll(slidesIn(input));
      } else {
        files.add(input);
      }
    }
    inputs.removeIf(Options.STANDARD_INPUT::equals);
    if (shuffle && !files.isEmpty()) {
      Collections.shuffle(files);
      if (files.get(0).equals(last)) {
        Collections.reverse(files);
      }
      last = files.get(files.size() - 1);
    }
    return files;
  }

  private List<Path> slidesIn(Path folder) {
    Search search = new Search(folder);
    try {
      Files.walkFileTree(
          folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
      if (search.slides.isEmpty()) {
        problems.skip(folder, "no .frond files here; make some with 'frond encode'");
      }
    } catch (IOException e) {
      problems.skip(folder, Reasons.of(e));
    }
    Collections.sort(search.slides);
    return search.slides;
  }

  /** Leaves out what is hidden, such as the "._a.frond" and ".Trashes" of macOS on a USB stick. */
  private final class Search extends SimpleFileVisitor<Path> {
    private final Path top;
    private final List<Path> slides = new ArrayList<>();

    Search(Path top) {
      this.top = top;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      boolean named = file.toString().toLowerCase(Locale.ROOT).endsWith(".frond");
      if (named && !isHidden(file) && attributes.isRegularFile()) {
        slides.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    /** A closed subfolder such as lost+found, or a link to a parent, does not spoil the rest. */
    @Override
    public FileVisitResult visitFileFailed(Path path, IOException failure) throws IOException {
      if (path.equals(top)) {
        throw failure;
      } else if (!isHidden(path)) {
        problems.warn(path, Reasons.of(failure));
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
      return !path.equals(top) && String.valueOf(path.getFileName()).startsWith(".");
    }
  }
}

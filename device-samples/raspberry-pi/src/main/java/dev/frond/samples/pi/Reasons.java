package dev.frond.samples.pi;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;

/** Words for failures. The file system's own exceptions often give nothing but the path. */
final class Reasons {
  private Reasons() {}

  static String of(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileSystemLoopException) {
      return "a link to a folder that it is in";
    } else if (failure instanceof FileSystemException) {
      return String.valueOf(((FileSystemException) failure).getReason());
    }
    return String.valueOf(failure.getMessage());
  }
}

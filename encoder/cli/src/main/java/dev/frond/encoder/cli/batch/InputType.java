package dev.frond.encoder.cli.batch;

import dev.frond.encoder.cli.files.FileNames;
import dev.frond.encoder.io.PictureFile;
import dev.frond.encoder.rules.FolderRules;
import java.io.IOException;
import java.nio.file.Path;

/** The files that a command takes from a folder. */
public enum InputType {
  PICTURE("pictures"),
  FROND(".frond files");

  private final String plural;

  InputType(String plural) {
    this.plural = plural;
  }

  String plural() {
    return plural;
  }

  boolean includes(Path file) {
    if (this == FROND) {
      return FileNames.extension(file).equalsIgnoreCase("frond");
    }
    try {
      return FolderRules.hasPictureExtension(FileNames.name(file))
          || PictureFile.looksLikePicture(file);
    } catch (IOException e) {
      return true; // Its job will fail in the same way, and say why.
    }
  }
}

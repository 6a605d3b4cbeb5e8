package dev.frond.encoder.rules;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Which files of a folder are taken, and what their outputs are called. An output folder repeats
 * the subfolders of its input. These are pure functions of names, so they hold on any file system;
 * a name has no folder part, and may be percent-encoded.
 */
public final class FolderRules {
  /** The warning for a link to a folder, which is skipped. */
  public static final String LINK_TO_FOLDER =
      "a link to a folder could form a loop, so it is followed only if you name it";

  private static final Set<String> PICTURE_EXTENSIONS =
      Set.of(
          "png", "jpg", "jpeg", "jfif", "webp", "tif", "tiff", "bmp", "wbmp", "gif", "pbm", "pgm",
          "ppm", "pnm", "pam", "heic", "heif", "avif", "jxl");

  private static final Set<String> RAW_EXTENSIONS =
      Set.of(
          "dng", "cr2", "cr3", "nef", "nrw", "arw", "sr2", "srf", "orf", "rw2", "raf", "pef", "srw",
          "3fr", "iiq", "erf", "dcr", "kdc");

  /** Thumbnails, snapshots and bins, of Synology, QNAP, Windows, macOS, fsck and Hadoop. */
  private static final Set<String> SYSTEM_FOLDERS =
      Set.of(
          "@eadir",
          "#recycle",
          "#snapshot",
          "@recycle",
          "@recently-snapshot",
          "$recycle.bin",
          "recycler",
          "system volume information",
          "__macosx",
          "lost+found",
          "_temporary");

  /** What Hadoop, browsers and copying tools call a file until it is whole. */
  private static final Set<String> UNFINISHED_EXTENSIONS =
      Set.of("_copying_", "part", "partial", "filepart", "crdownload");

  private FolderRules() {}

  /** Returns why something that is found in a folder is passed over, if its name is the reason. */
  public static Optional<Skip> skipByName(String name, boolean isFolder) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (isHidden(name)) {
      return Optional.of(Skip.HIDDEN);
    } else if (isFolder) {
      return Optional.of(Skip.SYSTEM_FOLDER).filter(skip -> SYSTEM_FOLDERS.contains(lower));
    }
    return Optional.of(Skip.UNFINISHED)
        .filter(skip -> UNFINISHED_EXTENSIONS.contains(extension(lower)));
  }

  public static boolean isHidden(String name) {
    return name.startsWith(".");
  }

  /** Such a file is taken even if it does not start as a picture does, so as to be reported. */
  public static boolean hasPictureExtension(String name) {
    return PICTURE_EXTENSIONS.contains(extension(name).toLowerCase(Locale.ROOT));
  }

  static boolean hasRawExtension(String name) {
    return RAW_EXTENSIONS.contains(extension(name).toLowerCase(Locale.ROOT));
  }

  public static String outputName(String inputName, String extension) {
    return stem(inputName) + "." + extension;
  }

  /** Returns a name without its extension. A leading dot does not start one. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Returns the extension without its dot, or "" if there is none. */
  public static String extension(String name) {
    return name.substring(Math.min(name.length(), stem(name).length() + 1));
  }
}

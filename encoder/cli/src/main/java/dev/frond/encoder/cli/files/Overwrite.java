package dev.frond.encoder.cli.files;

/** Which existing file an output may replace. */
enum Overwrite {
  NOTHING,
  /** One that is empty, or of the same {@link FileType}. */
  SAME_TYPE,
  ANYTHING
}

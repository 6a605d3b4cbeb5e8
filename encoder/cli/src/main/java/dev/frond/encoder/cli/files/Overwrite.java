package dev.frond.encoder.cli.files;

/** Which existing file an output may replace. */
enum Overwrite {
  /** None, and the one that is there is an input of this run. */
  NOT_AN_INPUT,
  NOTHING,
  /** One that is empty, or of the same {@link FileType}. */
  SAME_TYPE,
  ANYTHING
}

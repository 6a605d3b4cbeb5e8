package dev.frond.encoder.rules;

/** Why an input is left alone, which is no error. */
public enum Skip {
  UP_TO_DATE("up to date"),
  TWIN("with a better twin"),
  OTHER_TYPE("of another type"),
  HIDDEN("hidden"),
  SYSTEM_FOLDER("kept by a system"),
  UNFINISHED("still being copied"),
  EXCLUDED("excluded");

  private final String reason;

  Skip(String reason) {
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}

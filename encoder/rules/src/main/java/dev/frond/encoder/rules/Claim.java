package dev.frond.encoder.rules;

/** How good a claim a twin has to its output, and what keeps that from being the best. */
public record Claim(Rank rank, String flaw) {
  /** Best first. */
  public enum Rank {
    WHOLE,
    PREVIEW,
    /** Its format takes another program, so its claim must not depend on what is installed. */
    EXTERNAL,
    UNREADABLE
  }

  public static final Claim WHOLE = new Claim(Rank.WHOLE, "");
  public static final Claim OUTPUT_ITSELF = unreadable("it is the output itself");

  private static final Claim PREVIEW =
      new Claim(Rank.PREVIEW, "of a raw file only the preview can be read");

  /** Returns the claim of a picture that could be opened. */
  public static Claim ofPicture(String name, boolean preview) {
    return FolderRules.hasRawExtension(name) || preview ? PREVIEW : WHOLE;
  }

  /** Returns the claim of a picture in a format that only another program reads. */
  public static Claim external(String format) {
    return new Claim(
        Rank.EXTERNAL, format + " is read only where there is no other picture of that name");
  }

  public static Claim unreadable(String cause) {
    return new Claim(Rank.UNREADABLE, cause);
  }
}

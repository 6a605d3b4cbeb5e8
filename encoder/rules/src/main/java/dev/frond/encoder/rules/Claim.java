package dev.frond.encoder.rules;

/** How good a claim a twin has to its output, and what keeps that from being the best. */
public record Claim(Rank rank, String flaw) {
  /** Best first. */
  public enum Rank {
    WHOLE,
    PREVIEW,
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

  public static Claim unreadable(String cause) {
    return new Claim(Rank.UNREADABLE, cause);
  }
}

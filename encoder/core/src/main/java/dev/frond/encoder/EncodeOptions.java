package dev.frond.encoder;

import dev.frond.decoder.internal.Framing;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to encode a picture. Start from {@link #DEFAULT}; each change returns a new instance. */
public final class EncodeOptions {
  /** The pyramid model with maps, for the eye, at quality 75 and effort 5, in format 2 at most. */
  public static final EncodeOptions DEFAULT = new EncodeOptions(new Choices());

  private static final int MOST_UNTILED_PIXELS = 1 << 22;

  /** Never changed once it is here. The field is final, so any thread sees it whole. */
  private final Choices choices;

  private static final class Choices {
    Target target = Target.quality(75);
    int effort = 5;
    boolean maps = true;
    @Nullable CollageOptions collage;
    boolean autoModel;
    Tune tune = Tune.PERCEPTUAL;
    boolean graphic;
    boolean lossless;
    boolean tiles;

    /** Each 0 until it is set. */
    int formatVersion;

    long workspace;
    int threads;

    Choices copy() {
      Choices copy = new Choices();
      copy.target = target;
      copy.effort = effort;
      copy.maps = maps;
      copy.collage = collage;
      copy.autoModel = autoModel;
      copy.graphic = graphic;
      copy.lossless = lossless;
      copy.workspace = workspace;
      copy.tune = tune;
      copy.formatVersion = formatVersion;
      copy.tiles = tiles;
      copy.threads = threads;
      return copy;
    }
  }

  private EncodeOptions(Choices choices) {
    this.choices = choices;
  }

  private EncodeOptions with(Consumer<Choices> change) {
    Choices changed = choices.copy();
    change.accept(changed);
    return new EncodeOptions(changed);
  }

  /** Aims for a quality, a size, a PSNR or a score. */
  public EncodeOptions withTarget(Target target) {
    return with(next -> next.target = Objects.requireNonNull(target));
  }

  /** Trades encoding time for bytes, from 1 (fastest) to 9 (smallest). */
  public EncodeOptions withEffort(int effort) {
    if (effort < 1 || effort > 9) {
      throw new IllegalArgumentException("effort must be from 1 to 9, not " + effort);
    }
    return with(next -> next.effort = effort);
  }

  /** Sets whether a pyramid uses maps. Without them it is larger and decodes faster. */
  public EncodeOptions withMaps(boolean maps) {
    return with(next -> next.maps = maps);
  }

  /** Selects the collage model, which stores nothing but maps, instead of the pyramid. */
  public EncodeOptions withCollage(CollageOptions collage) {
    return with(next -> next.collage = Objects.requireNonNull(collage));
  }

  /**
   * Sets whether to use the graphic model, for text, icons and dashboards: flat areas stay flat and
   * edges sharp at any target. It takes the place of a collage.
   */
  public EncodeOptions withGraphic(boolean graphic) {
    return with(next -> next.graphic = graphic);
  }

  /**
   * Sets whether every visible pixel and every alpha must come back exact. The file is then a
   * graphic, whatever the target and the model.
   */
  public EncodeOptions withLossless(boolean lossless) {
    return with(next -> next.lossless = lossless);
  }

  /**
   * Makes the file decode at full size within so many bytes of workspace, or encoding fail. If a
   * picture {@link #usesTiles gets tiles} and is too wide for that, this picks their size instead,
   * and holds for any crop that is 32 pixels smaller than a tile.
   */
  public EncodeOptions withWorkspace(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("workspace must be a number above 0, not " + bytes);
    }
    return with(next -> next.workspace = bytes);
  }

  /**
   * Sets whether each picture gets the model that suits it: the pyramid or the graphic. The collage
   * is weighed too after {@link #withCollage}, or where the format is too old for a graphic.
   */
  public EncodeOptions withAutoModel(boolean autoModel) {
    return with(next -> next.autoModel = autoModel);
  }

  /** Sets what a pyramid spends its bytes on; see {@link #tune}. */
  public EncodeOptions withTune(Tune tune) {
    return with(next -> next.tune = Objects.requireNonNull(tune));
  }

  /**
   * Sets the newest format, from 1 to 3, that a file may need. It gets the oldest that holds it.
   */
  public EncodeOptions withFormatVersion(int formatVersion) {
    if (formatVersion < 1 || formatVersion > Framing.NEWEST_VERSION) {
      throw new IllegalArgumentException("format version must be 1, 2 or 3, not " + formatVersion);
    }
    return with(next -> next.formatVersion = formatVersion);
  }

  /**
   * Sets whether to cut the picture into tiles whatever its size, which implies format 3. In that
   * format a large picture gets them anyway.
   */
  public EncodeOptions withTiles(boolean tiles) {
    return with(next -> next.tiles = tiles);
  }

  /** Sets the most threads that work on a tiled picture. The file is the same for any number. */
  public EncodeOptions withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return with(next -> next.threads = threads);
  }

  /**
   * Returns whether a picture of this size gets tiles: if they were asked for, or if format 3 may
   * be used and it has over 2^22 pixels or a side over 16384. A collage never gets them.
   */
  public boolean usesTiles(int width, int height) {
    boolean large =
        (long) width * height > MOST_UNTILED_PIXELS || Math.max(width, height) > Framing.MAX_SIDE;
    boolean collageAlone = collage().isPresent() && !lossless() && !graphic() && !autoModel();
    return formatVersion() >= Framing.TILED_VERSION && !collageAlone && (tiles() || large);
  }

  /** Returns whether tiles were asked for. */
  public boolean tiles() {
    return choices.tiles;
  }

  /** Returns the most threads to use: one for each core, unless set. */
  public int threads() {
    return choices.threads == 0 ? Runtime.getRuntime().availableProcessors() : choices.threads;
  }

  /** Returns the target. */
  public Target target() {
    return choices.target;
  }

  /** Returns the effort. */
  public int effort() {
    return choices.effort;
  }

  /** Returns whether a pyramid uses maps. */
  public boolean maps() {
    return choices.maps;
  }

  /** Returns the collage model's choices, or nothing for the pyramid. */
  public Optional<CollageOptions> collage() {
    return Optional.ofNullable(choices.collage);
  }

  /** Returns whether each picture gets the better model. */
  public boolean autoModel() {
    return choices.autoModel;
  }

  /**
   * Returns the tune in effect. A PSNR as the target, or quality 100, implies {@link Tune#PSNR}.
   */
  public Tune tune() {
    Target target = target();
    boolean finest = target.unit() == Target.Unit.QUALITY && target.value() == 100;
    return finest || target.unit() == Target.Unit.PSNR ? Tune.PSNR : choices.tune;
  }

  /** Returns whether the graphic model is selected. */
  public boolean graphic() {
    return choices.graphic;
  }

  /** Returns whether the picture must come back exact. */
  public boolean lossless() {
    return choices.lossless;
  }

  /** Returns the most workspace that a decoding at full size may take, if there is a limit. */
  public OptionalLong workspace() {
    return choices.workspace == 0 ? OptionalLong.empty() : OptionalLong.of(choices.workspace);
  }

  /**
   * Returns the newest format that a file may need. Unless it was set, that is 2, or 3 with any
   * choice that format 3 serves: lossless, a graphic, the automatic model, a workspace or tiles.
   */
  public int formatVersion() {
    if (choices.formatVersion != 0) {
      return choices.formatVersion;
    }
    return tiles() || lossless() || graphic() || autoModel() || workspace().isPresent() ? 3 : 2;
  }
}

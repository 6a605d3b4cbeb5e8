package dev.frond.encoder.internal.graphic;

import dev.frond.decoder.Kind;
import dev.frond.decoder.internal.graphic.GraphicDrawing;
import dev.frond.decoder.internal.graphic.GraphicHeader;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.EncodeOptions;
import dev.frond.encoder.Picture;
import dev.frond.encoder.Target;
import dev.frond.encoder.internal.Fidelity;
import dev.frond.encoder.internal.RateControl;
import dev.frond.encoder.internal.WorkspaceLimit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Encodes a picture as a graphic: exactly, or with the losses that a target allows. */
public final class GraphicEncoder {
  /** With these a screen decodes in 128 KB. */
  private static final int USUAL_SLOTS = 1 << 14;

  /** From this effort on, bytes count for more than the decoder's time and memory. */
  private static final int THOROUGH_EFFORT = 7;

  private static final int THOROUGH_SLOTS = 1 << 15;

  /** A smaller picture decodes fast enough anyway, and one less flat would lose too many bytes. */
  private static final int QUICK_PIXELS = 300_000;

  private static final double QUICK_FLAT_SHARE = 0.5;

  // The finenesses that a search may try, for tiny ceilings and high floors.
  static final double COARSEST = -60;
  static final double FINEST = 150;

  /** At a quality, an exact file is worth this many times the bytes of a lossy one. */
  static final double WORTH_OF_EXACT = 1.1;

  private final Picture picture;
  private final EncodeOptions options;
  private final Survey survey;
  private final boolean colour;
  private final boolean alpha;
  private @Nullable Masking masking;

  /** Surveys a picture, for any number of encodings. */
  public GraphicEncoder(Picture picture, EncodeOptions options) {
    this(picture, options, Survey.of(picture), picture.hasColour(), picture.hasAlpha());
  }

  /** Takes the survey and the container's flags from a caller that knows more. */
  public GraphicEncoder(
      Picture picture, EncodeOptions options, Survey survey, boolean colour, boolean alpha) {
    this.picture = picture;
    this.options = options;
    this.survey = survey;
    this.colour = colour;
    this.alpha = alpha;
  }

  /** Returns the survey. */
  public Survey survey() {
    return survey;
  }

  /** Returns the file that meets the options best. It is never larger than the exact one. */
  public byte[] encode() throws EncodeException {
    Target target = options.target();
    if (staysExact()) {
      return exactPass().file();
    }
    if (target.unit() == Target.Unit.QUALITY) {
      byte[] lossy = lossyPass(target.value()).file();
      return exactWithin((long) (WORTH_OF_EXACT * lossy.length)).orElse(lossy);
    }
    if (!Fidelity.isFloor(target)) {
      Optional<byte[]> exact = exactWithin(RateControl.ceiling(picture, target));
      return exact.isPresent() ? exact.get() : search();
    }
    try {
      byte[] lossy = search();
      return exactWithin(lossy.length).orElse(lossy);
    } catch (EncodeException tooFineOrTooLarge) {
      return exactPass().file();
    }
  }

  /**
   * Returns whether the options leave no room for losses. At any quality a picture in a palette
   * stays exact, since it is meant for a panel or a scanner that wants those very colours.
   */
  public boolean staysExact() {
    Target target = options.target();
    return options.lossless()
        || (target.unit() == Target.Unit.QUALITY
            && (target.value() == 100 || survey.palette().length > 0));
  }

  /** Returns whether the pixels fit so many bytes, exactly or at the options' quality. */
  public boolean fits(long bytes) throws EncodeException {
    Target target = options.target();
    boolean lossy = target.unit() == Target.Unit.QUALITY && !staysExact();
    return (lossy ? lossyPass(target.value()) : exactPass()).fits(bytes);
  }

  /** Returns the exact file if it takes at most so many bytes, and stops as soon as it cannot. */
  public Optional<byte[]> exactWithin(long bytes) throws EncodeException {
    GraphicPass pass = exactPass();
    return pass.fits(bytes)
        ? Optional.of(pass.file()).filter(file -> file.length <= bytes)
        : Optional.empty();
  }

  /** Starts an exact encoding. */
  public GraphicPass exactPass() throws EncodeException {
    GraphicHeader header = new GraphicHeader(colour, alpha);
    header.palette = survey.palette();
    header.hardEdges = survey.hardEdges();
    header.quick =
        options.effort() < THOROUGH_EFFORT
            && picture.argb().length >= QUICK_PIXELS
            && survey.flatShare() >= QUICK_FLAT_SHARE;
    return new GraphicPass(picture, withSlots(header), new ExactChooser(picture, survey.palette()));
  }

  /** Starts a lossy encoding. */
  public GraphicPass lossyPass(double quality) throws EncodeException {
    if (masking == null) {
      masking = new Masking(picture);
    }
    TolerantChooser chooser = new TolerantChooser(picture, masking, quality);
    GraphicHeader header = new GraphicHeader(colour, alpha);
    header.hardEdges = survey.hardEdges();
    header.coarsestShift = chooser.coarsestShift;
    return new GraphicPass(picture, withSlots(header), chooser);
  }

  /** Returns the least workspace of an exact file. */
  long leastWorkspace() {
    GraphicHeader header = new GraphicHeader(colour, alpha);
    header.palette = survey.palette();
    return workspace(header);
  }

  /** Turns a search's scale, on which the log of the error falls evenly, into a quality. */
  static double qualityAt(double fineness) {
    return 100 - 25 * StrictMath.exp((75 - fineness) / 25);
  }

  private byte[] search() throws EncodeException {
    return RateControl.meet(
        picture,
        options.target(),
        COARSEST,
        FINEST,
        fineness -> lossyPass(qualityAt(fineness)).file());
  }

  /** Gives a header as many slots as pay, or as the workspace has room for. */
  private GraphicHeader withSlots(GraphicHeader header) throws EncodeException {
    int most = options.effort() < THOROUGH_EFFORT ? USUAL_SLOTS : THOROUGH_SLOTS;
    long wanted = Math.min(most, 4L * picture.argb().length);
    long limit = options.workspace().orElse(Long.MAX_VALUE);
    long least = workspace(header);
    if (least > limit) {
      throw WorkspaceLimit.exceeded(limit, Kind.GRAPHIC, least);
    }
    header.slots += GraphicHeader.SLOT_STEP;
    long steps =
        Math.min(
            (limit - least) / (workspace(header) - least), (wanted - 1) / GraphicHeader.SLOT_STEP);
    header.slots = (int) (steps + 1) * GraphicHeader.SLOT_STEP;
    return header;
  }

  private long workspace(GraphicHeader header) {
    return GraphicDrawing.workspaceBytes(header, picture.width(), picture.height());
  }
}

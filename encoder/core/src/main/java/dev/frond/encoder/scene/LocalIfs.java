package dev.frond.encoder.scene;

import dev.frond.decoder.Limits;
import dev.frond.encoder.EncodeException;
import dev.frond.encoder.Picture;
import dev.frond.encoder.internal.local.Bitmap;
import dev.frond.encoder.internal.local.LocalFile;
import dev.frond.encoder.internal.local.LocalOperator;
import dev.frond.encoder.internal.local.LocalSystem;
import dev.frond.encoder.internal.local.Orbit;
import dev.frond.encoder.io.Size;
import org.jspecify.annotations.Nullable;

/**
 * A local iterated function system: maps that each act only on a domain of their own. It may leave
 * many sets as they are, or only the empty one. A {@link FractalTransform} finds one for a picture.
 * Immutable.
 */
public final class LocalIfs {
  /** The most rounds that are applied to a set. */
  public static final int MAX_ROUNDS = Orbit.MAX_ROUNDS;

  /** The limit on a drawing's {@link #withMaxWork work}, unless another is set. */
  public static final long DEFAULT_MAX_WORK = 1_000_000_000;

  /**
   * Where the maps have led a set.
   *
   * @param picture the set, in black on white
   * @param rounds how many it took
   * @param period 1 if the set has settled; more if the rounds ran into a cycle of so many sets,
   *     whose union this is; 0 if it is not known to be an attractor
   */
  public record Drawing(Picture picture, boolean isEmpty, int rounds, int period) {}

  private final LocalSystem system;
  private final @Nullable Bitmap start;

  private final long maxWork;

  LocalIfs(LocalSystem system, @Nullable Bitmap start) {
    this(system, start, DEFAULT_MAX_WORK);
  }

  private LocalIfs(LocalSystem system, @Nullable Bitmap start, long maxWork) {
    this.maxWork = maxWork;
    this.system = system;
    this.start = start;
  }

  /**
   * Reads a text that starts with {@code frond-lifs 1}.
   *
   * @throws EncodeException naming the line at fault
   */
  public static LocalIfs read(byte[] text) throws EncodeException {
    return new LocalIfs(LocalFile.read(text), null);
  }

  /** Returns the natural size of its picture. */
  public Size size() {
    return system.size();
  }

  /** Returns how many maps it has. */
  public int maps() {
    return system.maps().size();
  }

  /** Returns how many rectangles its condensation set has. */
  public int fills() {
    return system.fills().size();
  }

  /** Returns the largest of the maps' contraction factors. */
  public double factor() {
    return system.factor();
  }

  /**
   * Returns the system with another start than the whole window: the dark pixels of a picture,
   * which is stretched over the window.
   */
  public LocalIfs withStart(Picture picture) {
    return new LocalIfs(system, Bitmap.of(picture), maxWork);
  }

  /**
   * Returns the system with another limit on a drawing's work. Each round takes a step for each
   * cell of each map's domain. A drawing that is likely to pass the limit is refused before it
   * starts.
   */
  public LocalIfs withMaxWork(long steps) {
    return new LocalIfs(system, start, steps);
  }

  /**
   * Draws the attractor to which the start leads. From the whole window that is the largest one,
   * which holds every other.
   *
   * @throws IllegalArgumentException if the size or the work is too large
   */
  public Drawing attractor(Size size) {
    LocalOperator operator = operator(size, MAX_ROUNDS);
    return drawing(Orbit.limit(operator, start(operator)), size);
  }

  /**
   * Draws the start after so many rounds of the maps.
   *
   * @throws IllegalArgumentException if the size or the work is too large, or the rounds are not 1
   *     to {@link #MAX_ROUNDS}
   */
  public Drawing iterate(Size size, int rounds) {
    if (rounds < 1 || rounds > MAX_ROUNDS) {
      throw new IllegalArgumentException(
          "iterations must be 1 to " + MAX_ROUNDS + ", not " + rounds);
    }
    LocalOperator operator = operator(size, rounds);
    return drawing(Orbit.after(operator, start(operator), rounds), size);
  }

  private LocalOperator operator(Size size, int rounds) {
    if (size.pixels() > Limits.DEFAULT.pixels()) {
      throw new IllegalArgumentException(
          size + " is over the limit of " + Limits.DEFAULT.pixels() + " pixels");
    }
    LocalOperator operator = new LocalOperator(system, size, maxWork);
    operator.checkWork(rounds);
    return operator;
  }

  private Bitmap start(LocalOperator operator) {
    return start == null ? operator.everything() : operator.onGrid(start);
  }

  private static Drawing drawing(Orbit orbit, Size size) {
    Bitmap set = orbit.set().stretchedTo(size);
    return new Drawing(set.toPicture(), set.bits().isEmpty(), orbit.rounds(), orbit.period());
  }
}

package dev.frond.encoder;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondFile;
import dev.frond.decoder.Kind;
import dev.frond.decoder.Plan;
import dev.frond.decoder.View;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.FileBytes;
import dev.frond.encoder.internal.Report;
import dev.frond.encoder.internal.collage.CollageReport;
import dev.frond.encoder.internal.graphic.GraphicReport;
import dev.frond.encoder.internal.pyramid.PyramidReport;
import dev.frond.encoder.internal.scene.SceneReport;
import dev.frond.encoder.internal.signal.SignalFacts;
import dev.frond.encoder.internal.tile.TileReport;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * What a file of any kind holds, and how it is built: all that {@code frond info} prints and draws.
 * Use each instance from one thread at a time.
 *
 * <pre>{@code
 * FrondReport.of(file).facts().forEach((key, value) -> System.out.println(key + " " + value));
 * }</pre>
 */
public final class FrondReport {
  private final byte[] bytes;
  private final FrondFile file;
  private final Report ofKind;

  private FrondReport(byte[] bytes) throws FrondException {
    this.bytes = bytes;
    file = Frond.open(bytes);
    ofKind = file.isTiled() ? new TileReport(bytes) : untiledReport(bytes, file.kind());
  }

  private static Report untiledReport(byte[] bytes, Kind kind) throws FrondException {
    return switch (kind) {
      case PYRAMID -> new PyramidReport(bytes);
      case COLLAGE -> new CollageReport(bytes);
      case SCENE -> new SceneReport(bytes);
      case GRAPHIC -> new GraphicReport(bytes);
      case SIGNAL -> new SignalFacts(bytes);
    };
  }

  /**
   * Checks, without decoding, that a file is whole and that its checksums match. A file of up to
   * 1024 bytes has no checksum, so there only the header and the length are checked.
   *
   * @throws FrondException if it is not a Frond file, or is cut off or damaged
   */
  public static void verify(byte[] file) throws FrondException {
    Container container = new Container(new FileBytes(file));
    if (container.tiled) {
      TileReport.verify(container);
    } else {
      container.load(container.segmentCount(), false);
    }
  }

  /** Verifies and reads a file. Leave the array unchanged while the report is in use. */
  public static FrondReport of(byte[] file) throws FrondException {
    verify(file);
    return new FrondReport(file);
  }

  /** Returns the {@link #facts(View) facts}, with the cost of decoding at the file's own size. */
  public Map<String, Object> facts() throws FrondException {
    return facts(View.of(file.width(), file.height()));
  }

  /**
   * Returns the header, the cost of decoding a view, and then the facts of the file's kind, in a
   * new map that keeps this order. Keys are those of {@code frond info --json}. A value is a
   * string, a number, a boolean, or a list or map of such values.
   *
   * @throws IllegalArgumentException if the view's crop reaches outside the picture
   */
  public Map<String, Object> facts(View view) throws FrondException {
    Plan plan = file.plan(view);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("kind", file.kind().name().toLowerCase(Locale.ROOT));
    facts.put("formatVersion", file.formatVersion());
    facts.put("width", file.width());
    facts.put("height", file.height());
    facts.put("colour", file.hasColour());
    facts.put("alpha", file.hasAlpha());
    facts.put("bytes", file.sizeBytes());
    if (file.kind().isPicture()) {
      facts.put("bitsPerPixel", 8.0 * file.sizeBytes() / file.width() / file.height());
    }
    facts.put("outputWidth", plan.width());
    facts.put("outputHeight", plan.height());
    facts.put("bytesNeeded", plan.bytesNeeded());
    facts.put("bytesRead", plan.bytesRead());
    facts.put("workspaceBytes", plan.workspaceBytes());
    facts.put("workBound", plan.workBound());
    facts.putAll(ofKind.facts());
    return facts;
  }

  /**
   * Measures the file against the picture that it was made from, in a new map. Every kind has
   * {@code psnr}, as in {@link Comparison#psnr}. A collage adds three RMS distances in luma: {@code
   * collageError} to the maps applied once to that picture, {@code realError} to the attractor, and
   * {@code collageBound}, which by the Collage Theorem the real error cannot exceed. The bound is
   * infinite if the maps are not proven to contract.
   *
   * @throws IllegalArgumentException if the picture and the file differ in size
   */
  public Map<String, Double> errors(Picture original) throws FrondException {
    Map<String, Double> errors = new LinkedHashMap<>();
    errors.put("psnr", Comparison.of(original, Picture.decode(bytes)).psnr());
    if (ofKind instanceof CollageReport collage) {
      errors.put("collageError", collage.collageError(original));
      errors.put("realError", collage.realError(original));
      errors.put("collageBound", collage.collageBound(original));
    }
    return errors;
  }

  /** Returns a picture of where the file's maps are at work. */
  public Picture draw() throws FrondException {
    return ofKind.draw();
  }
}

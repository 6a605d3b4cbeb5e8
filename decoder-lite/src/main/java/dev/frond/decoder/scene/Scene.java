package dev.frond.decoder.scene;

import static dev.frond.fixed.Affine.ONE;

import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.Limits;
import dev.frond.decoder.internal.Container;
import dev.frond.decoder.internal.Failures;
import dev.frond.fixed.Affine;
import dev.frond.fixed.BitModel;
import dev.frond.fixed.RangeDecoder;
import java.util.ArrayList;
import java.util.List;

/** Reads a scene's background and layers, and refuses any number outside its stated range. */
public final class Scene {
  /** The most maps in a layer, as stored and as composed. */
  public static final int MAX_MAPS = 1024;

  /** The most maps and shape points in all layers together. */
  public static final int MAX_ITEMS = 8192;

  public static final int MAX_SHAPE_POINTS = 256;
  public static final int MAX_COORDINATE = 1 << 30;
  public static final int MAX_DIGITS = 9;
  public static final int MAX_WEIGHT = 1 << 20;
  public static final int MAX_PASSES = 64;
  public static final int MAX_OCTAVES = 24;
  public static final int MAX_COLOURS = 256;
  public static final int FACTOR_BITS = 12;

  // Each class of numbers has its own models.
  public static final int MODELS_PER_CLASS = 31;
  public static final int COUNT = 0;
  public static final int COEFFICIENT = MODELS_PER_CLASS;
  public static final int COORDINATE = 2 * MODELS_PER_CLASS;
  public static final int WEIGHT = 3 * MODELS_PER_CLASS;
  public static final int COLOUR = 4 * MODELS_PER_CLASS;
  public static final int MODELS = 5 * MODELS_PER_CLASS;

  public final int background;
  public final List<Layer> layers = new ArrayList<>();

  private final Container container;
  private final RangeDecoder in;
  private final int[] models = BitModel.untrained(new int[MODELS]);
  private int maps;
  private int items;

  /**
   * Reads a whole scene.
   *
   * @param partial whether a cut-off file is to give the layers that it holds in full
   */
  public Scene(Container container, boolean partial, Limits limits) throws FrondException {
    this.container = container;
    container.load(1, partial);
    in = container.segment(0);
    background = colour(-1) | (container.alpha ? 0 : 0xFF000000);
    int count = number(COUNT, MAX_COORDINATE);
    if (isCut()) {
      throw new FrondException(Reason.TRUNCATED, "cut off before the first layer");
    }
    Failures.checkLimit("layers", count, limits.layers());
    try {
      while (layers.size() < count) {
        Layer layer = layer(limits);
        if (isCut()) {
          break;
        }
        layers.add(layer);
      }
    } catch (FrondException e) {
      if (!isCut()) {
        throw e;
      }
    }
  }

  private boolean isCut() {
    return in.isExhausted() && container.isCut(0);
  }

  private Layer layer(Limits limits) throws FrondException {
    Layer layer = new Layer();
    layer.index = layers.size();
    layer.method = number(COUNT, MAX_COORDINATE);
    if (layer.method > Layer.LOG_MEASURE) {
      throw new FrondException(Reason.NEWER_VERSION, "a layer needs a newer Frond decoder");
    }
    layer.supersampling = number(COUNT, 2);
    layer.clip = new int[] {0, 0, container.width, container.height};
    for (int i = in.bits(1) == 0 ? 4 : 0; i < 4; i++) {
      layer.clip[i] = number(COORDINATE, i % 2 == 0 ? container.width : container.height);
    }
    layer.pictureWidth = 1 + number(COORDINATE, MAX_COORDINATE - 1);
    layer.corner = new int[] {coordinate(), coordinate()};
    int width = 1 + number(COORDINATE, MAX_COORDINATE - 1);
    int height = 1 + number(COORDINATE, MAX_COORDINATE - 1);
    layer.side = Math.max(width, height);
    layer.frameWidth = width * ONE / layer.side;
    layer.frameHeight = height * ONE / layer.side;

    int count = items(MAX_MAPS);
    maps += count;
    Failures.checkLimit("maps", maps, limits.maps());
    layer.maps = new Affine[count];
    if (count > 0) {
      readMaps(layer);
    }
    layer.shapes = new int[items(MAX_ITEMS)][];
    for (int i = 0; i < layer.shapes.length; i++) {
      int[] shape = shape(width, height);
      layer.shapes[i] = shape;
      layer.shapeCorners += Shapes.cornersOf(shape);
      layer.shapeSpan = Math.max(layer.shapeSpan, Math.max(span(shape, 1), span(shape, 2)));
    }
    layer.probabilities = new int[count + 1];
    if (layer.isMeasure()) {
      readProbabilities(layer.probabilities, layer.shapes.length > 0 ? count + 1 : count);
      layer.extraPasses = number(COUNT, MAX_PASSES);
      layer.octaves = 1 + number(COUNT, MAX_OCTAVES - 1);
    }
    layer.gradient = new int[1 + number(COUNT, MAX_COLOURS - 1)];
    for (int i = 0; i < layer.gradient.length; i++) {
      layer.gradient[i] = colour(i == 0 ? 0xFF000000 : layer.gradient[i - 1]);
    }
    return layer;
  }

  /** Coefficients are decimal fractions, so that the numbers that people write stay exact. */
  private void readMaps(Layer layer) throws FrondException {
    layer.factorLimit = (long) Math.max(1, in.bits(FACTOR_BITS)) << (Affine.BITS - FACTOR_BITS);
    int unit = 1;
    for (int digits = number(COUNT, MAX_DIGITS); digits > 0; digits--) {
      unit *= 10;
    }
    long frameX = coordinate();
    long frameY = coordinate();
    long side = (long) layer.side * unit;
    for (int i = 0; i < layer.maps.length; i++) {
      long a = signed(COEFFICIENT, unit);
      long b = signed(COEFFICIENT, unit);
      long c = signed(COEFFICIENT, unit);
      long d = signed(COEFFICIENT, unit);
      long e = a * frameX + b * frameY + (coordinate() - frameX) * unit;
      long f = c * frameX + d * frameY + (coordinate() - frameY) * unit;
      Affine map =
          new Affine()
              .set(
                  a * ONE / unit,
                  b * ONE / unit,
                  c * ONE / unit,
                  d * ONE / unit,
                  Affine.scale(e, ONE, side),
                  Affine.scale(f, ONE, side));
      if (Math.max(Math.abs(e), Math.abs(f)) > 3 * side || map.stretchesMoreThan(ONE)) {
        throw Failures.damaged("a map leaves its frame");
      }
      layer.maps[i] = map;
    }
  }

  private int[] shape(int width, int height) throws FrondException {
    int points = 2 + items(MAX_SHAPE_POINTS - 2);
    int radius = points == 2 ? number(COORDINATE, Math.min(width, height) / 2) : 0;
    int[] shape = new int[1 + 2 * points];
    for (int i = 0; i < shape.length; i++) {
      int value = i == 0 ? 0 : number(COORDINATE, (i % 2 == 1 ? width : height) - 2 * radius);
      shape[i] = (int) ((radius + value) * ONE / Math.max(width, height));
    }
    return shape;
  }

  private static long span(int[] shape, int firstCoordinate) {
    int least = shape[firstCoordinate];
    int most = least;
    for (int i = firstCoordinate; i < shape.length; i += 2) {
      least = Math.min(least, shape[i]);
      most = Math.max(most, shape[i]);
    }
    return most - least + 2L * shape[0];
  }

  private void readProbabilities(int[] probabilities, int count) throws FrondException {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      probabilities[i] = 1 + number(WEIGHT, MAX_WEIGHT - 1);
      sum += probabilities[i];
    }
    for (int i = 0; i < count; i++) {
      probabilities[i] = (int) (probabilities[i] * ONE / sum);
    }
  }

  /** Reads each channel as a change from another colour, modulo 256. */
  private int colour(int before) {
    int colour = 0;
    int change = 0;
    for (int shift = 24; shift >= 0; shift -= 8) {
      if (shift >= 16 || container.colour) {
        change = in.signedNumber(models, COLOUR, MODELS_PER_CLASS);
      }
      colour |= (((before >> shift) + change) & 0xFF) << shift;
    }
    return colour;
  }

  private int items(int most) throws FrondException {
    int count = number(COUNT, Math.min(most, MAX_ITEMS - items));
    items += count;
    return count;
  }

  private int coordinate() throws FrondException {
    return signed(COORDINATE, MAX_COORDINATE);
  }

  private int signed(int numberClass, int most) throws FrondException {
    int size = number(numberClass, most);
    return size != 0 && in.bits(1) != 0 ? -size : size;
  }

  private int number(int numberClass, int most) throws FrondException {
    int number = in.number(models, numberClass, MODELS_PER_CLASS);
    if (number > most) {
      throw Failures.damaged("a number in the scene is out of range");
    }
    return number;
  }
}

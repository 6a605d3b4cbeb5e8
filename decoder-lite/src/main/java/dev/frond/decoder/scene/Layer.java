package dev.frond.decoder.scene;

import dev.frond.fixed.Affine;

/**
 * One system of maps with its place and its colours. {@link Scene} fills it in, and nothing changes
 * it afterwards. The attractor lies in the frame, a rectangle from the origin whose longer side is
 * 1; y points down.
 */
public final class Layer {
  public static final int SET_FOREGROUND = 0;
  public static final int PYRAMID = 1;
  public static final int LINEAR_MEASURE = 2;
  public static final int LOG_MEASURE = 3;

  /** The layer's place in the file, from 0. */
  public int index;

  public int method;

  /** Each pixel is drawn as 2^supersampling cells a side. */
  public int supersampling;

  /** The left, top, right and bottom of what the layer may cover, in the file's pixels. */
  public int[] clip = {};

  /** The frame's x and y from the picture's corner, in the layer's own whole units. */
  public int[] corner = {};

  /** The frame's longer side and the picture's width, in those units. */
  public int side;

  public int pictureWidth;

  public long frameWidth;
  public long frameHeight;

  public Affine[] maps = {};

  /** Maps are composed until none has a contraction factor above this. */
  public long factorLimit;

  /** The probability of each map and, last, of the condensation set. */
  public int[] probabilities = {};

  /** Each is a radius and then x, y pairs: two for a stroke with round ends, more for a polygon. */
  public int[][] shapes = {};

  /** The corners of all shapes as polygons, and the longest side of a box around any one. */
  int shapeCorners;

  long shapeSpan;

  /** A measure's passes after the one that reaches its finest grid. */
  public int extraPasses;

  /** How far a measure's gradient reaches below the peak density. */
  public int octaves;

  /** Evenly spaced ARGB colours: over density for a measure, else from top to bottom. */
  public int[] gradient = {};

  Layer() {}

  /** Whether the layer shows density rather than a set. */
  public boolean isMeasure() {
    return method >= LINEAR_MEASURE;
  }
}

package dev.frond.decoder;

/**
 * The most that a file or a request may ask for. Each limit is checked before anything of that size
 * is allocated. Immutable.
 */
public final class Limits {
  /** The format's own limits: 2^28 pixels, 2^24 maps, 64 layers, 2^26 samples. */
  public static final Limits DEFAULT = new Limits(1 << 28, 1 << 24, 64, 1 << 26, Long.MAX_VALUE);

  private final int pixels;
  private final int maps;
  private final int layers;
  private final int samples;
  private final long workspaceBytes;

  private Limits(int pixels, int maps, int layers, int samples, long workspaceBytes) {
    this.pixels = pixels;
    this.maps = maps;
    this.layers = layers;
    this.samples = samples;
    this.workspaceBytes = workspaceBytes;
  }

  /** Lowers the limit on the pixels of a file's picture and of an output. */
  public Limits withPixels(int most) {
    return new Limits(Math.min(most, pixels), maps, layers, samples, workspaceBytes);
  }

  /** Lowers the limit on the maps of a collage, a scene or a signal. */
  public Limits withMaps(int most) {
    return new Limits(pixels, Math.min(most, maps), layers, samples, workspaceBytes);
  }

  /** Lowers the limit on the layers of a scene. */
  public Limits withLayers(int most) {
    return new Limits(pixels, maps, Math.min(most, layers), samples, workspaceBytes);
  }

  /** Lowers the limit on the samples of a signal. */
  public Limits withSamples(int most) {
    return new Limits(pixels, maps, layers, Math.min(most, samples), workspaceBytes);
  }

  /** Lowers the limit on a plan's workspace, which is otherwise what the heap can hold. */
  public Limits withWorkspaceBytes(long most) {
    return new Limits(pixels, maps, layers, samples, Math.min(most, workspaceBytes));
  }

  /** Returns the limit on pixels. */
  public int pixels() {
    return pixels;
  }

  /** Returns the limit on maps. */
  public int maps() {
    return maps;
  }

  /** Returns the limit on layers. */
  public int layers() {
    return layers;
  }

  /** Returns the limit on samples. */
  public int samples() {
    return samples;
  }

  /** Returns the limit on a workspace, in bytes. */
  public long workspaceBytes() {
    return workspaceBytes;
  }
}

package dev.frond.encoder.internal.geometry;

/** A rectangle along the axes. */
public record Box(double minX, double minY, double maxX, double maxY) {
  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public double longerSide() {
    return Math.max(width(), height());
  }

  public Point centre() {
    return new Point((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** Returns the largest size of any coordinate in it. */
  public double reach() {
    return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public static Box around(Point centre, double width, double height) {
    return new Box(
        centre.x() - width / 2,
        centre.y() - height / 2,
        centre.x() + width / 2,
        centre.y() + height / 2);
  }
}

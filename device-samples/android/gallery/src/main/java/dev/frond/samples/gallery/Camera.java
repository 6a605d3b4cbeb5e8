package dev.frond.samples.gallery;

import android.graphics.Rect;
import android.graphics.RectF;

/** Which part of a picture a view shows. It keeps the view on the picture. */
final class Camera {
  /** The most pixels of the screen for one of the file's. */
  private static final float MAX_ZOOM = 16;

  private final int pictureWidth;
  private final int pictureHeight;
  private final int viewWidth;
  private final int viewHeight;
  private final float fitted;
  private float zoom;

  /** The point of the picture in the middle of the view. */
  private float centreX;

  private float centreY;

  /** Starts with the whole picture. */
  Camera(int pictureWidth, int pictureHeight, int viewWidth, int viewHeight) {
    this.pictureWidth = pictureWidth;
    this.pictureHeight = pictureHeight;
    this.viewWidth = viewWidth;
    this.viewHeight = viewHeight;
    fitted = Math.min((float) viewWidth / pictureWidth, (float) viewHeight / pictureHeight);
    zoom = fitted;
    moveBy(0, 0);
  }

  boolean isFitted() {
    return zoom == fitted;
  }

  /** Zooms about a point of the view. */
  void zoomBy(float factor, float x, float y) {
    centreX += (x - viewWidth / 2f) / zoom;
    centreY += (y - viewHeight / 2f) / zoom;
    zoom = Math.max(fitted, Math.min(MAX_ZOOM, zoom * factor));
    moveBy(viewWidth / 2f - x, viewHeight / 2f - y);
  }

  /** Moves over the picture by pixels of the screen. */
  void moveBy(float x, float y) {
    centreX = keptOn(centreX + x / zoom, viewWidth, pictureWidth);
    centreY = keptOn(centreY + y / zoom, viewHeight, pictureHeight);
  }

  /** Returns the whole pixels of the picture that the view touches. */
  Rect visibleArea() {
    RectF shown = new RectF(centreX, centreY, centreX, centreY);
    shown.inset(-viewWidth / zoom / 2, -viewHeight / zoom / 2);
    Rect area = new Rect();
    shown.roundOut(area);
    area.setIntersect(area, new Rect(0, 0, pictureWidth, pictureHeight));
    return area;
  }

  /** Returns the pixels of the screen that so many of the picture's cover. */
  int onScreen(int length) {
    return Math.max(1, Math.round(length * zoom));
  }

  /** Says where an area of the picture lies in the view. */
  void place(Rect area, RectF place) {
    place.set(area);
    place.offset(-centreX, -centreY);
    place.set(place.left * zoom, place.top * zoom, place.right * zoom, place.bottom * zoom);
    place.offset(viewWidth / 2f, viewHeight / 2f);
  }

  private float keptOn(float centre, int viewLength, int pictureLength) {
    float reach = Math.min(viewLength / zoom, pictureLength) / 2;
    return Math.max(reach, Math.min(pictureLength - reach, centre));
  }
}

package dev.frond.encoder.internal.tile;

import dev.frond.encoder.Picture;

/**
 * The pixels of one tile, and of any apron around it.
 *
 * @param column which tile it is
 * @param left where the first of the pixels lies in the whole picture
 */
public record Patch(int column, int row, int left, int top, Picture pixels) {}

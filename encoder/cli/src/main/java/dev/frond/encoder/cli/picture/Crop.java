package dev.frond.encoder.cli.picture;

import dev.frond.encoder.io.Size;

/** A rectangle in a picture's own pixels, typed as {@code X,Y,W,H}. */
public record Crop(int x, int y, Size size) {}

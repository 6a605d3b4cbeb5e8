/**
 * Internal: encodes iterated function systems. It may change freely.
 *
 * <p>{@code EncodedScene} has a {@code SceneModel} fitted to its picture, rounded and written. Here
 * y points up, as it does in the text formats. Functions come from StrictMath so that a text gives
 * the same bytes everywhere.
 */
@NullMarked
package dev.frond.encoder.internal.scene;

import org.jspecify.annotations.NullMarked;

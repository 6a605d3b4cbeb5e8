/**
 * Internal: points, affine maps and systems of them, in floating point. Functions come from
 * StrictMath, so that results are the same everywhere.
 */
@NullMarked
package dev.frond.encoder.internal.geometry;

import org.jspecify.annotations.NullMarked;

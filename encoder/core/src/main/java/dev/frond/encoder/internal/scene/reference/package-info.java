/** Internal: the textbook algorithms and bounds, to compare the decoder's drawing with. */
@NullMarked
package dev.frond.encoder.internal.scene.reference;

import org.jspecify.annotations.NullMarked;

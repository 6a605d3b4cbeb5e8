/** Encodes photos as block maps alone. Internal: it may change freely. */
@NullMarked
package dev.frond.encoder.collage;

import org.jspecify.annotations.NullMarked;

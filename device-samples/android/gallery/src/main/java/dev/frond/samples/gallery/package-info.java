/** A grid of Frond files that enlarge on a tap. {@code FrondView} does the decoding. */
package dev.frond.samples.gallery;

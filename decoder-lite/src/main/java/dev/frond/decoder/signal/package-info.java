/**
 * Series of samples as interpolation maps. {@link dev.frond.decoder.signal.Signal} gives their
 * values; the other classes here are internal, and public only for the encoder.
 */
package dev.frond.decoder.signal;

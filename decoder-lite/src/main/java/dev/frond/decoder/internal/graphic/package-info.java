/**
 * Internal: the graphic kind's decoder. Its syntax runs either way, so its public members are for
 * the encoder, and may change in any release.
 */
package dev.frond.decoder.internal.graphic;

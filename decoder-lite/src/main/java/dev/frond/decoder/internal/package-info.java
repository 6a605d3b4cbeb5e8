/** What the kinds share with each other and with the encoder. Internal: it may change freely. */
package dev.frond.decoder.internal;

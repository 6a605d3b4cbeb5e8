/** The graphic kind's encoder. Internal: it may change freely. */
package dev.frond.encoder.internal.graphic;

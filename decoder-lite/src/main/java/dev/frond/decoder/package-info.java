/**
 * Frond's decoder: integer arithmetic, rows that stream out, and a cost known beforehand. Start at
 * {@link dev.frond.decoder.Frond}. The packages below this one are internal.
 */
package dev.frond.decoder;

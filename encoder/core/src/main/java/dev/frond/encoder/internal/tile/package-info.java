/** Internal: cuts a picture into tiles as its rows stream past, and works on them in parallel. */
package dev.frond.encoder.internal.tile;

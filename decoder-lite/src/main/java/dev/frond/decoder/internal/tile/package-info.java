/** Where the tiles of a picture lie, in it and in its file, and which of them a view needs. */
package dev.frond.decoder.internal.tile;

/** The commands that encode, decode, describe and compare pictures. */
@NullMarked
package dev.frond.encoder.cli.picture;

import org.jspecify.annotations.NullMarked;

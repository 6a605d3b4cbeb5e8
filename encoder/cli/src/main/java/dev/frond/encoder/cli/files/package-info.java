/** Inputs, and outputs that appear whole and destroy nothing. */
@NullMarked
package dev.frond.encoder.cli.files;

import org.jspecify.annotations.NullMarked;

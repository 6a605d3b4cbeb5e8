/** Internal: the characters, lines and numbers of text files. */
@NullMarked
package dev.frond.encoder.internal.text;

import org.jspecify.annotations.NullMarked;

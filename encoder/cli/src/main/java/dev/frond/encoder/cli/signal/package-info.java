/** The commands under {@code frond signal}. */
@NullMarked
package dev.frond.encoder.cli.signal;

import org.jspecify.annotations.NullMarked;

/** The commands under {@code frond ifs}. */
@NullMarked
package dev.frond.encoder.cli.ifs;

import org.jspecify.annotations.NullMarked;

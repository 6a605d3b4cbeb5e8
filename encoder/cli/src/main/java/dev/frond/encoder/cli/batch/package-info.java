/** One conversion run on many files and folders, with an account of each. */
@NullMarked
package dev.frond.encoder.cli.batch;

import org.jspecify.annotations.NullMarked;

/** What the command tells a person: messages, progress, failures and exit codes. */
@NullMarked
package dev.frond.encoder.cli.console;

import org.jspecify.annotations.NullMarked;

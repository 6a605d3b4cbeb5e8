package dev.frond.encoder.cli;

import picocli.CommandLine.Command;

/** The {@code frond signal} commands. */
@Command(name = "signal")
final class SignalCommand {}

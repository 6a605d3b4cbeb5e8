package dev.frond.encoder.cli.signal;

import picocli.CommandLine.Command;

/** The {@code frond signal} commands. */
@Command(
    name = "signal",
    description = "Encode and decode series of samples, such as sensor traces.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {SignalEncodeCommand.class, SignalDecodeCommand.class})
public final class SignalCommand {}

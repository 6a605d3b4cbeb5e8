package dev.frond.encoder.cli;

import picocli.CommandLine.Command;

/** The {@code frond ifs} commands. */
@Command(name = "ifs")
final class IfsCommand {}

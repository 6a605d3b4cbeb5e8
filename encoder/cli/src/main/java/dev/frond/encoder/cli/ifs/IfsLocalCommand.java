package dev.frond.encoder.cli.ifs;

import picocli.CommandLine.Command;

/** The {@code frond ifs local} commands. */
@Command(
    name = "local",
    description = "Draw a local IFS, or find one for a black-and-white picture.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {IfsLocalRenderCommand.class, IfsLocalTransformCommand.class},
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond ifs local transform logo.png -o logo.lifs",
      "  frond ifs local render logo.lifs --size 2048x2048 -o large.png"
    })
final class IfsLocalCommand {}

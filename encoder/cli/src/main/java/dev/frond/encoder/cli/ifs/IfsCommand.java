package dev.frond.encoder.cli.ifs;

import picocli.CommandLine.Command;

/** The {@code frond ifs} commands. */
@Command(
    name = "ifs",
    description = "Draw and encode fractals from .ifs files, tables, flames, scenes and presets.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      IfsListCommand.class,
      IfsInfoCommand.class,
      IfsRenderCommand.class,
      IfsEncodeCommand.class,
      IfsExportCommand.class,
      IfsFitCommand.class,
      IfsLocalCommand.class,
      IfsPresetCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  frond ifs list",
      "  frond ifs render seasons -o seasons.png",
      "  frond ifs encode fractint.ifs --name spiral --gradient fire -o spiral.frond",
      "  frond ifs fit leaf.png -o leaf.scene"
    })
public final class IfsCommand {}

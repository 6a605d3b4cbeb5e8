package dev.frond.encoder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.encoder.cli.console.ExitCode;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest extends Workbench {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          encdoe IN                            | did you mean encode?
          encode                               | IN
          encode IN --qualty 5                 | did you mean --quality?
          encode IN --quality 101              | from 0 to 100
          encode IN --quality NaN              | from 0 to 100
          encode IN --bytes 0                  | above 0
          encode IN --bytes 2q                 | such as 2000, 2k
          encode IN --bytes 2.5                | such as 2000, 2k
          encode IN --bytes 100 --bpp 1        | only one of
          encode IN --effort 0                 | from 1 to 9
          encode IN --fit x                    | such as 640x480
          encode IN --fit 9x9 --cover 9x9      | only one of
          encode IN --cover 9x                 | such as 640x480
          encode IN --anchor top               | needs --cover
          encode IN --linear-light             | needs --fit or --cover
          encode IN --placeholder              | needs --json
          encode IN --exclude [z-a]            | not a glob
          trim IN                              | --fit
          encode IN --fit x0                   | sides from 1
          encode -q 80 IN                      | did you mean --quality 80?
          encode IN -q80                       | did you mean --quality 80?
          encode IN --json -o -                | --json needs -o
          encode - --update                    | --update needs -o
          decode IN --size 10x                 | such as 640x480
          encode IN --fit 0x5                  | sides from 1
          encode IN --model collage --no-maps  | only maps
          encode IN --threads 0                | at least 1
          encode IN -                          | only input
          encode IN IN -o out.frond            | must name a folder
          decode IN --size 5x5 --scale 2       | only one of
          decode IN --scale -1                 | above 0
          decode IN --crop 1,2,3               | X,Y,W,H
          decode IN -o out.jpg                 | must be .png
          compare - -                          | only one picture
          """)
  void badUsageGetsOneLineAndExitCodeTwo(String command, String words) throws IOException {
    String input = png("a.png").toString();
    Object[] args =
        Arrays.stream(command.split(" ")).map(word -> word.equals("IN") ? input : word).toArray();
    assertFails(Run.frond(args), ExitCode.BAD_USAGE, words, "--help");
    assertThat(files()).containsExactly("a.png");
  }

  @ParameterizedTest
  @ValueSource(strings = {"encode", "decode", "trim", "info", "compare", "completion"})
  void eachCommandHasHelpWithAnExample(String command) {
    assertThat(succeeds(command, "--help").out()).contains("Usage: frond " + command, "Example");
    assertThat(succeeds("--help").out()).contains("  " + command + " ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "encode a.png -o out",
        "decode a.frond -o out",
        "info a.frond --draw out",
        "ifs encode koch -o out",
        "ifs render koch --size 16x16 -o out",
        "ifs export koch -o out",
        "signal encode log.csv -o out",
        "signal decode log.frond -o out"
      })
  void everyCommandCanBeQuiet(String command) throws IOException {
    png("a.png");
    encoded("a.frond");
    succeeds("signal", "encode", put("log.csv", new byte[] {'1', '\n', '2', '\n'}));
    put("out", new byte[0]);
    assertThat(succeeds(words(command + " -q")).out()).isEmpty();
    assertThat(at("out")).isNotEmptyFile();
    assertThat(succeeds(words(command)).out()).isNotEmpty();
  }

  @Test
  void completionKnowsEveryCommandsFlags() {
    assertThat(succeeds("completion").out())
        .contains("complete -F", "--quality", "--crop", "signal");
  }

  @Test
  void aLineBreakInANameStaysOnOneLine() {
    assertFails(
        Run.frond("info", "a\nb\033.frond"), ExitCode.BAD_INPUT, "a?b?.frond: no such file");
  }
}

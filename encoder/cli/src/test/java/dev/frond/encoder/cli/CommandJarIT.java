package dev.frond.encoder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.frond.encoder.cli.console.ExitCode;
import dev.frond.encoder.io.PictureFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs a copy of the packaged jar from a shell, for what only a real process shows. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
@Execution(ExecutionMode.CONCURRENT)
class CommandJarIT extends Workbench {
  private static final String FROND =
      "\"$JAVA\" $OPTS -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar \"$JAR\" ";

  @TempDir Path elsewhere;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Path.of(System.getProperty("frond.jar")), elsewhere.resolve("frond.jar"));
  }

  @Test
  void itKnowsItsVersion() throws Exception {
    assertThat(shell(FROND + "--version").out()).matches("frond \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void itEncodesAndDecodesNamesThatAreNotAscii() throws Exception {
    put("a.tif", TestPictures.file(PICTURE, "tiff"));
    String name = "N=$(printf 'caf\\303\\251 1'); mv a.tif \"$N.tif\" && ";
    Run run =
        shell(
            name
                + (FROND + "encode -q \"$N.tif\" && " + FROND + "decode \"$N.frond\" -qo b.png && ")
                + (FROND + "info --json \"$N.frond\" && rm \"$N\".*"));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("\"file\": \"café 1.frond\"");
    assertThat(PictureFile.read(at("b.png")).width()).isEqualTo(48);
  }

  @Test
  void namesThatAreNotUtf8KeepTheirBytes() throws Exception {
    png("a.png");
    String names = "A=$(printf 'caf\\351'); B=$(printf 'caf\\350'); ";
    shell(names + "mkdir -p in/$A; cp a.png in/$A/$A.png; cp a.png in/$A/$B.png; mv a.png $A.png");
    assertThat(shell(FROND + "encode -r in -o out").out()).endsWith("2 written\n");
    assertThat(shell(FROND + "encode *.png").err()).isEmpty();
    assertThat(shell(names + "ls out/$A/$A.frond out/$A/$B.frond $A.frond").exitCode()).isZero();
    Run alike = shell(FROND + "encode in/*/*.png");
    assertThat(alike.err()).contains("not UTF-8", "give its folder");
    assertThat(alike.out()).isEqualTo("0 written, 2 failed\n");
  }

  @Test
  void aTerminalGetsTextButNoBinaryUnlessForced() throws Exception {
    png("a.png");
    Run refused = onTerminal("cat a.png | " + FROND + "encode -");
    assertThat(refused.out()).hasLineCount(1).contains("terminal", "--force");
    assertThat(refused.exitCode()).isEqualTo(ExitCode.BAD_USAGE);
    assertThat(onTerminal(FROND + "encode a.png -qfo -").bytes()).startsWith(0xF9, 'F');
    assertThat(onTerminal(FROND + "encode a.png -o - >a.frond").exitCode()).isZero();
    assertThat(onTerminal(FROND + "decode a.frond -o -").out()).contains("terminal");
    assertThat(onTerminal(FROND + "info a.frond --json").out()).contains("\"width\": 48");
  }

  @Test
  void theBarFitsANarrowTerminal() throws Exception {
    png("a.png");
    png("b.png");
    String shown = onTerminal("stty cols 30; " + FROND + "encode . --progress >/dev/null").out();
    assertThat(shown).contains("100%");
    assertThat(shown.split("\r")).allMatch(line -> line.length() < 30);
  }

  @Test
  void twelveMegapixelsDecodeInA16MegabyteHeap() throws Exception {
    put("a.jpg", TestPictures.file(TestPictures.gradient(4000, 3000), "jpeg"));
    Run run =
        shell(
            FROND + "encode a.jpg --effort 1; OPTS=-Xmx16m; " + FROND + "decode a.frond -o a.ppm");
    assertThat(run.err()).isEmpty();
    assertThat(at("a.ppm")).hasSize("P6\n4000 3000\n255\n".length() + 3L * 4000 * 3000);
  }

  @Test
  void aJpegLargerThanTheHeapIsFittedOrRefusedInOneLine() throws Exception {
    put(
        "a.jpg",
        TestPictures.file(new BufferedImage(5000, 4000, BufferedImage.TYPE_3BYTE_BGR), "jpeg"));
    String encode = "OPTS=-Xmx48m; " + FROND + "encode a.jpg";
    assertFails(shell(encode), ExitCode.BAD_INPUT, "a.jpg: out of memory", "-Xmx");
    assertThat(shell(encode + " --fit 100x100").out()).contains("100x80");
  }

  @Test
  void aFullDiskLeavesNothing() throws Exception {
    encoded("a.frond");
    Run run = shell("ulimit -f 100; " + FROND + "decode a.frond --scale 20 -o a.ppm");
    assertFails(run, ExitCode.BAD_INPUT, "a.ppm: File too large");
    assertThat(files()).containsExactly("a.frond");
  }

  @Test
  void factsThatCannotBePrintedAreAFailure() throws Exception {
    encoded("a.frond");
    assertFails(
        shell(FROND + "info a.frond >/dev/full"),
        ExitCode.BAD_INPUT,
        "standard output: cannot write");
  }

  @Test
  void aClosedPipeIsOneLineAndAFailure() throws Exception {
    encoded("a.frond");
    Run run =
        shell(
            "set -o pipefail; "
                + FROND
                + "decode a.frond --scale 40 --format ppm -o - | head -c 2");
    assertFails(run, ExitCode.BAD_INPUT, "standard output: cannot write");
    assertThat(run.out()).isEqualTo("P6");
  }

  @Test
  void aNamedPipeIsFedAndNotReplaced() throws Exception {
    encoded("a.frond");
    Run run =
        shell(
            "mkfifo p.pgm; wc -c <p.pgm & "
                + FROND
                + "decode a.frond -qo p.pgm; wait; test -p p.pgm");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out().strip()).isEqualTo("" + ("P5\n48 32\n255\n".length() + 48 * 32));
  }

  /** Sends TERM, which the JVM handles as it does Ctrl-C, and which no parent has it ignore. */
  @Test
  void anInterruptionLeavesNothing() throws Exception {
    encoded("a.frond");
    Process process = start("exec " + FROND + "decode a.frond --size 16000x16000");
    try {
      while (files().size() == 1 && process.isAlive()) {
        Thread.sleep(10);
      }
    } finally {
      process.destroy();
    }
    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertThat(files()).containsExactly("a.frond");
  }

  private Process start(String script) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("bash", "-c", script).directory(folder.toFile());
    shell.environment().clear();
    shell.environment().put("PATH", System.getenv("PATH"));
    shell.environment().put("LC_ALL", "C.UTF-8");
    shell
        .environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    shell.environment().put("JAR", elsewhere.resolve("frond.jar").toString());
    return shell.start();
  }

  /** Standard output and standard error both come back as the former. */
  private Run onTerminal(String script) throws IOException, InterruptedException {
    assumeThat(shell("command -v script").exitCode()).as("util-linux's script").isZero();
    return shell("script -qec '" + script + "' /dev/null");
  }

  private Run shell(String script) throws IOException, InterruptedException {
    Process process = start(script);
    byte[] out = process.getInputStream().readAllBytes();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}

package dev.frond.encoder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** One run of the command in this JVM: its exit code and what it printed. */
public record Run(int exitCode, byte[] bytes, String err) {
  /** Runs {@code frond} with arguments that may be strings, paths or numbers. */
  public static Run frond(Object... args) {
    return piping(new byte[0], args);
  }

  public static Run piping(byte[] standardInput, Object... args) {
    return with(standardInput, new ByteArrayOutputStream(), args);
  }

  public static Run with(byte[] standardInput, ByteArrayOutputStream err, Object... args) {
    InputStream realIn = System.in;
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    try {
      System.setIn(new ByteArrayInputStream(standardInput));
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int exitCode = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
      return new Run(exitCode, out.toByteArray(), err.toString(UTF_8));
    } finally {
      System.setIn(realIn);
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  /** Returns standard output as text. */
  public String out() {
    return new String(bytes, UTF_8);
  }
}

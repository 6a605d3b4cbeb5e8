package dev.frond.encoder.cli;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The output of {@code --json}. */
final class Json {
  private Json() {}

  /** Prints maps, lists, strings, finite numbers and booleans, in UTF-8 whatever the locale. */
  static void print(Object value) throws IOException {
    String text =
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(value);
    Output.pipe().write((text + "\n").getBytes(StandardCharsets.UTF_8));
  }
}

package dev.frond.encoder.cli.files;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The output of {@code --json}. */
public final class Json {
  private Json() {}

  /**
   * Prints maps, lists, strings, numbers and booleans, in UTF-8 whatever the locale. JSON has no
   * infinity, so that becomes null.
   */
  public static void print(Object value) throws IOException {
    OutputFile.pipe().write((gson().toJson(value) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Returns a record as it would be printed, so that members can be added. */
  public static JsonObject tree(Record value) {
    return gson().toJsonTree(value).getAsJsonObject();
  }

  private static Gson gson() {
    JsonSerializer<Double> finiteOrNull =
        (number, type, context) ->
            Double.isFinite(number) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
    return new GsonBuilder()
        .registerTypeAdapter(Double.class, finiteOrNull)
        .serializeNulls()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .create();
  }
}

package dev.frond.spark;

import dev.frond.encoder.Previews;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** {@code frond_placeholder}. */
final class PlaceholderFunction extends SqlFunction {
  private static final long serialVersionUID = 1L;

  PlaceholderFunction(List<String> args) {
    super("placeholder STRING, error STRING");
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("it takes no options");
    }
  }

  @Override
  Row row(byte[] frond) throws IOException {
    return RowFactory.create(Base64.getEncoder().encodeToString(Previews.placeholder(frond)), null);
  }
}

package dev.frond.spark;

import dev.frond.encoder.Previews;
import dev.frond.encoder.io.Size;
import dev.frond.encoder.rules.Sizes;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import picocli.CommandLine.Option;

/** {@code frond_trim}. */
final class TrimFunction extends SqlFunction {
  private static final long serialVersionUID = 1L;

  private static final class Flags {
    @Option(names = "--fit", required = true, paramLabel = "WxH|Wx|xH", converter = Sizes.Box.class)
    private Size fit;
  }

  private final int width;
  private final int height;

  TrimFunction(List<String> args) {
    super("frond BINARY, error STRING");
    Size box = PhotoOptions.parse(new Flags(), args).fit;
    width = box.width();
    height = box.height();
  }

  @Override
  Row row(byte[] frond) throws IOException {
    return RowFactory.create(Previews.trim(frond, new Size(width, height)), null);
  }
}

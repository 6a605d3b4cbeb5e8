package dev.frond.samples.pi;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.concurrent.TimeUnit;

/** The program: opens the screen, runs the show, and turns failures into exit codes. */
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;

  private Main() {}

  /** Runs the show and exits: 0 for done, 1 for a bad file or device, 2 for bad usage. */
  public static void main(String[] args) throws InterruptedException {
    // System.out would hide a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(
        run(args, System.in, out, Paths.get("/sys/class/graphics"), TimeUnit.SECONDS::sleep));
  }

  static int run(String[] args, InputStream in, OutputStream out, Path sysfs, SlideShow.Clock clock)
      throws InterruptedException {
    try {
      Options options = new Options(args);
      if (options.help) {
        System.out.print(Options.HELP);
        return DONE;
      }
      try (Panel panel =
          options.raw == null
              ? Framebuffer.open(options, sysfs)
              : new RawScreen(options.width, options.height, options.raw, out)) {
        return new SlideShow(options, in, RotatedScreen.of(panel, options), clock).run()
            ? DONE
            : FAILED;
      }
    } catch (UsageException e) {
      Log.line(e.getMessage() + " (see --help)");
      return BAD_USAGE;
    } catch (InvalidPathException e) {
      Log.line(e.getInput() + ": this locale cannot spell the name; set LC_ALL=C.UTF-8");
      return FAILED;
    } catch (IOException e) {
      Log.line(String.valueOf(e.getMessage()));
      return FAILED;
    }
  }
}

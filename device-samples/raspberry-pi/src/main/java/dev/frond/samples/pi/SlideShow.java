package dev.frond.samples.pi;

import dev.frond.decoder.Frond;
import dev.frond.decoder.FrondException;
import dev.frond.decoder.FrondException.Reason;
import dev.frond.decoder.FrondFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Shows the inputs in turn. A bad file is logged and skipped; a bad screen ends the show. */
final class SlideShow {
  /** Waits between pictures, and times their decoding. */
  interface Clock {
    void sleep(long seconds) throws InterruptedException;

    default long nanoTime() {
      return System.nanoTime();
    }
  }

  private static final int SECONDS_AFTER_AN_EMPTY_ROUND = 2;

  private final Options options;
  private final InputStream standardInput;
  private final Screen screen;
  private final Clock clock;
  private final Problems problems = new Problems();
  private long shown;
  private boolean pauseIsDue;

  SlideShow(Options options, InputStream standardInput, Screen screen, Clock clock) {
    this.options = options;
    this.standardInput = standardInput;
    this.screen = screen;
    this.clock = clock;
  }

  /**
   * Runs once, or with --loop for as long as any input could still bring a picture.
   *
   * @return whether every input was shown
   */
  boolean run() throws IOException, InterruptedException {
    Playlist playlist = new Playlist(options, problems);
    while (true) {
      long shownBefore = shown;
      for (Path input : playlist.nextRound()) {
        play(input);
      }
      if (!options.loop || playlist.isSpent()) {
        return !problems.anySkipped();
      }
      problems.endRound();
      if (shown == shownBefore) {
        clock.sleep(SECONDS_AFTER_AN_EMPTY_ROUND);
      }
    }
  }

  private void play(Path input) throws IOException, InterruptedException {
    boolean standard = input.equals(Options.STANDARD_INPUT);
    String name = standard ? "standard input" : input.toString();
    try (Feed feed =
        standard
            ? new Feed(standardInput, true, clock::nanoTime)
            : Feed.open(input, clock::nanoTime)) {
      playAll(feed, name);
    } catch (UncheckedIOException screenFailure) {
      throw Objects.requireNonNull(screenFailure.getCause());
    } catch (IOException e) {
      skip(name, e);
    }
  }

  private void playAll(Feed feed, String input) throws IOException, InterruptedException {
    int count = 0;
    for (long waited = 0; feed.hasNext(); ) {
      String name = count++ == 0 ? input : input + ", file " + count;
      pause(TimeUnit.NANOSECONDS.toSeconds(feed.waitedNanos() - waited));
      if (options.partial && feed.live && options.raw == null) {
        feed.previewWith(this::preview);
      }
      FrondFile file;
      try {
        file = Frond.open(feed);
      } catch (FrondException e) {
        // Only a header tells where the next file starts. A stored file may just be padded.
        if (count == 1 || feed.live || e.reason() != Reason.NOT_FROND) {
          skip(name, e);
        }
        return;
      }
      show(file, name, new Timeout(options.timeout, () -> clock.nanoTime() - feed.waitedNanos()));
      waited = feed.waitedNanos();
      feed.finish(file.sizeBytes());
    }
    if (count == 0) {
      problems.skip(input, "empty");
    }
  }

  /** Lets the last picture have its time, of which it has had so much. */
  private void pause(long secondsHad) throws InterruptedException {
    if (pauseIsDue) {
      clock.sleep(Math.max(0, options.seconds - secondsHad));
      pauseIsDue = false;
    }
  }

  private void show(FrondFile file, String name, Timeout timeout) throws InterruptedException {
    try {
      Frame frame = new Frame(file, screen, options, timeout);
      if (frame.isShrunk()) {
        problems.warn(
            name, "shown smaller, since it needs more than the heap (-Xmx) or the format allows");
      }
      if (!frame.load()) {
        problems.warn(name, "cut off or damaged; showing what there is");
      }
      frame.draw();
      shown++;
      pauseIsDue = true;
    } catch (FrondException e) {
      skip(name, e);
    }
  }

  /** Draws the start of a picture. Half a scene or a signal is no preview of it. */
  private void preview(byte[] start) {
    try {
      FrondFile file = Frond.open(start);
      if (file.kind().isPicture()) {
        new Frame(file, screen, options, new Timeout(options.timeout, clock::nanoTime)).draw();
      }
    } catch (FrondException tooFewBytes) {
      // A real fault of the file is reported once all of it has come.
    }
  }

  private void skip(String name, IOException failure) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    boolean late =
        failure instanceof FrondException
            && ((FrondException) failure).reason() == Reason.CANCELLED;
    problems.skip(
        name, late ? "not done in " + options.timeout + " s; see --timeout" : Reasons.of(failure));
  }
}

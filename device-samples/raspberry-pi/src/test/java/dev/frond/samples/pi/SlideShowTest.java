package dev.frond.samples.pi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlideShowTest extends ShowFixture {
  @Test
  void aFolderIsShownByNameWithPausesInBetween() throws Exception {
    byte[] expected = frames(picture("a.frond", 0), picture("b.FROND", 99), picture("c.frond", 9));
    picture("._a.frond", 200);
    picture("notes.txt", 200);
    assertThat(show("7")).isEqualTo(Main.DONE);
    assertThat(out.toByteArray()).isEqualTo(expected);
    assertThat(pauses).containsExactly(7L, 7L);
  }

  @Test
  void badFilesAreNamedAndCostNeitherAFrameNorAPause() throws Exception {
    Path first = picture("a.frond", 0);
    byte[] whole = Files.readAllBytes(first);
    Files.write(folder.resolve("b.frond"), Arrays.copyOf(whole, whole.length - 1));
    Files.writeString(folder.resolve("c.frond"), "not a picture at all");
    byte[] expected = frames(first, picture("d.frond", 99));
    assertThat(show("7")).isEqualTo(Main.FAILED);
    assertThat(errors).hasLineCount(2).contains("b.frond: cut off", "c.frond: not a Frond file");
    assertThat(out.toByteArray()).isEqualTo(expected);
    assertThat(pauses).containsExactly(7L);
  }

  @Test
  void subfoldersAreShownButForHiddenOnesAndLinksToAParent() throws Exception {
    Files.createDirectories(folder.resolve("2024/May"));
    Files.createDirectories(folder.resolve(".Trashes"));
    Files.createSymbolicLink(folder.resolve("2024/up"), folder);
    picture(".Trashes/a.frond", 200);
    byte[] expected = frames(picture("2024/May/z.frond", 0), picture("a.frond", 99));
    assertThat(show("0")).isEqualTo(Main.DONE);
    assertThat(out.toByteArray()).isEqualTo(expected);
    assertThat(errors).hasLineCount(1).contains("up: a link to a folder that it is in");
  }

  @Test
  void aShuffledLoopShowsEachFileOnceARoundAndNoneTwiceInARow() throws Exception {
    List<Path> files =
        List.of(picture("a.frond", 0), picture("b.frond", 9), picture("c.frond", 99));
    Playlist playlist = new Playlist(new Options("--shuffle", folder.toString()), new Problems());
    Set<List<Path>> orders = new HashSet<>();
    List<Path> before = playlist.nextRound();
    for (int i = 0; i < 300; i++) {
      List<Path> round = playlist.nextRound();
      assertThat(round)
          .containsExactlyInAnyOrderElementsOf(files)
          .first()
          .isNotEqualTo(before.get(2));
      orders.add(round);
      before = round;
    }
    assertThat(orders).hasSize(6);
  }

  @Test
  void aLoopWaitsForAFileThatIsBeingCopiedAndComplainsOnce() throws Exception {
    Path source = picture("source", 0);
    byte[] whole = Files.readAllBytes(source);
    byte[] half = Arrays.copyOf(whole, whole.length / 2);
    clock =
        seconds -> {
          pauses.add(seconds);
          switch (pauses.size()) {
            case 2 -> write("a.frond", half);
            case 5 -> write("a.frond", whole);
            case 7 -> throw new InterruptedException();
            default -> {}
          }
        };
    assertThatThrownBy(() -> show("30", "--loop")).isInstanceOf(InterruptedException.class);
    assertThat(pauses).containsExactly(2L, 2L, 2L, 2L, 2L, 30L, 30L);
    assertThat(errors).hasLineCount(2).contains("no .frond files", "a.frond: cut off");
    assertThat(out.toByteArray()).isEqualTo(frames(source, source));
  }

  @Test
  void fillingLeavesNoMargin() throws Exception {
    Path file = picture("a.frond", 0);
    run("--raw", "rgb888", "--size", "8x16", "--fill", file);
    byte[] whole = frames(file);
    for (int y = 0; y < HEIGHT; y++) {
      assertThat(Arrays.copyOfRange(out.toByteArray(), 3 * 8 * y, 3 * 8 * (y + 1)))
          .isEqualTo(Arrays.copyOfRange(whole, 3 * (WIDTH * y + 8), 3 * (WIDTH * y + 16)));
    }
  }

  @Test
  void aNameCannotSteerTheTerminalOrForgeALine() throws Exception {
    write("a\033[2J\nb.frond", new byte[] {1});
    assertThat(show("0")).isEqualTo(Main.FAILED);
    assertThat(errors).hasLineCount(1).contains("a?[2J?b.frond: not a Frond file");
  }

  @Test
  void aPictureThatTakesTooLongIsSkippedUnlessThereIsNoTimeout() throws Exception {
    byte[] expected = frames(picture("a.frond", 0));
    clock = clockThatGains(Duration.ofSeconds(3));
    assertThat(show("0", "--timeout", "2")).isEqualTo(Main.FAILED);
    assertThat(errors).hasLineCount(1).contains("a.frond: not done in 2 s");
    assertThat(out.size()).isZero();
    assertThat(show("0", "--timeout", "0")).isEqualTo(Main.DONE);
    assertThat(out.toByteArray()).isEqualTo(expected);
  }

  @Test
  void waitingForTheScreenDoesNotCountTowardTheTimeout() {
    AtomicLong now = new AtomicLong();
    Timeout timeout = new Timeout(1, now::get);
    timeout.without(() -> now.addAndGet(Duration.ofHours(1).toNanos()));
    assertThat(timeout.isCancelled()).isFalse();
    now.addAndGet(Duration.ofSeconds(2).toNanos());
    assertThat(timeout.isCancelled()).isTrue();
  }

  @Test
  void anInterruptionEndsTheShowWithoutAFrame() throws IOException {
    picture("a.frond", 0);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> show("0")).isInstanceOf(InterruptedException.class);
    assertThat(out.size()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --loop                               | name a .frond file
          a --fast                             | unknown flag --fast
          a --seconds                          | --seconds takes a whole number
          a --timeout soon                     | --timeout takes a whole number
          a --size 0x5                         | WxH
          a --size 70000x5                     | at most 65536
          a --depth 8                          | 16, 24 or 32
          a --rotate 45                        | 90, 180 or 270, not '45'
          a --raw grey3                        | grey4 or index4
          a --raw index4 --size 8x8            | need each other
          a --palette acep7                    | need each other
          a --palette 000000,fff               | 2 to 16 colours
          a --raw index4 --size 8x8 --palette acep7 --invert | no --bgr or --invert
          a --background red                   | not 'red'
          a --raw mono                         | needs the panel's --size
          a --raw mono --size 8x8 --depth 16   | standard output
          """)
  void badUsageGetsOneLine(String command, String words) throws InterruptedException {
    assertThat(run((Object[]) command.split(" "))).isEqualTo(Main.BAD_USAGE);
    assertThat(errors).hasLineCount(1).contains(words, "--help");
  }

  private static SlideShow.Clock clockThatGains(Duration atEachLook) {
    AtomicLong now = new AtomicLong();
    return new SlideShow.Clock() {
      @Override
      public void sleep(long seconds) {}

      @Override
      public long nanoTime() {
        return now.addAndGet(atEachLook.toNanos());
      }
    };
  }

  private void write(String name, byte[] bytes) {
    try {
      Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int show(String seconds, String... flags) throws InterruptedException {
    Object[] args = {"--raw", "rgb888", "--size", "24x16", "--seconds", seconds, folder};
    Object[] all = Arrays.copyOf(args, args.length + flags.length);
    System.arraycopy(flags, 0, all, args.length, flags.length);
    return run(all);
  }
}

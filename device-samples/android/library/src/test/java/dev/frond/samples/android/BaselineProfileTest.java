package dev.frond.samples.android;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frond.decoder.Frond;
import dev.frond.decoder.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;

/** Holds the archive's profile against the methods that decoding the conformance streams runs. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35, manifest = Config.NONE)
public class BaselineProfileTest {
  /** Hot, at start-up, and after it. A rule for a class has no flags. */
  private static final String FLAGS = "HSP";

  private static Set<String> ran;
  private static Set<String> loaded;

  private List<String> rules;

  /** What an app does, with every kind of file. */
  public static final class Decoding implements Callable<Void> {
    @Override
    public Void call() throws IOException {
      BitmapDecoder decoder = new BitmapDecoder(Limits.DEFAULT);
      try (Stream<Path> files =
          Files.walk(Path.of("../../../decoder-lite/src/test/resources/conformance"))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".frond")).toList()) {
          if (file.endsWith("damaged.frond")) {
            continue;
          }
          byte[] bytes = Files.readAllBytes(file);
          decoder.fit(Frond.open(bytes), 16, 16, null, null);
          decoder.fill(Frond.open(bytes), 100, 70, null, null);
        }
      }
      return null;
    }
  }

  @Before
  public void trace() throws Exception {
    try (ZipFile aar = new ZipFile(System.getProperty("aar"))) {
      byte[] profile = aar.getInputStream(aar.getEntry("baseline-prof.txt")).readAllBytes();
      rules = new String(profile, UTF_8).lines().toList();
    }
    // Not in @BeforeClass, which Robolectric runs before it has set up Android.
    if (ran == null) {
      MethodTracer tracer = new MethodTracer();
      Object decoding = tracer.loadClass(Decoding.class.getName()).getConstructor().newInstance();
      ((Callable<?>) decoding).call();
      ran = tracer.methodsRun();
      loaded = tracer.methodsLoaded();
    }
  }

  @Test
  public void eachRuleNamesSomethingThatDecodingRuns() {
    assertThat(rules)
        .isNotEmpty()
        .allMatch(rule -> ran.stream().anyMatch(patternOf(rule).asMatchPredicate()));
  }

  @Test
  public void eachMethodThatDecodingRunsIsCompiledAhead() {
    assertThat(ran.stream().filter(method -> !isHot(method))).isEmpty();
  }

  @Test
  public void fewOtherMethodsAre() {
    long hot = loaded.stream().filter(this::isHot).count();
    System.out.println("The profile names " + hot + " methods, and decoding ran " + ran.size());
    assertThat((long) ran.size()).isGreaterThan(hot * 3 / 4);
  }

  private boolean isHot(String method) {
    return rules.stream()
        .anyMatch(rule -> rule.startsWith(FLAGS) && patternOf(rule).matcher(method).matches());
  }

  /** Matches a rule's methods, or those of its classes. Only {@code **} crosses a slash. */
  private static Pattern patternOf(String rule) {
    String methods = rule.startsWith(FLAGS) ? rule.substring(FLAGS.length()) : rule + "->**";
    return Pattern.compile(
        Pattern.quote(methods).replace("**", "\\E.{0,}\\Q").replace("*", "\\E[^/;]*\\Q"));
  }
}

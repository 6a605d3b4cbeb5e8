package dev.frond.encoder.cli.signal;

import static java.util.Objects.requireNonNullElse;

import dev.frond.encoder.cli.console.UsageException;
import dev.frond.encoder.signal.SignalMethod;
import dev.frond.encoder.signal.SignalMethod.Domain;
import dev.frond.encoder.signal.SignalMethod.Ends;
import dev.frond.encoder.signal.SignalMethod.Hidden;
import dev.frond.encoder.signal.SignalMethod.MapType;
import dev.frond.encoder.signal.SignalMethod.Points;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a classic method of encoding a signal, as a picocli mixin. */
final class SignalMethodFlags {
  @Option(
      names = "--points",
      paramLabel = "NAME",
      description =
          "optimal, greedy, geometric or fixed-point. This flag and the next four each ask for a"
              + " classic method, in which all maps are alike; the first name is the default.")
  private @Nullable String points;

  @Option(
      names = "--type",
      paramLabel = "NAME",
      description = "affine, quadratic, full-quadratic, addressed, sinusoidal or hidden.")
  private @Nullable String type;

  @Option(names = "--ends", paramLabel = "NAME", description = "relaxed or fixed.")
  private @Nullable String ends;

  @Option(names = "--domain", paramLabel = "NAME", description = "whole or piecewise.")
  private @Nullable String domain;

  @Option(
      names = "--hidden",
      paramLabel = "NAME",
      description =
          "non-iterative, optimal, quick-domain or quick-range: how to choose the hidden variable."
              + " Implies --type hidden.")
  private @Nullable String hidden;

  boolean given() {
    return points != null || type != null || ends != null || domain != null || hidden != null;
  }

  SignalMethod method() {
    MapType mapType = choice("--type", type, hidden == null ? MapType.AFFINE : MapType.HIDDEN);
    if (hidden != null && mapType != MapType.HIDDEN) {
      throw new UsageException("--hidden goes only with --type hidden");
    }
    return new SignalMethod(
        choice("--points", points, Points.OPTIMAL),
        mapType,
        choice("--ends", ends, Ends.RELAXED),
        choice("--domain", domain, Domain.WHOLE),
        choice("--hidden", hidden, Hidden.NON_ITERATIVE));
  }

  private static <E extends Enum<E>> E choice(String flag, @Nullable String typed, E fallback) {
    String wanted = requireNonNullElse(typed, spelling(fallback));
    E[] choices = fallback.getDeclaringClass().getEnumConstants();
    for (E choice : choices) {
      if (spelling(choice).equalsIgnoreCase(wanted)) {
        return choice;
      }
    }
    String names =
        Arrays.stream(choices).map(SignalMethodFlags::spelling).collect(Collectors.joining(", "));
    throw new UsageException(flag + " takes one of " + names + ", not '" + wanted + "'");
  }

  private static String spelling(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package dev.frond.encoder.rules;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * {@code --exclude}, as a picocli mixin. Globs are matched here, since a {@code PathMatcher} takes
 * only names that this machine's file system and locale could hold.
 */
public final class Exclusions implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A wildcard, a set of characters, a list of choices, or any other one character. */
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\*\\*/?|\\[!?[^\\]]+\\]|\\{[^{}]*\\}|.");

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      converter = Glob.class,
      description =
          "Skip files and folders with such a name or, if it has a slash, such a path below IN. May be repeated.")
  private Pattern[] patterns = {};

  /** Reads a glob for picocli. */
  static final class Glob implements ITypeConverter<Pattern> {
    @Override
    public Pattern convert(String glob) {
      String bare = glob.replaceFirst("/+$", "");
      String start = bare.contains("/") ? "" : "(?:.*/)?";
      try {
        return Pattern.compile(start + regex(bare.replaceFirst("^\\.?/", "")), Pattern.DOTALL);
      } catch (PatternSyntaxException e) {
        throw new TypeConversionException(
            "'" + glob + "' is not a glob such as '*.gif' or 'drafts/**'");
      }
    }
  }

  /** Takes a path below the input folder, with slashes. */
  public boolean matches(String path) {
    return Stream.of(patterns).anyMatch(pattern -> pattern.matcher(path).matches());
  }

  /** Returns why something that is found in a folder is passed over, if its path is the reason. */
  public Optional<Skip> skip(String path, boolean isFolder) {
    return FolderRules.skipByName(path.substring(path.lastIndexOf('/') + 1), isFolder)
        .or(() -> matches(path) ? Optional.of(Skip.EXCLUDED) : Optional.empty());
  }

  private static String regex(String glob) {
    return TOKEN
        .matcher(glob)
        .results()
        .map(token -> ofToken(token.group()))
        .collect(Collectors.joining());
  }

  private static String ofToken(String token) {
    return switch (token) {
      case "**/" -> "(?:.*/)?";
      case "**" -> ".*";
      case "*" -> "[^/]*";
      case "?" -> "[^/]";
      default -> token.matches("(?s)[\\[{].+") ? ofGroup(token) : Pattern.quote(token);
    };
  }

  private static String ofGroup(String token) {
    String inside = token.substring(1, token.length() - 1);
    if (token.startsWith("{")) {
      return Stream.of(inside.split(",", -1))
          .map(Exclusions::regex)
          .collect(Collectors.joining("|", "(?:", ")"));
    }
    return "[" + inside.replaceAll("[\\\\\\[&]", "\\\\$0").replaceFirst("^[!^]", "^/") + "]";
  }
}

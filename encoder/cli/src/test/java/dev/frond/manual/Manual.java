package dev.frond.manual;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The Markdown pages that a reader can reach from a first one, as HTML. */
final class Manual {
  private static final Pattern LINK = Pattern.compile("<(?:a href|img src)=\"([^\"]*)\"");
  private static final Parser PARSER = Parser.builder().build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(List.of(HeadingAnchorExtension.create())).build();

  private final Map<Path, String> pages = new LinkedHashMap<>();

  Manual(Path first) throws IOException {
    Deque<Path> waiting = new ArrayDeque<>(List.of(first));
    while (!waiting.isEmpty()) {
      Path page = waiting.remove();
      if (page.toString().endsWith(".md") && Files.exists(page) && !pages.containsKey(page)) {
        pages.put(page, RENDERER.render(PARSER.parse(Files.readString(page))));
        localLinks(page).forEach(link -> waiting.add(target(page, link)));
      }
    }
  }

  Set<Path> pages() {
    return pages.keySet();
  }

  /** Returns "PAGE: LINK" for each link to a file or a heading that does not exist. */
  List<String> brokenLinks() {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (URI link : localLinks(page)) {
        if (!exists(target(page, link), link)) {
          broken.add(page.getFileName() + ": " + link);
        }
      }
    }
    return broken;
  }

  private boolean exists(Path target, URI link) {
    return link.getFragment() == null
        ? Files.exists(target)
        : pages.getOrDefault(target, "").contains(" id=\"" + link.getFragment() + "\"");
  }

  private List<URI> localLinks(Path page) {
    return LINK.matcher(pages.get(page))
        .results()
        .map(match -> URI.create(match.group(1)))
        .filter(link -> !link.isAbsolute())
        .toList();
  }

  private static Path target(Path page, URI link) {
    return link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath()).normalize();
  }
}

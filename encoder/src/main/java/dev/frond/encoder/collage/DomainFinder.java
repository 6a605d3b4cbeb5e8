package dev.frond.encoder.collage;

import dev.frond.decoder.collage.BlockMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Searches once for each range of a plane, and remembers its best domains for later rounds. */
final class DomainFinder {
  /** The matcher needs four cells a side. */
  private static final int MIN_LOG_SIDE = 2;

  /** A rare form cannot pay for a range that costs fewer bits' worth than this. */
  private static final double LEAST_BITS_FOR_RARE_FORMS = 30;

  /** A domain that loses by less than this is kept, since it may win in a later round. */
  private static final double SLACK_BITS = 8;

  private final DomainSearch search;
  private final Matcher matcher;
  private final Effort effort;
  private final Shortlist<Domain> best;
  private final BlockMap probe = new BlockMap(0);
  private final Map<Long, List<Domain>> found = new HashMap<>();

  DomainFinder(DomainSearch search, Matcher matcher, Effort effort) {
    this.search = search;
    this.matcher = matcher;
    this.effort = effort;
    best = new Shortlist<>(effort.kept());
  }

  /** Has a fitter that has started on a range try that range's domains. */
  void tryDomains(Range range, Fitter fitter) {
    if (Math.min(range.logWidth, range.logHeight) < MIN_LOG_SIDE) {
      return;
    }
    long key = (((long) range.y * 16411 + range.x) * 7 + range.logWidth) * 7 + range.logHeight;
    List<Domain> known = found.get(key);
    if (known == null) {
      found.put(key, find(range, fitter));
      return;
    }
    for (Domain domain : known) {
      fitter.tryDomain(range, domain, fitter.bestCost());
    }
  }

  private List<Domain> find(Range range, Fitter fitter) {
    matcher.start(range, fitter.lambda);
    search.search(range, matcher);
    best.clear();
    for (Domain domain : matcher.shortlist()) {
      rank(range, domain, fitter);
    }
    if (effort.rareForms()
        && !best.items().isEmpty()
        && fitter.bestCost() > LEAST_BITS_FOR_RARE_FORMS * fitter.lambda) {
      tryRareForms(range, best.items().get(0), fitter);
    }
    return List.copyOf(best.items());
  }

  /** Bends the best domain along each axis in turn, and centres larger ones on the range. */
  private void tryRareForms(Range range, Domain plain, Fitter fitter) {
    for (int function = 1; function <= 3; function++) {
      rank(range, plain.withForm(function), fitter);
      rank(range, plain.withForm(function << 2), fitter);
    }
    range.place(probe);
    for (probe.form = BlockMap.MULTISCALE; probe.form < BlockMap.MULTISCALE + 2; probe.form++) {
      rank(range, new Domain(probe.centredX(), probe.centredY(), 0, probe.form, false), fitter);
    }
  }

  private void rank(Range range, Domain domain, Fitter fitter) {
    double limit = Math.min(best.limit(), fitter.bestCost() + SLACK_BITS * fitter.lambda);
    best.add(domain, fitter.tryDomain(range, domain, limit));
  }
}

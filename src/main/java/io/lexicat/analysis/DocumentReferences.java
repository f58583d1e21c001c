package io.lexicat.analysis;

import io.lexicat.reference.Abbreviation;
import io.lexicat.reference.References;
import io.lexicat.reference.Referent;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects the references of a document's sentences, with offsets into its file. */
public final class DocumentReferences {
  /** A stretch of the file. */
  public record Mention(long begin, long end, Referent.Kind kind) {}

  /** A quotation, and the place of its speaker's chain among the {@link #chains}. */
  public record Quotation(long begin, long end, OptionalInt speaker) {}

  private record Spoken(long begin, long end, OptionalInt chain) {}

  private final SortedMap<Integer, List<Mention>> chains = new TreeMap<>();
  private final SortedMap<Integer, Spoken> quotations = new TreeMap<>();
  private final Set<Integer> speakers = new HashSet<>();
  private final Set<Abbreviation> abbreviations = new LinkedHashSet<>();

  public static DocumentReferences of(List<AnalysedSentence> sentences) {
    var all = new DocumentReferences();
    sentences.forEach(all::add);
    return all;
  }

  public void add(AnalysedSentence sentence) {
    References references = sentence.discourse().references();
    Origin origin = sentence.origin();
    for (References.Link link : references.links()) {
      Span span = link.referent().span();
      chains
          .computeIfAbsent(link.chain(), any -> new ArrayList<>(1))
          .add(new Mention(origin.begin(span), origin.end(span), link.referent().kind()));
    }
    for (References.Quoted part : references.quoted()) {
      if (!part.title()) {
        OptionalInt chain = part.speaker().stream().mapToInt(References.Speaker::chain).findFirst();
        chain.ifPresent(speakers::add);
        quotations.merge(
            part.number(),
            new Spoken(origin.begin(part.span()), origin.end(part.span()), chain),
            (first, next) -> new Spoken(first.begin, next.end, chain));
      }
    }
    abbreviations.addAll(references.abbreviations());
  }

  /** The numbers of the chains that have several mentions, or that speak. */
  private List<Integer> shown() {
    return chains.entrySet().stream()
        .filter(chain -> chain.getValue().size() > 1 || speakers.contains(chain.getKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  public List<List<Mention>> chains() {
    return shown().stream()
        .map(
            number ->
                chains.getOrDefault(number, List.of()).stream()
                    .sorted(Comparator.comparingLong(Mention::begin))
                    .toList())
        .toList();
  }

  public List<Quotation> quotations() {
    List<Integer> shown = shown();
    return quotations.values().stream()
        .map(
            one ->
                new Quotation(
                    one.begin,
                    one.end,
                    one.chain.stream()
                        .map(chain -> Collections.binarySearch(shown, chain))
                        .filter(at -> at >= 0)
                        .findFirst()))
        .toList();
  }

  public List<Abbreviation> abbreviations() {
    return List.copyOf(abbreviations);
  }
}

package io.lexicat.format.merge;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Origin;
import io.lexicat.extract.MergeKey;
import io.lexicat.extract.Statement;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** The distinct statements of a corpus, on disk. */
public final class Claims implements Closeable {

  private static final ObjectMapper JSON = new ObjectMapper();

  private final SortedLines byCount;
  private final long memory;

  /**
   * A line of the draft has a key, and then a claim that counts one. Equal claims sort together, by
   * document. There {@code conflict} tells whether it could be in one, which an unknown pronoun
   * rules out.
   */
  static String line(AnalysedSentence sentence, Statement statement) throws IOException {
    Origin origin = sentence.origin();
    var evidence =
        new Claim.Evidence(
            sentence.document(),
            origin.metadata().file(),
            sentence.number(),
            origin.begin(sentence.span()),
            origin.end(sentence.span()),
            sentence.text(),
            origin.metadata().fields());
    boolean named =
        !statement.names().agent().isEmpty()
            && statement.names().patient().isEmpty() == statement.patient().isEmpty();
    var one =
        new Claim(
            statement.names().agent(),
            statement.predicate(),
            statement.names().patient(),
            MergeKey.ofManner(statement.circumstances().manner().text()),
            statement.negated(),
            statement.asserted(),
            named,
            1,
            1,
            List.of(evidence));
    String place =
        JSON.writeValueAsString(
            List.of(
                evidence.file(),
                evidence.document(),
                String.format(Locale.ROOT, "%010d", evidence.sentence())));
    return JSON.writeValueAsString(family(one))
        + place
        + "\t"
        + JSON.writeValueAsString(one)
        + "\n";
  }

  /** What a statement shares with its denial. */
  private static List<String> family(Claim claim) {
    return List.of(
        MergeKey.ofName(claim.agent()),
        claim.predicate(),
        MergeKey.ofName(claim.patient()),
        claim.manner());
  }

  /** Takes the draft, and about how many bytes of the heap a sort may use. */
  Claims(InputStream draft, long memory) throws IOException {
    this.memory = memory;
    byCount = new SortedLines(memory);
    try (var rows = new SortedLines(memory)) {
      rows.addAll(draft);
      SortedMap<Integer, Group> groups = new TreeMap<>();
      List<String> current = List.of();
      for (Iterator<Claim> each = rows.lines().map(Claims::parse).iterator(); each.hasNext(); ) {
        Claim one = each.next();
        if (!family(one).equals(current)) {
          add(groups);
          current = family(one);
        }
        groups
            .computeIfAbsent(
                (one.asserted() ? 0 : 2) + (one.negated() ? 1 : 0), any -> new Group(one))
            .add(one);
      }
      add(groups);
    }
  }

  private static final class Group {
    final Claim first;
    final List<Claim.Evidence> evidence = new ArrayList<>();
    List<String> document = List.of();
    long count;
    long documents;
    boolean named;

    Group(Claim first) {
      this.first = first;
    }

    void add(Claim claim) {
      Claim.Evidence one = claim.evidence().get(0);
      named |= claim.conflict();
      count++;
      documents += document.equals(List.of(one.file(), one.document())) ? 0 : 1;
      document = List.of(one.file(), one.document());
      if (evidence.size() < Claim.MOST_EVIDENCE) {
        evidence.add(one);
      }
    }
  }

  /** Takes one family's groups: the fact is 0 and its denial 1. */
  private void add(SortedMap<Integer, Group> groups) throws IOException {
    for (Group group : groups.values()) {
      Claim first = group.first;
      boolean conflict =
          first.asserted()
              && groups.headMap(2).values().stream().filter(one -> one.named).count() == 2;
      var claim =
          new Claim(
              first.agent(),
              first.predicate(),
              first.patient(),
              first.manner(),
              first.negated(),
              first.asserted(),
              conflict,
              group.count,
              group.documents,
              group.evidence);
      byCount.add(
          (claim.joinsNames() ? "0" : "1")
              + (Long.MAX_VALUE - claim.count())
              + "\t"
              + JSON.writeValueAsString(claim));
    }
    groups.clear();
  }

  private static Claim parse(String line) {
    try {
      return JSON.readValue(line.substring(line.indexOf('\t') + 1), Claim.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those that have two names first, and the commonest first. Each call starts again. */
  public Iterator<Claim> all() throws IOException {
    return byCount.lines().map(Claims::parse).iterator();
  }

  SortedLines newSort() throws IOException {
    return new SortedLines(memory);
  }

  @Override
  public void close() throws IOException {
    byCount.close();
  }
}

package io.lexicat.parse;

import io.lexicat.base.Settings;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.learn.Hashes;
import io.lexicat.parse.forest.Parse;
import io.lexicat.score.Factors;
import io.lexicat.score.Scorer;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** A supertagged sentence for a test. */
public record Example(List<String> words, List<TagChoices> supertags) {
  private static final List<String> SHORT =
      List.of(
          "Kim|NP saw|TV stars|N with|NMOD|VMOD lenses|N .|.",
          "cats|N and|conj dogs|N in|NMOD towns|N bark|IV",
          "books|N that|REL Kim|NP read|TV ,|, vanished|IV",
          "Kim|NP buys|TV and|conj sells|TV old|N/N maps|N",
          "“|LRB Kim|NP ,|, Lee|NP left|IV ”|RRB .|.",
          "Kim|NP will|AUX go|S[b]\\NP soon|ADV and|conj stay|S[b]\\NP");
  private static final Map<String, String> NAMES =
      Map.of(
          "IV", "S[dcl]\\NP",
          "TV", "(S[dcl]\\NP)/NP",
          "AUX", "(S[dcl]\\NP)/(S[b]\\NP)",
          "ADV", "(S\\NP)\\(S\\NP)",
          "NMOD", "(NP\\NP)/NP",
          "VMOD", "((S\\NP)\\(S\\NP))/NP",
          "REL", "(NP\\NP)/(S[dcl]/NP)");
  private static final List<String> DISTRACTORS =
      List.of("N", "N/N", "NP", "IV", "TV", "ADV", "NMOD", "VMOD", "conj", ",");

  /** Reads {@code word|category|category=0.01 ...}, where a probability is 1 unless it is given. */
  public static Example of(String text) {
    List<String> words = new ArrayList<>();
    List<TagChoices> supertags = new ArrayList<>();
    for (String token : text.strip().split(" ", -1)) {
      List<String> fields = List.of(token.split("\\|", -1));
      words.add(fields.get(0));
      supertags.add(new TagChoices(fields.stream().skip(1).map(Example::tag).toList()));
    }
    return new Example(words, supertags);
  }

  private static ScoredTag tag(String field) {
    String[] parts = field.split("=", -1);
    return new ScoredTag(
        NAMES.getOrDefault(parts[0], parts[0]),
        parts.length == 1 ? 1 : Double.parseDouble(parts[1]));
  }

  /** One of a few grammatical sentences, with wrong categories added and all of them reweighed. */
  public static Example random(Random random, int distractors) {
    Example base = of(SHORT.get(random.nextInt(SHORT.size())));
    List<TagChoices> supertags = new ArrayList<>();
    for (TagChoices right : base.supertags) {
      Stream<ScoredTag> wrong =
          random
              .ints(random.nextInt(distractors + 1), 0, DISTRACTORS.size())
              .mapToObj(i -> tag(DISTRACTORS.get(i)));
      List<String> labels =
          Stream.concat(right.tags().stream(), wrong).map(ScoredTag::label).distinct().toList();
      supertags.add(
          new TagChoices(
              labels.stream()
                  .map(label -> new ScoredTag(label, Math.exp(-random.nextInt(8))))
                  .toList()));
    }
    return new Example(base.words, supertags);
  }

  /** Gives each factor an arbitrary score from -1 to 1. */
  static Scorer arbitraryScores(long seed) {
    return factor ->
        factor == Factors.EMPTY ? 0 : (Hashes.mix(Hashes.mix(seed, factor), 0) >> 11) * 0x1p-52;
  }

  public List<String> pos() {
    return Collections.nCopies(words.size(), "XX");
  }

  public ParseResult parse(Parser parser) {
    return parser.parse(words, pos(), supertags);
  }

  public ParseResult parse(Settings settings) {
    return parse(Parser.supertagScored(settings));
  }

  /** The dependencies of a parse, each as {@code head slot argument}. */
  public List<String> dependencies(Parse parse) {
    return Dependencies.of(parse.derivation(), words, English.LANGUAGE).stream()
        .map(d -> words.get(d.head()) + " " + d.slot() + " " + words.get(d.argument()))
        .toList();
  }
}

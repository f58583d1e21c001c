package io.lexicat.reference;

import io.lexicat.extract.Extractor;
import io.lexicat.meaning.Meaning;
import io.lexicat.meaning.syntax.Parsed;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * What resolving needs of one sentence. It depends on no other, so it is found in parallel.
 *
 * @param lineBreaks how many stand before it
 * @param reports its verbs of saying, each with who says
 * @param verbs the places of its finite verbs and commands
 */
public record SentenceFacts(
    List<String> words,
    List<Span> tokens,
    int lineBreaks,
    List<Referent> referents,
    List<Report> reports,
    List<Integer> verbs,
    List<Abbreviation> abbreviations) {
  public static final SentenceFacts NONE =
      new SentenceFacts(List.of(), List.of(), 0, List.of(), List.of(), List.of(), List.of());

  /** A verb's place, and those of the heads of its subject. */
  record Report(int verb, List<Integer> subjects) {}

  /** A name that another component has marked. */
  public record Entity(Span span, boolean person) {}

  public static SentenceFacts of(
      Meaning meaning, Extractor.Passage passage, int lineBreaks, List<Entity> entities) {
    Syntax syntax = meaning.syntax();
    List<Report> reports = new ArrayList<>(0);
    List<Integer> verbs = new ArrayList<>();
    for (int word = 0; word < syntax.length; word++) {
      if (syntax.pos(word).startsWith("VB")
          && (syntax.is(word, WordClass.SAYING) || syntax.is(word, WordClass.QUOTING))) {
        reports.add(new Report(word, meaning.subjects(word).boxed().toList()));
      } else if (syntax.hasLemma(word, "according", "accord") && syntax.hasLemma(word + 1, "to")) {
        reports.add(new Report(word + 1, List.of()));
      }
      if (syntax.isVerb(word) && syntax.hasForm(word, "dcl", "q", "inv", "b")) {
        verbs.add(word);
      }
    }
    List<Referent> referents = Referents.of(syntax, passage);
    for (Entity entity : entities) {
      String text = Spelling.oneLine(entity.span.shifted(-passage.offset()).of(passage.text()));
      referents.replaceAll(
          one ->
              one.kind() != Referent.Kind.LIST
                      && one.kind() != Referent.Kind.PRONOUN
                      && holds(entity.span, passage.tokens().get(one.head()))
                  ? one.asEntity(text, entity.person)
                  : one);
    }
    return new SentenceFacts(
        syntax.parsed.words().stream().map(Parsed.Word::form).toList(),
        passage.tokens(),
        lineBreaks,
        referents,
        reports,
        verbs,
        Abbreviation.in(passage.text()));
  }

  static boolean holds(Span outer, Span inner) {
    return outer.begin() <= inner.begin() && inner.end() <= outer.end();
  }

  boolean touchesPrevious(int token) {
    return token > 0
        && token < tokens.size()
        && tokens.get(token - 1).end() == tokens.get(token).begin();
  }
}

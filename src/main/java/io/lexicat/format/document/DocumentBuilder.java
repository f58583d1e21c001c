package io.lexicat.format.document;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Origin;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a text, with a sentence on each line, for a file that gives only tokens. */
final class DocumentBuilder {
  private static final Pattern SENT_ID = Pattern.compile("#\\s*sent_id\\s*=\\s*(.+)");

  private final StringBuilder text = new StringBuilder();
  private final List<AnalysedSentence> sentences = new ArrayList<>();
  private final List<AnalysedToken> tokens = new ArrayList<>();
  private final List<Origin.Entity> entities = new ArrayList<>();
  private final List<String> conllu = new ArrayList<>();
  private boolean spaceDue;

  /** Several supertags count as equally likely. */
  void add(String word, Optional<String> pos, Optional<String> lemma, List<String> supertags) {
    if (spaceDue) {
      text.append(' ');
    }
    Span span = new Span(text.length(), text.length() + word.length());
    text.append(word);
    tokens.add(
        new AnalysedToken(
            word,
            span,
            lemma,
            pos.stream().map(tag -> new ScoredTag(tag, 1)).toList(),
            supertags.stream().map(tag -> new ScoredTag(tag, 1.0 / supertags.size())).toList()));
    spaceDue = true;
  }

  /** Keeps a line of CoNLL-U with the sentence that is open, or else with the next. */
  void keep(String line) {
    conllu.add(line);
  }

  /** Puts the last word into a name, which it starts unless it may go on with the one before. */
  void markEntity(String kind, boolean mayGoOn) {
    Span word = tokens.get(tokens.size() - 1).span();
    int last = entities.size() - 1;
    boolean goesOn =
        mayGoOn
            && last >= 0
            && entities.get(last).kind().equals(kind)
            && entities.get(last).span().end() + 1 == word.begin();
    int begin = goesOn ? entities.remove(last).span().begin() : word.begin();
    entities.add(new Origin.Entity(new Span(begin, word.end()), kind));
  }

  /** Makes the next word touch the last one. */
  void noSpace() {
    spaceDue = false;
  }

  /** Ends the sentence, if one was begun. */
  void endSentence() {
    if (!tokens.isEmpty()) {
      var span = new Span(tokens.get(0).span().begin(), text.length());
      Optional<String> id =
          conllu.stream()
              .map(SENT_ID::matcher)
              .filter(Matcher::matches)
              .map(found -> found.group(1))
              .reduce((earlier, later) -> later);
      var origin =
          new Origin(
              0,
              Optional.empty(),
              id,
              List.copyOf(conllu),
              List.copyOf(entities),
              Optional.empty(),
              Origin.Metadata.NONE);
      sentences.add(
          new AnalysedSentence(
              "", 1, text.substring(span.begin()), span, tokens, List.of(), origin));
      tokens.clear();
      conllu.clear();
      entities.clear();
      text.append('\n');
      spaceDue = false;
    }
  }

  /** Puts a blank line after the sentences so far. */
  void endParagraph() {
    if (tokens.isEmpty() && text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
      text.append('\n');
    }
  }

  InputDocument build() {
    endSentence();
    return new InputDocument(text.toString(), sentences);
  }
}

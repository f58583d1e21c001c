package io.lexicat.format;

import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes a text, with a sentence on each line, for a file that gives only tokens. */
final class DocumentBuilder {
  private final StringBuilder text = new StringBuilder();
  private final List<InputSentence> sentences = new ArrayList<>();
  private final List<InputToken> tokens = new ArrayList<>();
  private boolean spaceDue;

  void add(String word, Optional<String> pos, Optional<String> lemma, List<String> supertags) {
    if (spaceDue) {
      text.append(' ');
    }
    Span span = new Span(text.length(), text.length() + word.length());
    text.append(word);
    tokens.add(new InputToken(span, word, pos, lemma, supertags));
    spaceDue = true;
  }

  /** Makes the next word touch the last one. */
  void noSpace() {
    spaceDue = false;
  }

  /** Ends the sentence, if one was begun. */
  void endSentence() {
    if (!tokens.isEmpty()) {
      sentences.add(
          new InputSentence(new Span(tokens.get(0).span().begin(), text.length()), tokens));
      tokens.clear();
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

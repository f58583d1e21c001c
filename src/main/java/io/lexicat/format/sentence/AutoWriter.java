package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * Writes CCGbank's AUTO format: for each parse an ID line, and a derivation on one line. Readers
 * take the line after an ID for a tree, so a sentence without a parse leaves a gap in the numbers.
 */
public final class AutoWriter implements SentenceWriter {
  private static final String BRACKETS = "(){}";
  private static final List<String> ESCAPES = List.of("-LRB-", "-RRB-", "-LCB-", "-RCB-");

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    List<String> words = sentence.words();
    List<String> pos = sentence.tokens().stream().map(AnalysedToken::posOrUnknown).toList();
    for (AnalysedParse parse : sentence.parses()) {
      var lines = new StringBuilder("ID=").append(sentence.number());
      lines.append(parse.status() == ParseStatus.FULL ? "" : " " + parse.status()).append('\n');
      append(parse.derivation(), words, pos, lines);
      out.append(lines.append('\n'));
    }
  }

  private static void append(
      Derivation node, List<String> words, List<String> pos, StringBuilder out) {
    String category = node.category().toString();
    if (node instanceof Derivation.Leaf leaf) {
      String tag = escape(pos.get(leaf.index()));
      String word = escape(words.get(leaf.index()));
      out.append(String.join(" ", "(<L", category, tag, tag, word, category)).append(">)");
    } else if (node instanceof Derivation.Unary unary) {
      out.append("(<T ").append(category).append(" 0 1> ");
      append(unary.child(), words, pos, out);
      out.append(" )");
    } else if (node instanceof Derivation.Binary binary) {
      out.append("(<T ").append(category).append(binary.headIsLeft() ? " 0 2> " : " 1 2> ");
      append(binary.left(), words, pos, out);
      append(binary.right(), words, pos, out.append(' '));
      out.append(" )");
    }
  }

  static String escape(String word) {
    // A reader takes the backslash before these for Penn's escape.
    String escaped = Spelling.unbroken(word).replace("\\/", "\\\\/").replace("\\*", "\\\\*");
    for (int i = 0; i < ESCAPES.size(); i++) {
      escaped = escaped.replace(BRACKETS.substring(i, i + 1), ESCAPES.get(i));
    }
    return escaped;
  }

  public static String unescape(String word) {
    String plain = word;
    for (int i = 0; i < ESCAPES.size(); i++) {
      plain = plain.replace(ESCAPES.get(i), BRACKETS.substring(i, i + 1));
    }
    return plain.replace("\\/", "/").replace("\\*", "*");
  }
}

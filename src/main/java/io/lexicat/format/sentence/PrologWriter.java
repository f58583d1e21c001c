package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the Prolog terms that Boxer and LangPro read. Only a full parse has one. */
public final class PrologWriter implements SentenceWriter {
  @Override
  public boolean showsLemmas() {
    return true;
  }

  @Override
  public void begin(Writer out) throws IOException {
    out.write(
        """
        :- encoding(utf8).
        :- op(601, xfx, (/)).
        :- op(601, xfx, (\\)).
        :- multifile ccg/2, id/2.
        :- discontiguous ccg/2, id/2.

        """);
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    if (sentence.status() != ParseStatus.FULL) {
      out.write("% Sentence " + sentence.number() + " has no full parse.\n\n");
      return;
    }
    for (AnalysedParse parse : sentence.parses()) {
      out.write("ccg(" + sentence.number());
      write(parse.derivation(), sentence, " ", out);
      out.write(").\n\n");
    }
  }

  private static void write(Derivation node, AnalysedSentence sentence, String indent, Writer out)
      throws IOException {
    out.write(",\n" + indent);
    String category = term(CandcSpelling.category(node));
    if (node instanceof Derivation.Leaf leaf) {
      AnalysedToken token = sentence.tokens().get(leaf.index());
      out.write(
          Stream.of(
                  token.word(),
                  token.lemmaOrWord(),
                  token.posOrUnknown(),
                  CandcSpelling.OUTSIDE,
                  CandcSpelling.OUTSIDE)
              .map(PrologWriter::quoted)
              .collect(Collectors.joining(", ", "t(" + category + ", ", ")")));
      return;
    }
    out.write(head(node, category));
    for (Derivation child : node.children()) {
      write(child, sentence, indent + " ", out);
    }
    out.write(')');
  }

  /** The functor, and the arguments that come before the children. */
  private static String head(Derivation node, String category) {
    List<Derivation> children = node.children();
    String rule = CandcSpelling.rule(node);
    return switch (rule) {
      case "lex" -> "lx(" + category + ", " + term(CandcSpelling.category(children.get(0)));
      case "conj" -> "conj(" + category + ", " + term(CandcSpelling.category(children.get(1)));
      case "bx" -> "bxc(" + category;
      case "gfc" -> "gfc(" + category + ", " + degree(node, children.get(0));
      case "gbx" -> "gbxc(" + category + ", " + degree(node, children.get(1));
      case "gbc" -> "gbc(" + category + ", " + degree(node, children.get(1));
      default -> rule + "(" + category;
    };
  }

  private static int degree(Derivation result, Derivation primary) {
    return result.category().arity() - primary.category().arity() + 1;
  }

  private static String term(Category category) {
    if (category instanceof Functor functor) {
      return part(functor.result()) + functor.slash().symbol() + part(functor.argument());
    }
    Atom atom = category.target();
    String base =
        switch (atom.base()) {
          case "," -> "comma";
          case "." -> "period";
          case ":" -> "colon";
          case ";" -> "semi";
          default -> atom.base().toLowerCase(Locale.ROOT);
        };
    return atom.feature().isEmpty() ? base : base + ":" + atom.feature().toLowerCase(Locale.ROOT);
  }

  private static String part(Category category) {
    return category instanceof Functor ? "(" + term(category) + ")" : term(category);
  }

  private static String quoted(String text) {
    var atom = new StringBuilder("'");
    Spelling.oneLine(text)
        .codePoints()
        .forEach(
            c -> {
              if (Character.isISOControl(c)) {
                atom.append("\\x").append(Integer.toHexString(c)).append('\\');
              } else {
                atom.append(c == '\'' || c == '\\' ? "\\" : "").appendCodePoint(c);
              }
            });
    return atom.append('\'').toString();
  }
}

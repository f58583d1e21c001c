package io.lexicat.render;

import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.extract.Phrase;
import io.lexicat.extract.Statement;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.text.Markup;
import io.lexicat.text.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes one page that shows each statement marked in its sentence. It needs no other file and runs
 * no script.
 */
public final class StatementPage implements SentenceWriter {
  private static final String HEAD =
      HtmlWriter.opening("Statements")
          + """
          .statement { border-top: 1px solid #ddd; padding: .4rem 0; overflow-wrap: anywhere; max-width: 60rem }
          .statement p { margin: .15rem 0 } .note { color: #555 }
          mark { color: inherit; border-radius: 3px; padding: 0 .1rem }
          .subject { background: #cfe3ff; text-decoration: underline } .relation { background: #ffe9a8; font-weight: 600 }
          .argument { background: #d2f2d4; text-decoration: underline dotted } .cue { background: #ffd6d6; font-style: italic }
          .flag { border: 1px solid #a11; color: #a11; border-radius: 3px; padding: 0 .4rem; margin-left: .5rem; font-weight: 600 }
          </style></head><body>
          <h1>Statements</h1>
          <p class="note">Each shows agent, predicate and patient, and then its sentence with the <mark class="subject">subject</mark>,
          the <mark class="relation">relation</mark>, the <mark class="argument">arguments</mark> and <mark class="cue">what negates or hedges it</mark>.</p>
          """;

  @Override
  public boolean numbersByDocument() {
    return true;
  }

  @Override
  public void begin(Writer out) throws IOException {
    out.write(HEAD);
  }

  @Override
  public void end(Writer out) throws IOException {
    out.write("</body></html>\n");
  }

  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    for (Statement statement : sentence.statements()) {
      var page = new Markup().open("div", "class", "statement").open("p");
      page.element("bdi", orDash(statement.agent()))
          .text(" → ")
          .element("b", statement.predicate())
          .text(" → ")
          .element("bdi", orDash(statement.patient()));
      flags(statement, page);
      circumstances(statement.circumstances(), page);
      page.close().open("p", "dir", "auto");
      marked(sentence, statement, page);
      page.close()
          .element(
              "p",
              String.format(
                  Locale.ROOT,
                  "%s, sentence %d; confidence %.2f",
                  sentence.document(),
                  sentence.number(),
                  statement.confidence()),
              "class",
              "note");
      out.write(page.close().text("\n").toString());
    }
  }

  private static String orDash(Phrase phrase) {
    return phrase.isEmpty() ? "–" : phrase.text();
  }

  private static void circumstances(Statement.Circumstances given, Markup page) {
    String shown =
        Stream.of(
                new Statement.Role("time", given.time()),
                new Statement.Role("place", given.place()),
                new Statement.Role("manner", given.manner()))
            .filter(role -> !role.phrase().isEmpty())
            .map(role -> role.name() + ": " + role.phrase().text())
            .collect(Collectors.joining("; "));
    if (!shown.isEmpty()) {
      page.text(" ").element("span", shown, "class", "note");
    }
  }

  private static void flags(Statement statement, Markup page) {
    statement
        .incomplete()
        .ifPresent(
            why ->
                page.text(" ")
                    .element("span", "incomplete: " + Statement.label(why), "class", "flag"));
    if (statement.negated()) {
      page.text(" ").element("span", "negated", "class", "flag");
    }
    Statement.Stance stance = statement.stance();
    String source = stance.source().isEmpty() ? "" : "; source: " + stance.source().text();
    stance
        .hedge()
        .ifPresent(
            hedge ->
                page.text(" ")
                    .element(
                        "span",
                        "not asserted: " + Statement.label(hedge) + source,
                        "class",
                        "flag"));
  }

  private static void marked(AnalysedSentence sentence, Statement statement, Markup page) {
    String text = sentence.text();
    String[] roles = new String[text.length()];
    Arrays.fill(roles, "");
    int offset = sentence.span().begin();
    statement.arguments().forEach(argument -> mark(roles, offset, argument, "argument"));
    mark(roles, offset, statement.stance().cue(), "cue");
    mark(roles, offset, statement.subject(), "subject");
    mark(roles, offset, statement.relation(), "relation");
    mark(roles, offset, statement.stance().negation(), "cue");
    for (int begin = 0, end = 0; begin < text.length(); begin = end) {
      while (end < text.length() && roles[end].equals(roles[begin])) {
        end++;
      }
      if (roles[begin].isEmpty()) {
        page.text(text.substring(begin, end));
      } else {
        page.element("mark", text.substring(begin, end), "class", roles[begin]);
      }
    }
  }

  private static void mark(String[] roles, int offset, Phrase phrase, String role) {
    for (Span piece : phrase.pieces()) {
      Arrays.fill(roles, piece.begin() - offset, piece.end() - offset, role);
    }
  }
}

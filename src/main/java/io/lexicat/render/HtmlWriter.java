package io.lexicat.render;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.document.FormulaStage;
import io.lexicat.format.sentence.SentenceWriter;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Markup;
import io.lexicat.text.PennTags;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes one page that needs no other file and runs no script. */
public final class HtmlWriter implements SentenceWriter {
  /** So many sentences start unfolded. */
  private static final int UNFOLDED = 5;

  /** A longer sentence's picture is wider than a screen, so its outline starts unfolded. */
  private static final int SHORT = 20;

  private static final double LIKELY = 0.01;
  private static final int MOST_TAGS = 5;

  private static final String HEAD =
      opening("CCG parses")
          + """
      summary { cursor: pointer; overflow-wrap: anywhere }
      .sentence { border-top: 1px solid #ddd; padding: .4rem 0 }
      .sentence details { margin: .4rem 0 .4rem 1.2rem }
      .sentence details summary, .number, .note { color: #555 }
      .status { background: #fde68a; border-radius: 3px; padding: 0 .4rem; font-weight: 600 }
      .wide { overflow-x: auto } svg { display: block }
      pre, td { font: 13px/1.35 "DejaVu Sans Mono", Menlo, Consolas, monospace; margin: .3rem 0 }
      th, td { text-align: left; padding: .1rem 1rem .1rem 0; white-space: nowrap }
      """
          + BoxDrawing.STYLE
          + """
      </style></head><body>
      <h1>CCG parses</h1>
      <p class="note">Click a sentence to fold or unfold it. X/Y seeks a Y on its right and X\\Y on its left, to make an X.</p>
      """;

  /** A page's start, up to the last rules of style that all pages share. */
  static String opening(String title) {
    return """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>%s</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; margin: 1.5rem; color: #1a1a1a; background: white }
      h1 { font-size: 1.4rem; margin: 0 } h2 { font-size: 1rem; overflow-wrap: anywhere }
      """
        .formatted(title);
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
    var page = new Markup();
    String id = "s" + sentence.number();
    if (sentence.number() <= UNFOLDED) {
      page.open("details", "class", "sentence", "id", id, "open", "");
    } else {
      page.open("details", "class", "sentence", "id", id);
    }
    page.open("summary", "title", sentence.document())
        .element("span", sentence.number() + ". ", "class", "number");
    if (sentence.status() != ParseStatus.FULL) {
      page.element("span", sentence.status().label(), "class", "status").text(" ");
    }
    page.element("bdi", Spelling.oneLine(sentence.text())).close();
    for (int rank = 1; rank <= sentence.parses().size(); rank++) {
      derivation(sentence, rank, page);
    }
    sentence.bestParse().ifPresent(parse -> analyses(sentence, parse, page));
    out.write(page.close().text("\n").toString());
  }

  private static void derivation(AnalysedSentence sentence, int rank, Markup page) {
    AnalysedParse parse = sentence.parses().get(rank - 1);
    String title =
        parse.status() != ParseStatus.FULL
            ? "No full parse: " + parse.derivation().fragments().size() + " fragments"
            : sentence.parses().size() == 1
                ? "Derivation"
                : String.format(Locale.ROOT, "Derivation %d, score %.2f", rank, parse.score());
    part(
        title,
        rank == 1,
        page,
        () -> new DerivationPicture(sentence.words(), parse.derivation()).draw(page, 0));
  }

  private static void analyses(AnalysedSentence sentence, AnalysedParse parse, Markup page) {
    List<String> words = sentence.words();
    part(
        "Outline",
        words.size() > SHORT,
        page,
        () -> page.element("pre", new TextTree(words).draw(parse.derivation().fragments())));
    part(
        "Dependencies: an arrow leads from a word to what fills its numbered slot",
        true,
        page,
        () ->
            ArcPicture.draw(
                words,
                parse.dependencies().stream().map(AnalysedParse.Edge::dependency).toList(),
                page));
    sentence
        .logicalForm()
        .ifPresent(
            form ->
                part(
                    "Logical form",
                    words.size() <= SHORT,
                    page,
                    () -> page.element("pre", FormOutline.of(form))));
    if (sentence.tokens().stream()
            .allMatch(token -> token.bestPos().filter(PennTags::contains).isPresent())
        && parse.status() != ParseStatus.SKIPPED) {
      part(
          "Logic: point at a condition to mark its word",
          false,
          page,
          () -> BoxDrawing.html(FormulaStage.boxesOf(List.of(sentence)).get(0), words, page));
    }
    part("Other likely supertags", false, page, () -> supertags(sentence, parse, page));
  }

  private static void part(String title, boolean unfolded, Markup page, Runnable contents) {
    page.open("details", unfolded ? new Object[] {"open", ""} : new Object[0])
        .element("summary", title);
    page.open("div", "class", "wide", "tabindex", 0);
    contents.run();
    page.close().close();
  }

  private static void supertags(AnalysedSentence sentence, AnalysedParse parse, Markup page) {
    page.open("table").open("tr");
    Stream.of("Word", "POS", "Chosen", "Others").forEach(heading -> page.element("th", heading));
    page.close();
    for (Derivation.Leaf leaf : parse.derivation().leaves()) {
      AnalysedToken token = sentence.tokens().get(leaf.index());
      String chosen = leaf.category().toString();
      page.open("tr").element("td", token.word()).element("td", token.bestPos().orElse(""));
      page.element(
          "td",
          token.supertags().stream()
              .filter(tag -> tag.label().equals(chosen))
              .findFirst()
              .map(HtmlWriter::shown)
              .orElse(chosen));
      token.supertags().stream()
          .filter(tag -> !tag.label().equals(chosen) && tag.probability() >= LIKELY)
          .limit(MOST_TAGS)
          .forEach(tag -> page.element("td", shown(tag)));
      page.close();
    }
    page.close();
  }

  private static String shown(ScoredTag tag) {
    return tag.label() + " " + Math.round(100 * tag.probability()) + "%";
  }
}

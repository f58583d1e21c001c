package io.lexicat.format.markup;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.markup.ElementWalk.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The XML formats of journal articles. Each says by its elements' names where the prose is. */
public enum ArticleFormat {
  /** The Journal Article Tag Suite, as PubMed Central has it. */
  JATS(
      "JATS article",
      "article",
      "title-group, abstract, trans-abstract, body, back, floats-group") {
    @Override
    Kind kind(Element element) {
      return switch (element.normalName()) {
        case "xref" ->
            element.attr("ref-type").matches("bibr|fn|aff|table-fn")
                    && ElementWalk.citesByNumber(element)
                ? Kind.CITATION
                : Kind.INLINE;
        case "disp-formula",
            "tex-math",
            "object-id",
            "alt-text",
            "alt-title",
            "label",
            "graphic",
            "inline-graphic" ->
            Kind.SKIPPED;
        case "ref-list",
            "table",
            "array",
            "code",
            "preformat",
            "permissions",
            "glossary",
            "sec-meta" ->
            Kind.SKIPPED_BLOCK;
        case "title", "article-title", "subtitle" -> Kind.HEADING;
        case "p", "sec", "caption", "list-item", "term", "fn", "attrib", "verse-line", "speaker" ->
            Kind.BLOCK;
        case "break" -> Kind.LINE_BREAK;
        default -> ElementWalk.common(element);
      };
    }

    @Override
    Map<String, String> fields() {
      return Map.of(
          ID,
          "article-id[pub-id-type~=^pmc(id)?$]|article-id[pub-id-type=pmid]|article-id",
          "pmid",
          "article-id[pub-id-type=pmid]",
          "doi",
          "article-id[pub-id-type=doi]",
          "title",
          "title-group > article-title",
          "journal",
          "journal-meta journal-title",
          "year",
          "pub-date > year");
    }
  },

  /** PubMed's citations, with their abstracts. */
  PUBMED(
      "PubMed citation",
      "PubmedArticle, PubmedBookArticle",
      "ArticleTitle, BookTitle, Abstract, OtherAbstract[Language=eng]") {
    @Override
    Kind kind(Element element) {
      return switch (element.normalName()) {
        case "articletitle", "booktitle" -> Kind.HEADING;
        case "abstracttext" -> Kind.BLOCK;
        case "copyrightinformation" -> Kind.SKIPPED_BLOCK;
        default -> ElementWalk.common(element);
      };
    }

    @Override
    Map<String, String> fields() {
      return Map.of(
          ID,
          "PMID",
          "pmid",
          "PMID",
          "doi",
          "ELocationID[EIdType=doi]|PubmedData > ArticleIdList > ArticleId[IdType=doi]",
          "title",
          "ArticleTitle",
          "journal",
          "Journal > Title",
          "year",
          "PubDate > Year|PubDate > MedlineDate");
    }
  },

  BIOC("BioC document", "document", "passage") {
    @Override
    Kind kind(Element element) {
      return switch (element.normalName()) {
        case "passage" ->
            BiocJson.kind(
                element.select("> infon[key=type], > infon[key=section_type]").eachText());
        case "sentence" -> Kind.BLOCK;
        // A passage that has its text may give it again as sentences.
        case "text" ->
            element.is("sentence > text") && element.parents().is("passage:has(> text)")
                ? Kind.SKIPPED
                : Kind.INLINE;
        default -> Kind.SKIPPED;
      };
    }

    @Override
    Map<String, String> fields() {
      Map<String, String> fields = new HashMap<>(Map.of(ID, "document > id"));
      BiocJson.INFONS.forEach((name, key) -> fields.put(name, "infon[key=" + key + "]"));
      return fields;
    }
  },

  /** The Text Encoding Initiative's XML, as GROBID makes it of a PDF file. */
  TEI("TEI document", "TEI", "titleStmt > title, profileDesc > abstract, TEI > text") {
    @Override
    Kind kind(Element element) {
      return switch (element.normalName()) {
        case "ref" ->
            element.attr("type").matches("bibr|foot") && ElementWalk.citesByNumber(element)
                ? Kind.CITATION
                : Kind.INLINE;
        case "formula", "label", "graphic", "del", "fw" -> Kind.SKIPPED;
        case "listbibl", "listorg", "table" -> Kind.SKIPPED_BLOCK;
        case "head" -> Kind.HEADING;
        case "title" -> element.is("titleStmt > title") ? Kind.HEADING : Kind.INLINE;
        case "p", "s", "div", "figure", "figdesc", "item", "note", "ab", "lg", "speaker" ->
            Kind.BLOCK;
        case "l", "lb" -> element.childNodeSize() == 0 ? Kind.LINE_BREAK : Kind.BLOCK;
        case "hi" -> element.attr("rend").startsWith("sup") ? Kind.RAISED : Kind.INLINE;
        default -> ElementWalk.common(element);
      };
    }

    @Override
    Map<String, String> fields() {
      return Map.of(
          ID,
          "sourceDesc idno[type=DOI]|sourceDesc idno",
          "doi",
          "sourceDesc idno[type=DOI]",
          "title",
          "titleStmt > title",
          "journal",
          "sourceDesc title[level=j]");
    }
  };

  static final String ID = "id";

  /** What floats may stand in the middle of a paragraph, even of a sentence. */
  private static final Set<String> FLOATS =
      Set.of("fig", "table-wrap", "boxed-text", "fn", "figure", "note");

  final String description;

  /** Selects the element of one article. */
  final String article;

  /** Selects the elements that hold prose. */
  private final String parts;

  ArticleFormat(String description, String article, String parts) {
    this.description = description;
    this.article = article;
    this.parts = parts;
  }

  abstract Kind kind(Element element);

  /**
   * For each field, some selectors between bars. The first that finds an element gives its value.
   */
  abstract Map<String, String> fields();

  /** The names that {@code --keep-field} takes. */
  public List<String> fieldNames() {
    return fields().keySet().stream().sorted().toList();
  }

  Map<String, String> fieldsOf(Element one) {
    Map<String, String> values = new HashMap<>();
    fields()
        .forEach(
            (name, selectors) ->
                Stream.of(selectors.split("\\|", -1))
                    .flatMap(selector -> Stream.ofNullable(one.selectFirst(selector)))
                    .findFirst()
                    .ifPresent(found -> values.put(name, found.text())));
    return values;
  }

  LexicatException absent(String file) {
    return new LexicatException(
        file + ": there is no " + description + " here; name the file's format with --from");
  }

  public Prose read(TextInput input) {
    Document xml = Xml.parse(input);
    var prose = new ProseBuilder(input.text());
    List<Element> found =
        xml.select(parts).stream().filter(part -> !part.parents().is(parts)).toList();
    if (found.isEmpty() && xml.selectFirst(article) == null && !input.text().isBlank()) {
      throw absent(input.name());
    }
    found.forEach(part -> read(part, prose));
    return prose.build().with(fieldsOf(xml));
  }

  /** A float inside a paragraph is read after the rest of its part. */
  private void read(Element top, ProseBuilder prose) {
    List<Element> floats = new ArrayList<>();
    top.filter(
        new ElementWalk(
            prose,
            0,
            element -> {
              boolean inParagraph = element.parent() != null && element.parent().nameIs("p");
              if (inParagraph && !element.equals(top) && FLOATS.contains(element.normalName())) {
                floats.add(element);
                return Kind.SKIPPED;
              }
              return kind(element);
            }));
    prose.endBlock(false);
    floats.forEach(element -> read(element, prose));
  }
}

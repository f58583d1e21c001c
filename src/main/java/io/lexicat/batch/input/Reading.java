package io.lexicat.batch.input;

import io.lexicat.base.LexicatException;
import io.lexicat.ccg.CategorySpelling;
import io.lexicat.format.document.ConlluDocuments;
import io.lexicat.format.io.Fields;
import io.lexicat.format.markup.ArticleFormat;
import io.lexicat.format.record.TableLayout;
import io.lexicat.format.record.TextFields;
import java.io.BufferedReader;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells each input's format, and finds its documents.
 *
 * @param stated the value of {@code --from}
 * @param usual the format of a file whose name tells nothing, and of a record's text
 */
public record Reading(Optional<SourceFormat> stated, SourceFormat usual, TextFields fields) {
  private static final Pattern ROOT =
      Pattern.compile("(?s)(?:<!--.*?-->|<[?!]|[^<]++)*+<([A-Za-z][\\w:.-]*+)");
  private static final Pattern PASSAGES =
      Pattern.compile(
          "\"passages\"\\s*+:\\s*+\\[\\s*+\\{.*?\"(?:infons|offset)\"\\s*+:", Pattern.DOTALL);

  /** A start that is longer may be followed by more. */
  private static final int WHOLE_START = 30_000;

  private static final Pattern CONLLU_ROW = Pattern.compile("(?m)^1(\t[^\t\n]*+){9}$");
  private static final Pattern ARRAY = Pattern.compile("\\s*+\\[\\s*+\\{");

  /** JSON that is a logical form itself, and does not hold one as a string. */
  private static final Pattern NODE = Pattern.compile("[{,]\\s*+\"pred\"\\s*+:");

  public SourceFormat formatOf(Source source) {
    Optional<SourceFormat> named =
        SourceFormat.ofFile(source.name())
            .filter(format -> usual == SourceFormat.TEXT || format == SourceFormat.JSONL);
    SourceFormat format = stated.or(() -> named).orElseGet(() -> ofContents(source));
    return switch (format) {
      case XMI -> Archive.isZip(source) ? SourceFormat.ZIP : format;
      case TSV -> isTable(source) ? SourceFormat.CSV : format;
      case CONLLU -> hasSeveralDocuments(source) ? SourceFormat.CONLLU_SET : format;
      case JATS ->
          root(source).matches("(?i).*(?:set|articles)|OAI-PMH") ? SourceFormat.JATS_SET : format;
      case TEI -> root(source).equals("teiCorpus") ? SourceFormat.TEI_SET : format;
      case BIOC ->
          source.start().stripLeading().matches("(?s)[\\[{].*") ? SourceFormat.BIOC_JSON : format;
      case JSON -> isBioc(source) ? SourceFormat.BIOC_JSON : format;
      case JSONL -> {
        if (isBioc(source)) {
          yield SourceFormat.BIOC_JSON;
        } else if (usual == SourceFormat.LF && NODE.matcher(source.start()).find()) {
          yield usual;
        }
        yield ARRAY.matcher(source.start()).lookingAt() ? SourceFormat.JSON : format;
      }
      default -> format;
    };
  }

  /** Several formats go by the name of XML, and several by that of CoNLL. */
  private SourceFormat ofContents(Source source) {
    if (usual == SourceFormat.TEXT && source.name().matches("(?is).*\\.conll(\\.gz)?")) {
      return CONLLU_ROW.matcher(source.start()).find() ? SourceFormat.CONLLU : SourceFormat.TSV;
    }
    if (usual != SourceFormat.TEXT || !source.name().matches("(?is).*\\.xml(\\.gz)?")) {
      return usual;
    }
    return switch (root(source)) {
      case "PubmedArticleSet", "PubmedArticle", "PubmedBookArticleSet" -> SourceFormat.PUBMED;
      case "collection" -> source.start().contains("<passage") ? SourceFormat.BIOC : usual;
      case "TEI", "teiCorpus" -> SourceFormat.TEI;
      case "article", "pmc-articleset" -> SourceFormat.JATS;
      case "html" -> SourceFormat.HTML;
      case "xmi:XMI" -> SourceFormat.XMI;
      default -> usual;
    };
  }

  private static String root(Source source) {
    Matcher root = ROOT.matcher(source.start());
    return root.lookingAt() ? root.group(1) : "";
  }

  private boolean isBioc(Source source) {
    return usual == SourceFormat.TEXT
        && fields.text().equals(TextFields.USUAL.text())
        && PASSAGES.matcher(source.start()).find();
  }

  /** A file with one {@code # newdoc} is that document. */
  private static boolean hasSeveralDocuments(Source source) {
    String start = source.start();
    long found = ConlluDocuments.count(start.lines());
    if (found != 1 || start.length() < WHOLE_START || source.once()) {
      return found > 1 || (found == 1 && start.length() >= WHOLE_START);
    }
    try {
      return source.read(
              in ->
                  ConlluDocuments.count(
                      new BufferedReader(source.decoded(in, warning -> {}).reader()).lines()))
          > 1;
    } catch (LexicatException reportedInItsTurn) {
      return false;
    }
  }

  /** Tells a table of documents from words with their tags, of which the first may be "text". */
  private boolean isTable(Source source) {
    String start = source.start();
    TableLayout layout = TableLayout.of(start, fields);
    int text = layout.column(fields.text());
    if (stated.isPresent()) {
      return text > 0 || (text == 0 && layout.column(fields.id()) > 0);
    }
    return start
        .lines()
        .limit(2L * layout.row() + 22)
        .map(line -> line.replace("\"", "").strip())
        .noneMatch(Reading::isWordWithCategory);
  }

  /** In either order, and with any separator, for the reader of columns to say what is wrong. */
  private static boolean isWordWithCategory(String line) {
    List<String> cells = List.of(line.split("[\t,;]"));
    return cells.stream().anyMatch(cell -> CategorySpelling.isCategory(cell) && cell.length() > 2);
  }

  /** Takes the file's {@link #formatOf format}, and what hears of its doubts as a whole. */
  public SourceDocuments open(Source file, SourceFormat format, Consumer<String> warnings) {
    Optional<List<String>> has =
        format.text().map(one -> one.article().map(ArticleFormat::fieldNames).orElse(List.of()));
    for (String name : fields.kept()) {
      if (has.filter(names -> TextFields.find(name, names) < 0).isPresent()) {
        warnings.accept(
            "it has no field "
                + Fields.quote(name)
                + " for --keep-field"
                + (has.get().isEmpty() ? "" : ", only " + String.join(", ", has.get())));
      }
    }
    if (format == SourceFormat.ZIP) {
      return new Archive(file);
    } else if (format.holdsMany()) {
      return new RecordDocuments(file, format, this, warnings);
    }
    Queue<SourceDocument> only =
        new ArrayDeque<>(
            List.of(new SourceDocument(file, format, Optional.empty(), 1, fields.kept())));
    return () -> Optional.ofNullable(only.poll());
  }
}

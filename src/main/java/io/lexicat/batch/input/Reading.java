package io.lexicat.batch.input;

import io.lexicat.ccg.CategorySpelling;
import io.lexicat.format.record.TableLayout;
import io.lexicat.format.record.TextFields;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells each input's format, and finds its documents.
 *
 * @param stated the value of {@code --from}
 * @param usual the format of a file whose name tells nothing, and of a record's text
 */
public record Reading(Optional<SourceFormat> stated, SourceFormat usual, TextFields fields) {
  private static final Pattern ROOT = Pattern.compile("<([A-Za-z][\\w:.-]*+)");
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
      case JSONL -> {
        if (usual == SourceFormat.LF && NODE.matcher(source.start()).find()) {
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
    Matcher root = ROOT.matcher(source.start());
    return switch (root.find() ? root.group(1) : "") {
      case "article", "pmc-articleset" -> SourceFormat.JATS;
      case "html" -> SourceFormat.HTML;
      case "xmi:XMI" -> SourceFormat.XMI;
      default -> usual;
    };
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
        .limit(2L * layout.line() + 20)
        .map(line -> line.replace("\"", "").strip())
        .noneMatch(Reading::isWordWithCategory);
  }

  /** In either order, and with any separator, for the reader of columns to say what is wrong. */
  private static boolean isWordWithCategory(String line) {
    List<String> cells = List.of(line.split("[\t,;]"));
    return cells.stream().anyMatch(cell -> CategorySpelling.isCategory(cell) && cell.length() > 2);
  }

  /** Takes the file's {@link #formatOf format}. */
  public SourceDocuments open(Source file, SourceFormat format) {
    if (format == SourceFormat.ZIP) {
      return new Archive(file);
    } else if (format.holdsMany()) {
      return new RecordDocuments(file, format, this);
    }
    Queue<SourceDocument> only =
        new ArrayDeque<>(List.of(new SourceDocument(file, format, false, 1)));
    return () -> Optional.ofNullable(only.poll());
  }
}

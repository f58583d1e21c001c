package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.Origin;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Writes CoNLL-U: a tree in HEAD, predicate-argument edges in DEPS, and categories in MISC. A
 * sentence that came as CoNLL-U keeps all else that it had.
 */
public sealed class ConlluWriter implements SentenceWriter permits UdWriter {
  private static final Pattern SENT_ID = Pattern.compile("#\\s*sent_id\\b.*");
  private static final Pattern TEXT = Pattern.compile("#\\s*text\\s*=.*");
  private static final Pattern OWN_STATUS = Pattern.compile("# parse = (full|partial|skipped)");
  private static final Pattern BOUNDARY = Pattern.compile("#\\s*new(doc|par)\\b.*");

  /** The characters that a word usually needs, with its share of the comments. */
  private static final int LINE = 100;

  /** The documents that have begun since the last sentence. A comment needs a sentence after it. */
  private final List<String> begun = new ArrayList<>();

  private boolean namesFiles;
  private boolean first = true;

  @Override
  public boolean showsLemmas() {
    return true;
  }

  @Override
  public void beginDocument(String name, boolean amongFiles) {
    namesFiles = amongFiles;
    begun.add("# newdoc id = " + Spelling.oneLine(name));
  }

  @Override
  public boolean writesAtOnce() {
    return begun.isEmpty();
  }

  /** The format has no sentence without words, so that leaves a gap in the numbers. */
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    if (sentence.tokens().isEmpty()) {
      return;
    }
    for (int rank = 1; rank <= Math.max(1, sentence.parses().size()); rank++) {
      Optional<AnalysedParse> parse = sentence.parses().stream().skip(rank - 1L).findFirst();
      write(sentence, rank, parse, new ConlluRows(sentence, parse), out);
    }
  }

  final void write(
      AnalysedSentence sentence,
      int rank,
      Optional<AnalysedParse> parse,
      ConlluRows rows,
      Writer out)
      throws IOException {
    var lines = new StringBuilder(LINE * sentence.tokens().size());
    for (String comment : comments(sentence, rank, parse, rows)) {
      lines.append(comment).append('\n');
    }
    rows.appendTo(lines);
    // The format asks for composed characters.
    out.append(Normalizer.normalize(lines, Normalizer.Form.NFC)).append('\n');
    begun.clear();
    first = false;
  }

  private List<String> comments(
      AnalysedSentence sentence, int rank, Optional<AnalysedParse> parse, ConlluRows rows) {
    List<String> given = sentence.origin().conllu();
    List<String> comments = new ArrayList<>(given.isEmpty() ? begun : List.of());
    String suffix = rank == 1 ? "" : "-" + rank;
    given.stream()
        .filter(line -> line.startsWith("#"))
        .filter(line -> parse.isEmpty() || !OWN_STATUS.matcher(line).matches())
        .filter(line -> rank == 1 || !BOUNDARY.matcher(line).matches())
        .forEach(line -> comments.add(SENT_ID.matcher(line).matches() ? line + suffix : line));
    if (!begun.isEmpty() || (first && sentence.number() == 1)) {
      Origin.Metadata metadata = sentence.origin().metadata();
      if (namesFiles && !metadata.file().isEmpty() && given.isEmpty()) {
        comments.add("# meta::file = " + Spelling.oneLine(metadata.file()));
      }
      metadata
          .fields()
          .forEach(
              (name, value) -> comments.add(Spelling.oneLine("# meta::" + name + " = " + value)));
    }
    if (comments.stream().noneMatch(SENT_ID.asMatchPredicate())) {
      String id =
          sentence
              .origin()
              .id()
              .map(Spelling::unbroken)
              .orElse(Integer.toString(sentence.number()));
      comments.add("# sent_id = " + id + suffix);
    }
    if (comments.stream().noneMatch(TEXT.asMatchPredicate())) {
      comments.add("# text = " + rows.text());
    }
    parse.ifPresent(found -> comments.add("# parse = " + found.status().label()));
    return comments;
  }
}

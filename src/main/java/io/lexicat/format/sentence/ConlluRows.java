package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.ccg.dependency.HeadLink;
import io.lexicat.format.io.Fields;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one parse of a sentence in CoNLL-U. */
final class ConlluRows {
  private static final int FORM = 1;
  private static final int LEMMA = 2;
  private static final int UPOS = 3;
  private static final int XPOS = 4;
  private static final int HEAD = 6;
  private static final int DEPREL = 7;
  private static final int DEPS = 8;
  private static final int MISC = 9;
  private static final String TOUCHING = "SpaceAfter=No";
  private static final String CATEGORY = "Cat=";

  /** With those of multiword tokens and empty nodes. */
  private final List<String[]> rows;

  ConlluRows(AnalysedSentence sentence, Optional<AnalysedParse> parse) {
    List<AnalysedToken> tokens = sentence.tokens();
    List<String[]> given =
        sentence.origin().conllu().stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("\t", -1))
            .filter(row -> row.length == MISC + 1)
            .toList();
    // A later component may have cut the words otherwise.
    rows = words(given).size() == tokens.size() ? given : bare(tokens);
    List<String[]> words = words(rows);
    List<Optional<String>> categories =
        parse
            .map(
                found ->
                    found.derivation().leaves().stream()
                        .map(leaf -> Optional.of(leaf.category().toString())))
            .orElseGet(
                () ->
                    tokens.stream()
                        .map(token -> token.supertags().stream().findFirst().map(ScoredTag::label)))
            .toList();
    for (int i = 0; i < tokens.size(); i++) {
      addTags(words.get(i), tokens.get(i), categories.get(i));
    }
    parse.ifPresent(found -> setSyntax(words, found));
  }

  void write(Writer out) throws IOException {
    for (String[] row : rows) {
      out.append(String.join("\t", row)).append('\n');
    }
  }

  /** The text that the rows spell. */
  String text() {
    var text = new StringBuilder();
    int covered = 0;
    for (String[] row : rows) {
      String[] range = row[0].split("-", -1);
      if (row[0].matches("[\\d-]+") && Integer.parseInt(range[0]) > covered) {
        covered = Integer.parseInt(range[range.length - 1]);
        text.append(row[FORM]).append(row[MISC].contains(TOUCHING) ? "" : " ");
      }
    }
    return text.toString().strip();
  }

  private static List<String[]> words(List<String[]> rows) {
    return rows.stream().filter(row -> row[0].chars().allMatch(Character::isDigit)).toList();
  }

  private static List<String[]> bare(List<AnalysedToken> tokens) {
    List<String[]> rows = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      String[] row = new String[MISC + 1];
      Arrays.fill(row, Fields.ABSENT);
      row[0] = Integer.toString(i + 1);
      row[FORM] = field(tokens.get(i).word());
      if (i + 1 < tokens.size() && tokens.get(i).span().end() == tokens.get(i + 1).span().begin()) {
        row[MISC] = TOUCHING;
      }
      rows.add(row);
    }
    return rows;
  }

  private static void addTags(String[] row, AnalysedToken token, Optional<String> category) {
    fill(row, LEMMA, token.lemma());
    fill(row, UPOS, token.bestPos().flatMap(tag -> UniversalTags.of(token.word(), tag, category)));
    fill(row, XPOS, token.bestPos());
    category.ifPresent(
        label ->
            row[MISC] =
                Stream.concat(
                        Stream.of(CATEGORY + field(label).replace("|", "\\p")),
                        Fields.optional(row[MISC]).stream()
                            .flatMap(misc -> Stream.of(misc.split("\\|")))
                            .filter(item -> !item.startsWith(CATEGORY)))
                    .collect(Collectors.joining("|")));
  }

  private static void fill(String[] row, int column, Optional<String> value) {
    if (row[column].equals(Fields.ABSENT)) {
      row[column] = field(value.orElse(""));
    }
  }

  /** DEPS has the tree's edges too, since its graph must reach every word. */
  private static void setSyntax(List<String[]> words, AnalysedParse parse) {
    List<HeadLink> links = HeadLink.of(parse.derivation());
    Map<Integer, List<Dependency>> byArgument =
        parse.dependencies().stream()
            .map(AnalysedParse.Edge::dependency)
            .filter(edge -> edge.head() != edge.argument())
            .collect(Collectors.groupingBy(Dependency::argument));
    for (int i = 0; i < links.size(); i++) {
      int head = links.get(i).head() == i ? 0 : links.get(i).head() + 1;
      String[] row = words.get(i);
      row[HEAD] = Integer.toString(head);
      row[DEPREL] = relation(links.get(i).label());
      row[DEPS] =
          Stream.concat(
                  Stream.of(new HeadLink(head, row[DEPREL])),
                  byArgument.getOrDefault(i, List.of()).stream()
                      .map(edge -> new HeadLink(edge.head() + 1, "dep:slot:" + roman(edge.slot()))))
              .distinct()
              .sorted(Comparator.comparingInt(HeadLink::head).thenComparing(HeadLink::label))
              .map(edge -> edge.head() + ":" + edge.label())
              .collect(Collectors.joining("|"));
    }
  }

  /** The format allows only the universal relations, with subtypes of one's own. */
  private static String relation(String label) {
    return switch (label) {
      case "subj" -> "nsubj";
      case "arg", "mod" -> "dep:" + label;
      default -> label;
    };
  }

  /** A relation may hold no digit. */
  private static String roman(int slot) {
    return "x".repeat(slot / 10)
        + List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix").get(slot % 10);
  }

  private static String field(String text) {
    return text.isBlank() ? Fields.ABSENT : Spelling.oneLine(text);
  }
}

package io.lexicat.format.sentence;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.ccg.dependency.HeadLink;
import io.lexicat.format.io.Fields;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Spelling;
import io.lexicat.ud.UdTree;
import io.lexicat.ud.UniversalTags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The rows of one parse of a sentence in CoNLL-U. */
final class ConlluRows {
  private static final int FORM = 1;
  private static final int LEMMA = 2;
  private static final int UPOS = 3;
  private static final int XPOS = 4;
  private static final int FEATS = 5;
  private static final int HEAD = 6;
  private static final int DEPREL = 7;
  private static final int DEPS = 8;
  private static final int MISC = 9;
  private static final String TOUCHING = "SpaceAfter=No";
  private static final String CATEGORY = "Cat=";
  private static final Pattern CLITIC = Pattern.compile("(?i)n['’]t|['’](s|m|d|re|ve|ll)");
  private static final List<String> UNITS =
      List.of("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix");
  private static final Comparator<HeadLink> BY_HEAD =
      Comparator.comparingInt(HeadLink::head).thenComparing(HeadLink::label);

  /** With those of multiword tokens and empty nodes. */
  private final List<String[]> rows;

  ConlluRows(AnalysedSentence sentence, Optional<AnalysedParse> parse) {
    rows = tagged(sentence, parse);
    parse.ifPresent(found -> setSyntax(words(rows), found));
  }

  /** The tree replaces any that the sentence came with, and the empty nodes go with that. */
  ConlluRows(AnalysedSentence sentence, UdTree tree) {
    List<String[]> all =
        tagged(sentence, sentence.bestParse()).stream()
            .filter(row -> !row[0].contains("."))
            .toList();
    List<String[]> words = words(all);
    for (int i = 0; i < words.size(); i++) {
      UdTree.Word word = tree.words().get(i);
      String[] row = words.get(i);
      row[UPOS] = word.upos();
      row[FEATS] = word.features();
      row[HEAD] = Integer.toString(word.basic().head());
      row[DEPREL] = word.basic().relation();
      List<HeadLink> edges = new ArrayList<>(word.enhanced().size());
      for (UdTree.Edge edge : word.enhanced()) {
        edges.add(new HeadLink(edge.head(), edge.relation()));
      }
      row[DEPS] = deps(edges);
    }
    rows = sentence.origin().conllu().isEmpty() ? withContractions(words) : all;
  }

  /**
   * UD's English treebanks give a word with its clitics, such as <i>didn't</i>, a row of its own.
   */
  private static List<String[]> withContractions(List<String[]> words) {
    List<String[]> rows = new ArrayList<>();
    for (int first = 0, last = 0; first < words.size(); first = ++last) {
      while (last + 1 < words.size()
          && words.get(last)[MISC].endsWith(TOUCHING)
          && !words.get(last)[UPOS].equals("PUNCT")
          && CLITIC.matcher(words.get(last + 1)[FORM]).matches()) {
        last++;
      }
      List<String[]> parts = words.subList(first, last + 1);
      if (last > first) {
        String[] range =
            emptyRow(
                (first + 1) + "-" + (last + 1),
                String.join("", parts.stream().map(part -> part[FORM]).toList()));
        range[MISC] = words.get(last)[MISC].endsWith(TOUCHING) ? TOUCHING : Fields.ABSENT;
        parts.forEach(part -> part[MISC] = field(part[MISC].replaceFirst("\\|?" + TOUCHING, "")));
        rows.add(range);
      }
      rows.addAll(parts);
    }
    return rows;
  }

  private static List<String[]> tagged(AnalysedSentence sentence, Optional<AnalysedParse> parse) {
    List<AnalysedToken> tokens = sentence.tokens();
    List<String[]> given =
        sentence.origin().conllu().stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split("\t", -1))
            .filter(row -> row.length == MISC + 1)
            .toList();
    // A later component may have cut the words otherwise.
    boolean fits = words(given).size() == tokens.size();
    List<String[]> rows = fits ? given : bare(tokens);
    List<String[]> words = fits ? words(given) : rows;
    List<Derivation.Leaf> leaves =
        parse.map(found -> found.derivation().leaves()).orElse(List.of());
    for (int i = 0; i < tokens.size(); i++) {
      AnalysedToken token = tokens.get(i);
      addTags(
          words.get(i),
          token,
          leaves.isEmpty()
              ? token.supertags().stream().findFirst().map(ScoredTag::label)
              : Optional.of(leaves.get(i).category().toString()));
    }
    return rows;
  }

  void appendTo(StringBuilder lines) {
    for (String[] row : rows) {
      for (int column = 0; column <= MISC; column++) {
        lines.append(row[column]).append(column < MISC ? '\t' : '\n');
      }
    }
  }

  /** The text that the rows spell. */
  String text() {
    var text = new StringBuilder();
    int covered = 0;
    for (String[] row : rows) {
      String id = row[0];
      int dash = id.indexOf('-');
      if (id.indexOf('.') < 0
          && Integer.parseInt(id, 0, dash < 0 ? id.length() : dash, 10) > covered) {
        covered = Integer.parseInt(id, dash + 1, id.length(), 10);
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
      String[] row = emptyRow(Integer.toString(i + 1), field(tokens.get(i).word()));
      if (i + 1 < tokens.size() && tokens.get(i).span().end() == tokens.get(i + 1).span().begin()) {
        row[MISC] = TOUCHING;
      }
      rows.add(row);
    }
    return rows;
  }

  private static String[] emptyRow(String id, String form) {
    String[] row = new String[MISC + 1];
    Arrays.fill(row, Fields.ABSENT);
    row[0] = id;
    row[FORM] = form;
    return row;
  }

  private static void addTags(String[] row, AnalysedToken token, Optional<String> category) {
    fill(row, LEMMA, token.lemma());
    fill(
        row,
        UPOS,
        token.bestPos().flatMap(tag -> UniversalTags.of(token.word(), tag, category.orElse(""))));
    fill(row, XPOS, token.bestPos());
    if (category.isPresent()) {
      var misc = new StringBuilder(CATEGORY).append(field(category.get()).replace("|", "\\p"));
      if (!row[MISC].equals(Fields.ABSENT)) {
        for (String item : row[MISC].split("\\|", -1)) {
          if (!item.isEmpty() && !item.startsWith(CATEGORY)) {
            misc.append('|').append(item);
          }
        }
      }
      row[MISC] = misc.toString();
    }
  }

  private static void fill(String[] row, int column, Optional<String> value) {
    if (row[column].equals(Fields.ABSENT)) {
      row[column] = field(value.orElse(""));
    }
  }

  /** DEPS has the tree's edges too, since its graph must reach every word. */
  private static void setSyntax(List<String[]> words, AnalysedParse parse) {
    List<HeadLink> links = HeadLink.of(parse.derivation());
    List<List<HeadLink>> edges = new ArrayList<>(links.size());
    for (int i = 0; i < links.size(); i++) {
      var link =
          new HeadLink(
              links.get(i).head() == i ? 0 : links.get(i).head() + 1,
              relation(links.get(i).label()));
      words.get(i)[HEAD] = Integer.toString(link.head());
      words.get(i)[DEPREL] = link.label();
      edges.add(new ArrayList<>(2));
      edges.get(i).add(link);
    }
    for (AnalysedParse.Edge edge : parse.dependencies()) {
      Dependency filled = edge.dependency();
      if (filled.head() != filled.argument()) {
        edges
            .get(filled.argument())
            .add(new HeadLink(filled.head() + 1, "dep:slot:" + roman(filled.slot())));
      }
    }
    for (int i = 0; i < links.size(); i++) {
      words.get(i)[DEPS] = deps(edges.get(i));
    }
  }

  private static String deps(List<HeadLink> edges) {
    edges.sort(BY_HEAD);
    var deps = new StringBuilder();
    for (int i = 0; i < edges.size(); i++) {
      HeadLink edge = edges.get(i);
      if (i == 0 || !edge.equals(edges.get(i - 1))) {
        deps.append(i == 0 ? "" : "|").append(edge.head()).append(':').append(edge.label());
      }
    }
    return deps.toString();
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
    return "x".repeat(slot / 10) + UNITS.get(slot % 10);
  }

  private static String field(String text) {
    return text.isBlank() ? Fields.ABSENT : Spelling.oneLine(text);
  }
}

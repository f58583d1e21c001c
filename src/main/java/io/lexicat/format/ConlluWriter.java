package io.lexicat.format;

import io.lexicat.ccg.Dependency;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.HeadLink;
import io.lexicat.tag.PennTags;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes CoNLL-U: a tree in HEAD, predicate-argument edges in DEPS, and categories in MISC. */
public final class ConlluWriter implements SentenceWriter {
  @Override
  public void write(AnalysedSentence sentence, Writer out) throws IOException {
    if (sentence.parses().isEmpty()) {
      write(sentence, "", Optional.empty(), out);
    }
    for (int rank = 1; rank <= sentence.parses().size(); rank++) {
      write(
          sentence, rank == 1 ? "" : "-" + rank, Optional.of(sentence.parses().get(rank - 1)), out);
    }
  }

  private static void write(
      AnalysedSentence sentence, String rank, Optional<AnalysedParse> parse, Writer out)
      throws IOException {
    List<AnalysedToken> tokens = sentence.tokens();
    var text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      text.append(i == 0 || touchesNext(tokens, i - 1) ? "" : " ")
          .append(field(tokens.get(i).word()));
    }
    out.write("# sent_id = " + sentence.number() + rank + "\n# text = " + text + "\n");
    out.write(parse.map(found -> "# parse = " + found.status().label() + "\n").orElse(""));
    List<String> syntax =
        parse.map(ConlluWriter::syntax).orElse(Collections.nCopies(tokens.size(), "_\t_\t_"));
    List<Derivation.Leaf> leaves =
        parse.map(found -> found.derivation().leaves()).orElse(List.of());
    for (int i = 0; i < tokens.size(); i++) {
      AnalysedToken token = tokens.get(i);
      var misc = new StringJoiner("|").setEmptyValue(Fields.ABSENT);
      Optional<String> category =
          leaves.isEmpty()
              ? token.supertags().stream().findFirst().map(ScoredTag::label)
              : Optional.of(leaves.get(i).category().toString());
      category.ifPresent(label -> misc.add("Cat=" + field(label).replace("|", "\\p")));
      if (touchesNext(tokens, i)) {
        misc.add("SpaceAfter=No");
      }
      String universal =
          token
              .bestPos()
              .flatMap(PennTags::coarse)
              .map(tag -> tag.equals("CONJ") ? "CCONJ" : tag)
              .orElse(Fields.ABSENT);
      out.write(
          String.join(
              "\t",
              Integer.toString(i + 1),
              field(token.word()),
              field(token.lemma().orElse("")),
              universal,
              field(token.bestPos().orElse("")),
              Fields.ABSENT,
              syntax.get(i),
              misc + "\n"));
    }
    out.write('\n');
  }

  /** Each word's HEAD, DEPREL and DEPS. */
  private static List<String> syntax(AnalysedParse parse) {
    List<HeadLink> links = HeadLink.of(parse.derivation());
    Map<Integer, List<Dependency>> byArgument =
        parse.dependencies().stream()
            .map(AnalysedParse.Edge::dependency)
            .filter(edge -> edge.head() != edge.argument())
            .sorted(Comparator.comparingInt(Dependency::head).thenComparingInt(Dependency::slot))
            .collect(Collectors.groupingBy(Dependency::argument));
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      boolean root = links.get(i).head() == i;
      var edges = new StringJoiner("|").setEmptyValue(Fields.ABSENT);
      if (root) {
        edges.add("0:root");
      }
      byArgument
          .getOrDefault(i, List.of())
          .forEach(edge -> edges.add((edge.head() + 1) + ":arg" + edge.slot()));
      columns.add(
          (root ? 0 : links.get(i).head() + 1) + "\t" + links.get(i).label() + "\t" + edges);
    }
    return columns;
  }

  private static boolean touchesNext(List<AnalysedToken> tokens, int i) {
    return i + 1 < tokens.size() && tokens.get(i).span().end() == tokens.get(i + 1).span().begin();
  }

  private static String field(String text) {
    return text.isBlank() ? Fields.ABSENT : Spelling.oneLine(text);
  }
}

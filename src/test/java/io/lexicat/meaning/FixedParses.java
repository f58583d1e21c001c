package io.lexicat.meaning;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.dependency.Dependencies;
import io.lexicat.document.DiscourseStage;
import io.lexicat.document.LemmaStage;
import io.lexicat.extract.Statement;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.format.io.TextInput;
import io.lexicat.role.FunctionTag;
import io.lexicat.role.Roles;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.English;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Sentences whose derivations and roles are stored, so that no retraining can change a test of a
 * rule.
 */
public final class FixedParses {
  private static final Map<String, String[]> STORED =
      rows("derivations.tsv").stream().collect(Collectors.toMap(row -> row[0], row -> row));

  private FixedParses() {}

  /** The rows of a table in the tests' resources, without its comments. */
  public static List<String[]> rows(String name) {
    return TextInput.read(Path.of("src/test/resources/meaning", name))
        .text()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .toList();
  }

  public static AnalysedSentence of(String text) {
    String[] row = Objects.requireNonNull(STORED.get(text), text);
    TreebankSentence stored = Treebanks.readAuto(new TextInput("stored", row[2])).get(0);
    List<AnalysedToken> tokens = new ArrayList<>();
    int end = 0;
    for (int i = 0; i < stored.words().size(); i++) {
      String word = Spelling.unescapeBracket(stored.words().get(i));
      int begin = text.indexOf(word, end);
      end = begin + word.length();
      tokens.add(
          new AnalysedToken(
              word,
              new Span(begin, end),
              Optional.empty(),
              TagChoices.certain(stored.pos().get(i)).tags(),
              List.of()));
    }
    Derivation derivation = stored.derivation().orElseThrow();
    List<AnalysedParse.Edge> edges =
        Dependencies.of(derivation, stored.words(), English.LANGUAGE).stream()
            .map(one -> new AnalysedParse.Edge(one, OptionalDouble.empty()))
            .toList();
    var parses = List.of(new AnalysedParse(ParseStatus.FULL, 0, derivation, edges));
    var sentence =
        new AnalysedSentence("stored", 1, text, new Span(0, text.length()), tokens, parses);
    return new LemmaStage(English.LANGUAGE)
        .apply(sentence.with(parses, Optional.empty(), Optional.of(roles(row[1]))));
  }

  public static List<Statement> statements(String text) {
    return DiscourseStage.alone(of(text)).statements();
  }

  private static Roles roles(String spelled) {
    Map<Integer, FunctionTag> functions = new HashMap<>();
    Map<Integer, Integer> subjects = new HashMap<>();
    for (String pair : spelled.isEmpty() ? new String[0] : spelled.split(" ", -1)) {
      String[] parts = pair.split("=", -1);
      int word = Integer.parseInt(parts[0]);
      FunctionTag.named(parts[1])
          .ifPresentOrElse(
              tag -> functions.put(word, tag),
              () -> subjects.put(word, Integer.parseInt(parts[1])));
    }
    return new Roles(functions, subjects);
  }
}

package io.lexicat.serve.inception;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Analyzer;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Derivation;
import io.lexicat.document.DiscourseStage;
import io.lexicat.extract.Statement;
import io.lexicat.parse.ParserSettings;
import io.lexicat.render.CategoryGloss;
import io.lexicat.tag.ScoredTag;
import io.lexicat.text.Span;
import io.lexicat.ud.UdTree;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a recommender suggests. */
enum Task {
  CATEGORIES,
  POS,
  /** Universal Dependencies. */
  DEPENDENCIES,
  CCG_DEPENDENCIES,
  STATEMENTS;

  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";
  private static final String PREDICATE = DKPRO + "semantics.type.SemPred";
  private static final String COARSE = "coarseValue";

  private static final Settings PLAIN = Settings.NONE.with(ParserSettings.PROBABILITIES, true);
  private static final Settings UNIVERSAL = PLAIN.with(Analyzer.UNIVERSAL, true);

  /** As an address spells it. */
  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The task of a layer, for an address that names none. */
  static Task of(Layer layer) {
    if (layer.isRelation()) {
      return layer.types().is(layer.type(), "io.lexicat.type.CcgDependency")
          ? CCG_DEPENDENCIES
          : DEPENDENCIES;
    } else if (layer.types().is(layer.type(), DKPRO + "lexmorph.type.pos.POS")) {
      return POS;
    } else if (layer.hasLinks() || layer.type().startsWith(DKPRO + "semantics.type.Sem")) {
      return STATEMENTS;
    } else if (layer.type().startsWith(DKPRO)) {
      throw new LexicatException(
          "Lexicat has no suggestions for "
              + layer.type()
              + "; choose another layer, or name a task in the address");
    }
    return CATEGORIES;
  }

  /** Refuses a layer of the wrong kind. */
  Settings settings(Layer layer) {
    if (layer.isRelation() != (this == DEPENDENCIES || this == CCG_DEPENDENCIES)) {
      throw new LexicatException(
          label()
              + " cannot go on "
              + layer.type()
              + "; choose a "
              + (layer.isRelation() ? "span" : "relation")
              + " layer");
    }
    // A statement has the confidence that `extract` gives it.
    return this == STATEMENTS
        ? Settings.NONE
        : this == DEPENDENCIES || (this == POS && layer.feature().equals(COARSE))
            ? UNIVERSAL
            : PLAIN;
  }

  void suggest(AnalysedSentence sentence, Layer layer) {
    List<Span> spans = sentence.tokens().stream().map(AnalysedToken::span).toList();
    switch (this) {
      case CATEGORIES -> {
        for (Derivation.Leaf leaf : sentence.parses().get(0).derivation().leaves()) {
          String category = leaf.category().toString();
          layer.suggest(
              spans.get(leaf.index()),
              category,
              sentence.tokens().get(leaf.index()).probabilityOf(category),
              CategoryGloss.of(leaf.category()));
        }
      }
      case POS -> {
        for (int i = 0; i < spans.size(); i++) {
          ScoredTag tag = sentence.tokens().get(i).pos().get(0);
          String label =
              layer.feature().equals(COARSE)
                  ? sentence.universal().orElseThrow().words().get(i).upos()
                  : tag.label();
          layer.suggest(spans.get(i), label, tag.probability(), "");
        }
      }
      case DEPENDENCIES -> {
        for (int i = 0; i < spans.size(); i++) {
          // In DKPro the root is its own governor.
          UdTree.Edge edge = sentence.universal().orElseThrow().words().get(i).basic();
          layer.suggestRelation(
              spans.get(edge.head() == 0 ? i : edge.head() - 1),
              spans.get(i),
              edge.relation(),
              Double.NaN);
        }
      }
      case CCG_DEPENDENCIES -> {
        for (AnalysedParse.Edge edge : sentence.parses().get(0).dependencies()) {
          layer.suggestRelation(
              spans.get(edge.dependency().head()),
              spans.get(edge.dependency().argument()),
              Integer.toString(edge.dependency().slot()),
              edge.probability().orElse(Double.NaN));
        }
      }
      case STATEMENTS -> suggestStatements(DiscourseStage.alone(sentence).statements(), layer);
    }
  }

  private static void suggestStatements(List<Statement> statements, Layer layer) {
    record Suggestion(Span owner, String label, Span span) {}
    Set<Suggestion> made = new HashSet<>();
    boolean predicates = layer.types().is(layer.type(), PREDICATE);
    for (Statement statement : statements) {
      Span head = statement.head().extent();
      String label = predicates ? statement.predicate() : "predicate";
      if (!layer.hasLinks() && made.add(new Suggestion(head, label, head))) {
        layer.suggest(head, label, statement.confidence(), "");
      }
      for (Statement.Role role : statement.roles()) {
        for (Span piece : role.phrase().pieces()) {
          if (layer.hasLinks() && made.add(new Suggestion(head, role.name(), piece))) {
            layer.suggestLink(head, role.name(), piece, statement.confidence());
          } else if (!layer.hasLinks()
              && !predicates
              && made.add(new Suggestion(piece, role.name(), piece))) {
            layer.suggest(
                piece, role.name(), statement.confidence(), "of " + statement.predicate());
          }
        }
      }
    }
  }
}

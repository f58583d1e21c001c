package io.lexicat.serve;

import com.fasterxml.jackson.databind.JsonNode;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.Analyzer;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Rule;
import io.lexicat.document.AnalysisStage;
import io.lexicat.document.DiscourseStage;
import io.lexicat.format.sentence.LfJsonWriter;
import io.lexicat.format.statement.StatementJsonWriter;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Edits;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.RefusedEdit;
import io.lexicat.parse.ParserSettings;
import io.lexicat.realize.Reworder;
import io.lexicat.render.CategoryGloss;
import io.lexicat.render.DerivationRows;
import io.lexicat.serve.http.Json;
import io.lexicat.serve.http.Reply;
import io.lexicat.serve.http.Request;
import io.lexicat.serve.http.Route;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the page all that it shows of one parse of one sentence. It is no part of the API. */
final class Explorer implements Route.Handler {
  static final String SAMPLE = "The server has started.";

  private static final Settings SETTINGS =
      Settings.NONE
          .with(ParserSettings.NBEST, 5)
          .with(ParserSettings.PROBABILITIES, true)
          .with(Analyzer.KEEP_BETA, 1e-4);

  private static final int MOST_CANDIDATES = 8;
  private static final int MOST_TOKENS = 250;

  private final Models models;
  private final List<Commands.Format> formats;

  /**
   * What the page asks for. Sentences and parses count from 0.
   *
   * @param to the format in which to send the parse, in the place of a {@link View}
   */
  record Question(
      @Nullable String text,
      @Nullable String model,
      int sentence,
      int parse,
      @Nullable List<Fixed> fixed,
      @Nullable List<Edit> edits,
      @Nullable String to) {}

  /** A category that the user has chosen. */
  record Fixed(int token, @Nullable String category) {}

  /** A feature that the user has changed. */
  record Edit(@Nullable String node, @Nullable String feature, @Nullable String value) {}

  record Word(String word, int begin, int end, String pos, List<Choice> candidates) {}

  record Choice(String category, double probability) {}

  /** A step of a derivation, over the tokens from the first to the last. */
  record Step(String category, String rule, String ruleName, int first, int last, int row) {}

  record Arc(int head, int argument, int slot) {}

  record Gloss(String category, String text) {}

  /** The sentence of the changed form, or why there is none. */
  record Rewording(String text, String problem) {}

  /**
   * The form and the statements are as {@code parse --to lf-json} and {@code extract --to json}
   * write them.
   */
  record View(
      List<String> sentences,
      int sentence,
      int parses,
      int parse,
      String status,
      @Nullable Double confidence,
      List<Word> words,
      List<Step> steps,
      List<Arc> arcs,
      JsonNode form,
      List<JsonNode> statements,
      List<Gloss> glosses,
      List<EditableClauses.Clause> clauses,
      Rewording rewording) {}

  Explorer(Models models, Commands commands) {
    this.models = models;
    this.formats = commands.formats("parse");
  }

  void warmUp() throws IOException {
    answer(new Question(SAMPLE, null, 0, 0, null, null, null));
  }

  @Override
  public Reply answer(Request request) throws IOException {
    return answer(Json.read(request, Question.class));
  }

  private Reply answer(Question question) throws IOException {
    String text = Json.required(question.text, "text");
    Analyzer analyzer = models.analyzer(Optional.ofNullable(question.model), SETTINGS);
    List<List<Span>> sentences = analyzer.language().segmenter().segment(text);
    if (sentences.isEmpty()) {
      throw new LexicatException("the text has no words; type a sentence");
    }
    int number = Math.max(0, Math.min(question.sentence, sentences.size() - 1));
    List<Span> spans = sentences.get(number);

    // A sentence that is too long to show must not keep the user from the others.
    List<Span> shown = spans.subList(0, Math.min(MOST_TOKENS, spans.size()));
    var stage = new AnalysisStage(analyzer);
    AnalysedSentence bare = AnalysedSentence.of("page", number + 1, text, shown);
    AnalysedSentence fixed = fixed(question, bare);
    AnalysedSentence free = stage.apply(bare);
    AnalysedSentence all = fixed.equals(bare) ? free : stage.apply(fixed);
    int rank = Math.max(0, Math.min(question.parse, all.parses().size() - 1));
    AnalysedSentence one = all.withParse(rank);
    if (question.to != null) {
      return download(one, question.to);
    }
    AnalysedParse parse = one.parses().get(0);
    List<Step> steps = DerivationRows.of(parse.derivation()).stream().map(Explorer::step).toList();
    List<Word> described =
        IntStream.range(0, shown.size())
            .mapToObj(i -> word(one.tokens().get(i), free.tokens().get(i).supertags()))
            .toList();
    LogicalForm form = one.compactForm().orElseThrow();
    LogicalForm edited = form;
    Reworder.Rewording rewording;
    try {
      edited = edited(form, question);
      rewording = form.size() == 0 ? new Reworder.Rewording("", "") : models.reworder().say(edited);
    } catch (RefusedEdit refusal) {
      rewording = Reworder.Rewording.refused(refusal.reason());
    }
    return Json.reply(
        new View(
            sentences.stream()
                .map(
                    tokens ->
                        text.substring(tokens.get(0).begin(), tokens.get(tokens.size() - 1).end()))
                .toList(),
            number,
            all.parses().size(),
            rank,
            shown.size() < spans.size() ? "cut" : parse.status().label(),
            parse.confidence().isPresent() ? parse.confidence().getAsDouble() : null,
            described,
            steps,
            parse.dependencies().stream()
                .map(AnalysedParse.Edge::dependency)
                .map(edge -> new Arc(edge.head(), edge.argument(), edge.slot()))
                .toList(),
            Json.MAPPER.readTree(LfJsonWriter.toJson(form)).path("lf"),
            Json.MAPPER
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(
                    new StatementJsonWriter()
                        .toText(DiscourseStage.alone(asExtracted(one, question))))
                .readAll(),
            Stream.concat(
                    steps.stream().map(Step::category),
                    described.stream()
                        .flatMap(word -> word.candidates.stream())
                        .map(Choice::category))
                .distinct()
                .map(category -> new Gloss(category, CategoryGloss.of(Category.parse(category))))
                .toList(),
            EditableClauses.of(form, edited),
            new Rewording(
                rewording.text(),
                rewording.refusal().isEmpty()
                    ? ""
                    : "This cannot be reworded, because " + rewording.refusal() + ".")));
  }

  private static AnalysedSentence fixed(Question question, AnalysedSentence sentence) {
    List<AnalysedToken> tokens = new ArrayList<>(sentence.tokens());
    for (Fixed fixed : Objects.requireNonNullElse(question.fixed, List.<Fixed>of())) {
      String category = Json.required(fixed.category, "a category");
      try {
        if (fixed.token >= 0 && fixed.token < tokens.size()) {
          TagChoices only = TagChoices.certain(Category.parse(category).toString());
          tokens.set(fixed.token, tokens.get(fixed.token).withSupertags(only, Optional.empty()));
        }
      } catch (IllegalArgumentException e) {
        throw new LexicatException(
            "'" + category + "' is no category (" + e.getMessage() + "); choose one from the list",
            e);
      }
    }
    return sentence.with(tokens);
  }

  private Reply download(AnalysedSentence sentence, String name) {
    Commands.Format format =
        formats.stream()
            .filter(one -> one.name().equals(name) && one.writer().isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new LexicatException(
                        "a single parse cannot be written as '" + name + "'; use /parse"));
    return Reply.of(format.mediaType(), format.writer().orElseThrow().get().toText(sentence));
  }

  private static Word word(AnalysedToken token, List<ScoredTag> candidates) {
    return new Word(
        token.word(),
        token.span().begin(),
        token.span().end(),
        token.posOrUnknown(),
        candidates.stream()
            .limit(MOST_CANDIDATES)
            .map(tag -> new Choice(tag.label(), tag.probability()))
            .toList());
  }

  private static Step step(DerivationRows.Step step) {
    Optional<Rule> rule = step.node().step();
    return new Step(
        step.node().category().toString(),
        rule.map(Rule::symbol).orElse(""),
        rule.map(one -> one.name().toLowerCase(Locale.ROOT).replace('_', ' ')).orElse(""),
        step.first(),
        step.last(),
        step.row());
  }

  /** An edit that fits no node is left over from another parse, and is passed over. */
  private static LogicalForm edited(LogicalForm parsed, Question question) throws RefusedEdit {
    LogicalForm form = parsed;
    for (Edit edit : Objects.requireNonNullElse(question.edits, List.<Edit>of())) {
      Attribute attribute =
          Attribute.named(
              Json.required(edit.feature, "a feature"), Json.required(edit.value, "a value"));
      for (int n = 0; n < form.size(); n++) {
        if (form.node(n).id().equals(edit.node)) {
          form =
              attribute.feature().equals("mood")
                  ? Edits.set(form, n, attribute)
                  : Edits.setAlone(form, n, attribute);
          break;
        }
      }
    }
    return form;
  }

  /**
   * A statement has the confidence that {@code extract} gives it, which some models find without a
   * forest.
   */
  private AnalysedSentence asExtracted(AnalysedSentence sentence, Question question) {
    if (models
        .analyzer(Optional.ofNullable(question.model), Settings.NONE)
        .settings()
        .get(ParserSettings.PROBABILITIES)) {
      return sentence;
    }
    AnalysedParse parse = sentence.parses().get(0);
    List<AnalysedParse.Edge> plain =
        parse.dependencies().stream()
            .map(edge -> new AnalysedParse.Edge(edge.dependency(), OptionalDouble.empty()))
            .toList();
    return sentence.with(
        List.of(new AnalysedParse(parse.status(), parse.score(), parse.derivation(), plain)),
        sentence.universal(),
        sentence.roles());
  }
}

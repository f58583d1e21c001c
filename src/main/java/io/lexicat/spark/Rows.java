package io.lexicat.spark;

import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.extract.Phrase;
import io.lexicat.extract.Statement;
import io.lexicat.format.sentence.AutoWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** A document's analysis as a row of the schema in docs/spark.md. */
final class Rows {
  static final StructType SCHEMA =
      StructType.fromDDL(
          """
          id string, place string, error string, sentences array<struct<
            text: string, begin: int, end: int, status: string, auto: string,
            tokens: array<struct<word: string, begin: int, end: int, lemma: string, pos: string, supertag: string>>,
            dependencies: array<struct<head: int, slot: int, argument: int>>,
            statements: array<struct<
              subject: string, relation: string, arguments: array<string>, agent: string, predicate: string, patient: string,
              negated: boolean, asserted: boolean, hedge: string, modal: string, condition: string, source: string, under: string,
              kind: string, confidence: double,
                  time: string, place: string, manner: string, tense: string, cue: string, incomplete: string,
              agent_name: string, patient_name: string, source_name: string>>>>
          """);

  private Rows() {}

  static Row of(ReadDocument document, List<AnalysedSentence> sentences) {
    return RowFactory.create(
        document.id(),
        document.place(),
        null,
        sentences.stream().map(Rows::sentence).toArray(Row[]::new));
  }

  static Row failed(ReadDocument document, String cause) {
    return RowFactory.create(document.id(), document.place(), cause, new Row[0]);
  }

  private static Row sentence(AnalysedSentence sentence) {
    List<List<String>> supertags = sentence.supertags();
    Row[] tokens =
        IntStream.range(0, supertags.size())
            .mapToObj(i -> token(sentence.tokens().get(i), supertags.get(i)))
            .toArray(Row[]::new);
    Optional<AnalysedParse> best = sentence.bestParse();
    Row[] dependencies =
        best.stream()
            .flatMap(parse -> parse.dependencies().stream())
            .map(AnalysedParse.Edge::dependency)
            .map(edge -> RowFactory.create(edge.head(), edge.slot(), edge.argument()))
            .toArray(Row[]::new);
    return RowFactory.create(
        sentence.text(),
        sentence.span().begin(),
        sentence.span().end(),
        best.map(parse -> parse.status().label()).orElse(null),
        best.flatMap(parse -> new AutoWriter().toText(sentence).lines().skip(1).findFirst())
            .orElse(null),
        tokens,
        dependencies,
        sentence.statements().stream().map(Rows::statement).toArray(Row[]::new));
  }

  private static Row statement(Statement statement) {
    Statement.Stance stance = statement.stance();
    return RowFactory.create(
        statement.subject().text(),
        statement.relation().text(),
        statement.arguments().stream().map(Phrase::text).toArray(String[]::new),
        statement.agent().text(),
        statement.predicate(),
        statement.patient().text(),
        statement.negated(),
        statement.asserted(),
        stance.hedge().map(Statement::label).orElse(""),
        stance.modal().text(),
        stance.condition().text(),
        stance.source().text(),
        stance.under().text(),
        Statement.label(statement.kind()),
        statement.confidence(),
        statement.circumstances().time().text(),
        statement.circumstances().place().text(),
        statement.circumstances().manner().text(),
        statement.circumstances().tense(),
        statement.cues().text(),
        statement.incomplete().map(Statement::label).orElse(""),
        statement.names().agent(),
        statement.names().patient(),
        statement.names().source());
  }

  private static Row token(AnalysedToken token, List<String> supertags) {
    return RowFactory.create(
        token.word(),
        token.span().begin(),
        token.span().end(),
        token.lemma().orElse(null),
        token.bestPos().orElse(null),
        supertags.isEmpty() ? null : supertags.get(0));
  }
}

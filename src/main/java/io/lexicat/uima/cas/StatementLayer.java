package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import io.lexicat.extract.Phrase;
import io.lexicat.extract.Statement;
import io.lexicat.meaning.Event;
import io.lexicat.meaning.Hedge;
import io.lexicat.text.Span;
import io.lexicat.type.StatementPhrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;

/** The statements of a CAS, and DKPro's predicates and arguments that mirror them. */
final class StatementLayer {
  private final JCas cas;

  /** Those of the sentence at hand. Statements share them. */
  private final Map<Phrase, StatementPhrase> phrases = new HashMap<>();

  private final Map<Span, SemArg> targets = new HashMap<>();

  public StatementLayer(JCas cas) {
    this.cas = cas;
  }

  /** Removes the statements with their predicates and arguments. Those of other components stay. */
  public void clear() {
    for (io.lexicat.type.Statement old : cas.select(io.lexicat.type.Statement.class).toList()) {
      old.removeFromIndexes();
      SemPred frame = old.getFrame();
      if (frame != null) {
        frame.removeFromIndexes();
        LfLayer.list(frame.getArguments()).stream()
            .map(SemArgLink::getTarget)
            .filter(Objects::nonNull)
            .forEach(SemArg::removeFromIndexes);
      }
    }
  }

  public void add(Sentence sentence, List<Statement> statements) {
    phrases.clear();
    targets.clear();
    Map<Span, List<Statement>> byVerb =
        statements.stream().collect(Collectors.groupingBy(one -> one.head().extent()));
    Map<Span, SemPred> frames = new HashMap<>();
    int number = 0;
    for (Statement statement : statements) {
      var stored = new io.lexicat.type.Statement(cas, sentence.getBegin(), sentence.getEnd());
      Statement.Stance stance = statement.stance();
      stored.setNumber(++number);
      stored.setKind(Statement.label(statement.kind()));
      stored.setSubject(phrase(statement.subject()));
      stored.setRelation(phrase(statement.relation()));
      var arguments = new FSArray<StatementPhrase>(cas, statement.arguments().size());
      for (int i = 0; i < arguments.size(); i++) {
        arguments.set(i, phrase(statement.arguments().get(i)));
      }
      stored.setArguments(arguments);
      stored.setAgent(phrase(statement.agent()));
      stored.setPredicate(statement.predicate());
      stored.setPatient(phrase(statement.patient()));
      stored.setTime(phrase(statement.circumstances().time()));
      stored.setPlace(phrase(statement.circumstances().place()));
      stored.setManner(phrase(statement.circumstances().manner()));
      stored.setTense(orNull(statement.circumstances().tense()));
      stored.setNegated(statement.negated());
      stored.setAsserted(statement.asserted());
      stored.setNegation(phrase(stance.negation()));
      stance.hedge().ifPresent(hedge -> stored.setHedge(Statement.label(hedge)));
      stored.setCue(phrase(stance.cue()));
      stored.setModal(phrase(stance.modal()));
      stored.setCondition(phrase(stance.condition()));
      stored.setSource(phrase(stance.source()));
      stored.setUnder(phrase(stance.under()));
      stored.setConfidence(statement.confidence());
      stored.setAgentName(orNull(statement.names().agent()));
      stored.setPatientName(orNull(statement.names().patient()));
      stored.setSourceName(orNull(statement.names().source()));
      statement.incomplete().ifPresent(why -> stored.setIncomplete(Statement.label(why)));
      stored.setFrame(
          frames.computeIfAbsent(
              statement.head().extent(),
              verb -> frame(verb, Objects.requireNonNull(byVerb.get(verb)))));
      stored.addToIndexes();
    }
  }

  private static @Nullable String orNull(String value) {
    return value.isEmpty() ? null : value;
  }

  private @Nullable StatementPhrase phrase(Phrase phrase) {
    return phrase.isEmpty() ? null : phrases.computeIfAbsent(phrase, this::create);
  }

  private StatementPhrase create(Phrase phrase) {
    Span extent = phrase.pieces().isEmpty() ? new Span(0, 0) : phrase.extent();
    var stored = stretch(extent);
    stored.setText(phrase.text());
    if (phrase.pieces().size() > 1) {
      stored.setPieces(LfLayer.array(cas, phrase.pieces().stream().map(this::stretch).toList()));
    }
    return stored;
  }

  private StatementPhrase stretch(Span span) {
    var stored = new StatementPhrase(cas);
    stored.setBegin(span.begin());
    stored.setEnd(span.end());
    return stored;
  }

  /** One for a verb, with the arguments of all its statements, as DKPro's writers expect. */
  private SemPred frame(Span verb, List<Statement> statements) {
    List<SemArgLink> links =
        statements.stream()
            .flatMap(statement -> statement.roles().stream())
            .flatMap(
                role -> role.phrase().pieces().stream().map(piece -> Map.entry(role.name(), piece)))
            .distinct()
            .map(entry -> link(entry.getKey(), entry.getValue()))
            .toList();
    var frame = new SemPred(cas, verb.begin(), verb.end());
    frame.setCategory(statements.get(0).predicate());
    frame.setArguments(LfLayer.array(cas, links));
    frame.addToIndexes();
    return frame;
  }

  /** A phrase of several pieces gets a link for each. */
  private SemArgLink link(String role, Span piece) {
    var link = new SemArgLink(cas);
    link.setRole(role);
    link.setTarget(targets.computeIfAbsent(piece, this::target));
    return link;
  }

  private SemArg target(Span piece) {
    var target = new SemArg(cas, piece.begin(), piece.end());
    target.addToIndexes();
    return target;
  }

  /** Whether the CAS has any. A stored type system of version 1 has no type for them. */
  static boolean exists(JCas cas) {
    return cas.getTypeSystem().getType(io.lexicat.type.Statement._TypeName) != null
        && !cas.select(io.lexicat.type.Statement.class).isEmpty();
  }

  static List<Statement> read(Sentence sentence) {
    List<io.lexicat.type.Statement> stored =
        new ArrayList<>(
            sentence.getJCas().select(io.lexicat.type.Statement.class).at(sentence).asList());
    stored.sort((a, b) -> Integer.compare(a.getNumber(), b.getNumber()));
    try {
      return stored.stream().map(StatementLayer::read).toList();
    } catch (IllegalArgumentException e) {
      throw Documents.error(
          sentence.getJCas(),
          "a Statement is malformed (" + e.getMessage() + ")",
          "extract the statements again");
    }
  }

  private static Statement read(io.lexicat.type.Statement stored) {
    SemPred frame = stored.getFrame();
    return new Statement(
        Event.Kind.valueOf(String.valueOf(stored.getKind()).toUpperCase(Locale.ROOT)),
        read(stored.getSubject()),
        read(stored.getRelation()),
        LfLayer.list(stored.getArguments()).stream().map(StatementLayer::read).toList(),
        read(stored.getAgent()),
        Objects.requireNonNullElse(stored.getPredicate(), ""),
        frame == null
            ? Phrase.NONE
            : new Phrase(
                frame.getCoveredText(), List.of(new Span(frame.getBegin(), frame.getEnd()))),
        read(stored.getPatient()),
        circumstances(stored),
        new Statement.Stance(
            read(stored.getNegation()),
            Optional.ofNullable(stored.getHedge())
                .map(name -> Hedge.valueOf(name.toUpperCase(Locale.ROOT))),
            read(stored.getCue()),
            read(stored.getModal()),
            read(stored.getCondition()),
            read(stored.getSource()),
            read(stored.getUnder())),
        stored.getConfidence(),
        newer(stored, "incomplete")
            .map(name -> Statement.Incomplete.valueOf(name.toUpperCase(Locale.ROOT))),
        new Statement.Names(
            newer(stored, "agentName").orElse(""),
            newer(stored, "patientName").orElse(""),
            newer(stored, "sourceName").orElse("")));
  }

  /** A string that a stored type system of version 2 lacks. */
  private static Optional<String> newer(io.lexicat.type.Statement stored, String feature) {
    return Optional.ofNullable(stored.getType().getFeatureByBaseName(feature))
        .map(stored::getStringValue);
  }

  /** A stored type system of version 2 has no features for them. */
  private static Statement.Circumstances circumstances(io.lexicat.type.Statement stored) {
    return stored.getType().getFeatureByBaseName("tense") == null
        ? new Statement.Circumstances(Phrase.NONE, Phrase.NONE, Phrase.NONE, "")
        : new Statement.Circumstances(
            read(stored.getTime()),
            read(stored.getPlace()),
            read(stored.getManner()),
            Objects.requireNonNullElse(stored.getTense(), ""));
  }

  private static Phrase read(@Nullable StatementPhrase stored) {
    if (stored == null || stored.getText() == null) {
      return Phrase.NONE;
    }
    List<Span> pieces = new ArrayList<>(1);
    if (stored.getPieces() != null) {
      stored.getPieces().forEach(piece -> pieces.add(new Span(piece.getBegin(), piece.getEnd())));
    } else if (stored.getEnd() > stored.getBegin()) {
      pieces.add(new Span(stored.getBegin(), stored.getEnd()));
    }
    return new Phrase(stored.getText(), pieces);
  }
}

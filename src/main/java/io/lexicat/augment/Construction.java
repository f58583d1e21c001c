package io.lexicat.augment;

import io.lexicat.convert.Converter;
import io.lexicat.convert.Hyphens;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The kinds of sentence that treebanks of articles and speech have too few of. Each is made by
 * moving and joining a treebank's own phrases, so it has that treebank's words and conventions, and
 * adds only function words. The sentences are grammatical, and need not make sense.
 */
public enum Construction {
  YES_NO_QUESTION(4),
  OBJECT_QUESTION(12),
  SUBJECT_QUESTION(6),
  ADJUNCT_QUESTION(5),
  PIED_PIPED_QUESTION(1),
  DEGREE_QUESTION(1),
  IDENTITY_QUESTION(4),
  QUESTION_AFTER_BE(5),
  OBJECT_RELATIVE(10),
  RELATIVE_IN_TEXT(24),
  FREE_RELATIVE_IN_TEXT(3),
  SUBJECT_RELATIVE(6),
  RELATIVE_AFTER_TWO_NOUNS(10),
  POSSESSIVE_RELATIVE(2),
  REDUCED_RELATIVE(3),
  RELATIVE_ALONE(4),
  FREE_RELATIVE(3),
  EMBEDDED_QUESTION(3),
  OBJECT_OF_TWO_CLAUSES(4),
  OBJECT_OF_TWO_VERBS(6),
  OBJECT_OF_TWO_PREPOSITIONS(1),
  OBJECT_OF_ONE_CONJUNCT(7),
  ARGUMENT_CLUSTERS(2),
  THAT_CLAUSE(5),
  PLAIN_STATEMENT(12),
  COMMAND(3),
  COORDINATED_PREDICATES(4),
  FRONTED_SUBORDINATE(4),
  REPORTED_STATEMENT(3),
  TERSE_COMMAND(9),
  NO_SUBJECT(7),
  GAPPING(6),
  DATE_BEFORE_VERB(4),
  CONTRACTED_AUXILIARY(5),
  TRANSCRIPT(30);

  private static final int ATTEMPTS = 50;
  private static final int LONGEST = 26;

  /** Its weight in the draw of a kind. */
  private final int share;

  Construction(int share) {
    this.share = share;
  }

  /**
   * Makes up to so many trees, the same for the same treebank and seed. They are fewer where the
   * treebank lacks the phrases that a kind needs.
   */
  public static List<Tree> make(List<Tree> treebank, int count, long seed) {
    List<Construction> kinds =
        Stream.of(values())
            .flatMap(kind -> Collections.nCopies(kind.share, kind).stream())
            .toList();
    return make(treebank, kinds, count, seed);
  }

  static List<Tree> make(List<Tree> treebank, List<Construction> kinds, int count, long seed) {
    List<Tree> made = new ArrayList<>();
    if (count == 0) {
      return made;
    }
    List<Tree> texts =
        treebank.parallelStream()
            .flatMap(tree -> Converter.text(tree, Hyphens.JOINED).stream())
            .toList();
    var draw = new Sampler(new PhraseBank(texts), seed);
    for (int i = 0; i < count; i++) {
      draw.from(kinds).attempt(draw).ifPresent(made::add);
    }
    return made;
  }

  private Optional<Tree> attempt(Sampler draw) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        Tree tree = build(draw);
        if (this == RELATIVE_IN_TEXT || this == FREE_RELATIVE_IN_TEXT) {
          return Optional.of(tree);
        } else if (!tree.isEmpty() && tree.words().size() <= LONGEST) {
          boolean lower = this == TRANSCRIPT || (this == RELATIVE_ALONE && draw.chance(0.7));
          return Optional.of(lower ? tree : Trees.capitalized(tree));
        }
      } catch (Sampler.Miss unfit) {
        // Other phrases may fit.
      }
    }
    return Optional.empty();
  }

  private Tree build(Sampler draw) {
    return switch (this) {
      case YES_NO_QUESTION -> Questions.yesNo(draw);
      case OBJECT_QUESTION -> Questions.forObject(draw);
      case SUBJECT_QUESTION -> Questions.forSubject(draw);
      case ADJUNCT_QUESTION -> Questions.forAdjunct(draw);
      case PIED_PIPED_QUESTION -> Questions.withPreposition(draw);
      case DEGREE_QUESTION -> Questions.forDegree(draw);
      case IDENTITY_QUESTION -> Questions.forIdentity(draw);
      case QUESTION_AFTER_BE -> Questions.afterBe(draw);
      case OBJECT_RELATIVE -> Relatives.ofObject(draw);
      case RELATIVE_IN_TEXT -> Relatives.inText(draw);
      case FREE_RELATIVE_IN_TEXT -> Relatives.freeInText(draw);
      case SUBJECT_RELATIVE -> Relatives.ofSubject(draw);
      case RELATIVE_AFTER_TWO_NOUNS -> Relatives.afterTwoNouns(draw);
      case POSSESSIVE_RELATIVE -> Relatives.withWhose(draw);
      case REDUCED_RELATIVE -> Relatives.reduced(draw);
      case RELATIVE_ALONE -> Relatives.alone(draw);
      case FREE_RELATIVE -> Relatives.free(draw);
      case EMBEDDED_QUESTION -> Relatives.embeddedQuestion(draw);
      case OBJECT_OF_TWO_CLAUSES -> SharedObjects.ofClauses(draw);
      case OBJECT_OF_TWO_VERBS -> SharedObjects.ofVerbs(draw);
      case OBJECT_OF_TWO_PREPOSITIONS -> SharedObjects.ofPrepositions(draw);
      case OBJECT_OF_ONE_CONJUNCT -> SharedObjects.ofNeitherClause(draw);
      case ARGUMENT_CLUSTERS -> SharedObjects.argumentClusters(draw);
      case THAT_CLAUSE -> Statements.withThatClause(draw);
      case PLAIN_STATEMENT -> Statements.plain(draw);
      case COMMAND -> Statements.command(draw);
      case COORDINATED_PREDICATES -> Statements.coordinated(draw);
      case FRONTED_SUBORDINATE -> Statements.afterSubordinate(draw);
      case REPORTED_STATEMENT -> Statements.reported(draw);
      case TERSE_COMMAND -> Ellipses.terseCommand(draw);
      case NO_SUBJECT -> Ellipses.withoutSubject(draw);
      case GAPPING -> Ellipses.gapping(draw);
      case DATE_BEFORE_VERB -> Statements.withDateBeforeVerb(draw);
      case CONTRACTED_AUXILIARY -> Statements.withContractedAuxiliary(draw);
      case TRANSCRIPT -> Transcripts.of(draw.from(draw.bank.sentences));
    };
  }
}

package io.lexicat.reference;

import io.lexicat.extract.Phrase;
import io.lexicat.extract.Statement;
import io.lexicat.meaning.Event;
import io.lexicat.meaning.Hedge;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Gives a sentence's statements what only the document knows: names, and who is quoted.
 *
 * @param expanded writes out the abbreviations of a name
 */
public record StatementContext(References references, UnaryOperator<String> expanded) {
  public Statement applyTo(Statement statement) {
    Statement.Stance stance = statement.stance();
    Statement.Names own = statement.names();
    String source = name(stance.source(), own.source());
    for (References.Quoted quoted : references.quoted()) {
      if (SentenceFacts.holds(quoted.span(), statement.head().extent())) {
        source =
            stance.source().isEmpty()
                ? quoted.speaker().map(References.Speaker::name).orElse("")
                : source;
        // The mark and the speaker may stand in another sentence, so they have no place in this
        // one.
        Phrase speaker =
            quoted
                .speaker()
                .map(
                    one ->
                        new Phrase(
                            one.words(),
                            one.sentencesAway() == 0 ? List.of(one.span()) : List.of()))
                .orElse(Phrase.NONE);
        stance =
            stance.within(
                quoted.title() ? Hedge.EMBEDDED : Hedge.CLAIM,
                new Phrase(quoted.mark(), List.of()),
                speaker);
      }
    }
    return statement.with(
        stance,
        new Statement.Names(
            name(statement.agent(), own.agent()),
            // The description in an apposition would otherwise go by the name beside it.
            statement.kind() == Event.Kind.APPOSITION
                ? expanded.apply(own.patient())
                : name(statement.patient(), own.patient()),
            source));
  }

  /** The phrase is the outermost referent in it that has the same name by itself. */
  private String name(Phrase phrase, String own) {
    References.Link found = null;
    for (References.Link link : references.links()) {
      if (link.referent().name().equals(own)
          && phrase.pieces().stream().anyMatch(piece -> SentenceFacts.holds(piece, link.head()))
          && (found == null || link.referent().covers(found.referent()))
          && (!own.isEmpty()
              || (link.referent().span().begin() <= phrase.extent().begin()
                  && !isOwner(link, phrase)))) {
        found = link;
      }
    }
    return found == null ? expanded.apply(own) : found.name();
  }

  /** <i>Her spokesman</i> is not she. */
  private static boolean isOwner(References.Link link, Phrase phrase) {
    return link.referent().position().function() == Referent.Function.OWNER
        && link.referent().span().end() < phrase.extent().end();
  }
}

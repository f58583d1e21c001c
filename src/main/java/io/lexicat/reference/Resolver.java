package io.lexicat.reference;

import io.lexicat.reference.Speakers.Sentence;
import io.lexicat.text.Span;
import io.lexicat.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Resolves one document, a sentence at a time. It holds sentences back while a quotation is open,
 * and for one sentence more, since the speaker may follow. Its memory is bounded.
 */
public final class Resolver {
  /** A name replaces a pronoun only if it is this likely. A wrong name is worse than none. */
  private static final double SURE = 0.7;

  /** The corpora leave many such links unmarked, so the model underrates them. */
  private static final double SURE_OF_NOUNS = 0.45;

  private final ReferenceModel model;
  private final Linker linker;
  private final QuotationMarks marks = new QuotationMarks();
  private final Speakers speakers = new Speakers();
  private final Glossary glossary = new Glossary();
  private final List<Held> held = new ArrayList<>();

  /** The chains of <i>I</i> and <i>we</i> outside quotations. */
  private final Map<String, Chain> writers = new HashMap<>();

  /** The best-named mention of each chain that another component has given. */
  private final Map<Integer, Occurrence> given = new HashMap<>();

  private @Nullable Sentence previous;
  private int sentences;
  private int paragraphs;
  private int mentions;
  private int quotations;

  private record Held(Sentence sentence, Optional<List<References.Given>> chains) {}

  public Resolver(ReferenceModel model) {
    this(model, (mention, antecedents, evidence) -> {});
  }

  Resolver(ReferenceModel model, Linker.Observer observer) {
    this.model = model;
    this.linker = new Linker(model.ranker(), observer);
  }

  /**
   * Takes the next sentence, with its mentions if the document has chains already. Returns the
   * references of the sentences that are now finished, the earliest first.
   */
  public List<References> next(SentenceFacts facts, Optional<List<References.Given>> chains) {
    paragraphs +=
        facts.lineBreaks() > 1 || (facts.lineBreaks() > 0 && startsWithMark(facts)) ? 1 : 0;
    held.add(new Held(new Sentence(sentences, paragraphs, facts, new ArrayList<>()), chains));
    if (!facts.words().isEmpty()) {
      marks.add(sentences, facts);
    }
    sentences++;
    return marks.waits() && held.size() < 2 * QuotationMarks.LONGEST ? List.of() : end();
  }

  private static boolean startsWithMark(SentenceFacts facts) {
    return !facts.words().isEmpty() && Spelling.plain(facts.words().get(0)).matches("[\"'`]");
  }

  /** Finishes all the sentences that it holds. */
  public List<References> end() {
    marks.giveUp();
    List<Quotation> quoted = new ArrayList<>(0);
    for (QuotationMarks.Pair pair : marks.take()) {
      Quotation.of(quotations++, pair, sentence(pair.first().sentence()).orElseThrow().facts())
          .ifPresent(quoted::add);
    }
    held.forEach(one -> link(one, quoted));
    quoted.stream()
        .filter(one -> !one.title)
        .forEach(one -> speakers.attribute(one, this::sentence, quoted));
    List<References> done = held.stream().map(one -> finish(one.sentence, quoted)).toList();
    previous = held.isEmpty() ? previous : held.get(held.size() - 1).sentence;
    held.clear();
    return done;
  }

  private Optional<Sentence> sentence(int number) {
    int at = number - held.get(0).sentence.number();
    return Optional.ofNullable(at < 0 ? previous : at < held.size() ? held.get(at).sentence : null)
        .filter(one -> !one.facts().words().isEmpty());
  }

  private void link(Held one, List<Quotation> quoted) {
    Sentence sentence = one.sentence;
    sentence.facts().abbreviations().forEach(glossary::add);
    for (Referent referent : sentence.facts().referents()) {
      Quotation within = null;
      for (Quotation quotation : quoted) {
        within =
            !quotation.title && quotation.pair.holds(sentence.number(), referent.head())
                ? quotation
                : within;
      }
      var mention =
          new Occurrence(
              referent,
              sentence.number(),
              sentence.paragraph(),
              mentions++,
              within,
              model.habits());
      mention.name = glossary.expanded(mention.name);
      sentence.mentions().add(mention);
    }
    for (Occurrence mention : subjectFirst(sentence.mentions())) {
      int same = mention.referent.position().same();
      if (one.chains.isPresent()) {
        adopt(mention, sentence.facts().tokens().get(mention.referent.head()), one.chains.get());
      } else if (mention.referent.isThirdPerson()) {
        linker.link(
            mention,
            same < 0
                ? Optional.empty()
                : sentence.mentions().stream()
                    .filter(first -> first.referent.head() == same)
                    .findFirst());
      }
    }
  }

  /**
   * In <i>In his speech, Lund said</i> the pronoun looks ahead, so the main subject is taken before
   * it.
   */
  private static List<Occurrence> subjectFirst(List<Occurrence> mentions) {
    int pronoun = -1;
    for (int at = 0; at < mentions.size(); at++) {
      Occurrence mention = mentions.get(at);
      if (mention.referent.isMainSubject()) {
        if (pronoun < 0
            || mention.is(Referent.Kind.PRONOUN)
            || mention.referent.covers(mentions.get(pronoun).referent)) {
          break;
        }
        List<Occurrence> ordered = new ArrayList<>(mentions);
        ordered.add(pronoun, ordered.remove(at));
        return ordered;
      }
      pronoun =
          pronoun < 0 && mention.is(Referent.Kind.PRONOUN) && mention.referent.isThirdPerson()
              ? at
              : pronoun;
    }
    return mentions;
  }

  /** A given mention is a referent if it holds the head and lies within the phrase. */
  private void adopt(Occurrence mention, Span head, List<References.Given> chains) {
    Span own = mention.referent.span();
    chains.stream()
        .filter(
            one -> SentenceFacts.holds(one.span(), head) && SentenceFacts.holds(own, one.span()))
        .min(Comparator.comparingInt(one -> Math.abs(one.span().end() - own.end())))
        .ifPresent(
            one -> {
              Occurrence known = given.computeIfAbsent(one.chain(), any -> mention);
              mention.chain = known.chain;
              boolean better =
                  known.name.isEmpty()
                      || (mention.is(Referent.Kind.NAME)
                          && (!known.is(Referent.Kind.NAME)
                              || mention.name.length() > known.name.length()));
              if (better) {
                given.put(one.chain(), mention);
              } else {
                mention.name = known.name;
              }
            });
  }

  private References finish(Sentence sentence, List<Quotation> quoted) {
    SentenceFacts facts = sentence.facts();
    sentence.mentions().stream()
        .filter(one -> !one.referent.isThirdPerson())
        .forEach(this::bindFirstPerson);
    List<References.Link> links = new ArrayList<>(sentence.mentions().size());
    for (Occurrence mention : sentence.mentions()) {
      links.add(
          new References.Link(
              mention.referent,
              facts.tokens().get(mention.referent.head()),
              mention.chain.number,
              name(mention, sentence)));
    }
    List<References.Quoted> parts = new ArrayList<>(0);
    for (Quotation quotation : facts.words().isEmpty() ? List.<Quotation>of() : quoted) {
      QuotationMarks.Place first = quotation.pair.first();
      QuotationMarks.Place last = quotation.pair.last();
      if (first.sentence() <= sentence.number() && sentence.number() <= last.sentence()) {
        Span begin = facts.tokens().get(first.sentence() == sentence.number() ? first.token() : 0);
        Span end =
            facts
                .tokens()
                .get(
                    last.sentence() == sentence.number()
                        ? last.token()
                        : facts.tokens().size() - 1);
        parts.add(
            new References.Quoted(
                quotation.number,
                new Span(begin.begin(), end.end()),
                sentence(first.sentence()).orElseThrow().facts().words().get(first.token()),
                quotation.title,
                Optional.ofNullable(quotation.speaker)
                    .map(one -> speaker(one, sentence.number()))));
      }
    }
    return new References(links, parts, facts.abbreviations());
  }

  private References.Speaker speaker(Occurrence who, int sentence) {
    if (!who.referent.isThirdPerson()) {
      bindFirstPerson(who);
    }
    return new References.Speaker(
        who.chain.number,
        who.referent.text(),
        who.referent.span(),
        who.sentence - sentence,
        sureName(who));
  }

  /**
   * <i>I</i> is the speaker or the writer. <i>We</i> has the speaker's name, in a chain of its own.
   */
  private void bindFirstPerson(Occurrence mention) {
    Occurrence speaker = mention.quotation == null ? null : mention.quotation.speaker;
    String word = mention.referent.word();
    if (word.equals("you") || !mention.name.isEmpty()) {
      return;
    } else if (speaker != null && speaker.referent.isThirdPerson()) {
      mention.chain = word.equals("i") ? speaker.chain : mention.chain;
      mention.name = speaker.name;
      mention.sureness = speaker.sureness;
    } else if (mention.quotation == null || speaker != null) {
      mention.chain = writers.computeIfAbsent(word, any -> mention.chain);
    }
  }

  private String sureName(Occurrence mention) {
    return mention.sureness >= (mention.is(Referent.Kind.PRONOUN) ? SURE : SURE_OF_NOUNS)
        ? mention.name
        : glossary.expanded(mention.referent.name());
  }

  /** <i>Its size</i> is named after its owner. */
  private String name(Occurrence mention, Sentence sentence) {
    String name = sureName(mention);
    if (!name.isEmpty() || mention.referent.owned().isEmpty()) {
      return name;
    }
    return sentence.mentions().stream()
        .filter(
            one ->
                one.is(Referent.Kind.PRONOUN)
                    && one.referent.span().begin() == mention.referent.span().begin())
        .map(this::sureName)
        .filter(owner -> !owner.isEmpty())
        .map(
            owner ->
                owner
                    + (owner.endsWith("s") ? "' " : "'s ")
                    + glossary.expanded(mention.referent.owned()))
        .findFirst()
        .orElse("");
  }

  /** A name with the abbreviations that the document has defined so far written out. */
  public String expanded(String name) {
    return glossary.expanded(name);
  }
}

package io.lexicat.reference;

import io.lexicat.ccg.Category;
import io.lexicat.extract.Extractor;
import io.lexicat.extract.ShortNames;
import io.lexicat.meaning.syntax.Constituent;
import io.lexicat.meaning.syntax.Mentions;
import io.lexicat.meaning.syntax.Slot;
import io.lexicat.meaning.syntax.Syntax;
import io.lexicat.meaning.syntax.WordClass;
import io.lexicat.reference.Referent.Function;
import io.lexicat.reference.Referent.Gender;
import io.lexicat.reference.Referent.Kind;
import io.lexicat.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a sentence's referents in its meaning. */
final class Referents {
  /** A pronoun's subject form, by each of its forms. */
  private static final Map<String, String> PRONOUNS =
      Stream.of(
              "i me my mine myself",
              "we us our ours ourselves",
              "you your yours yourself yourselves",
              "he him his himself",
              "she her hers herself",
              "it its itself",
              "they them their theirs themselves")
          .map(forms -> List.of(forms.split(" ", -1)))
          .flatMap(forms -> forms.stream().map(form -> Map.entry(form, forms.get(0))))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private static final Set<String> FINITE = Set.of("dcl", "em");

  private final Syntax syntax;
  private final Extractor.Passage passage;
  private final ShortNames names;
  private final Mentions mentions;
  private final Function[] functions;
  private final int[] governors;
  private final BitSet empty = new BitSet();

  private Referents(Syntax syntax, Extractor.Passage passage) {
    this.syntax = syntax;
    this.passage = passage;
    names = new ShortNames(syntax, passage);
    mentions = new Mentions(syntax, Syntax.NONE);
    functions = new Function[syntax.length];
    governors = new int[syntax.length];
    Arrays.fill(functions, Function.OTHER);
    Arrays.fill(governors, Syntax.NONE);
  }

  /** In the order of their heads, with a list after its first member. */
  static List<Referent> of(Syntax syntax, Extractor.Passage passage) {
    var finder = new Referents(syntax, passage);
    for (int word = 0; word < syntax.length; word++) {
      finder.noteArguments(word);
    }
    List<Referent> found = new ArrayList<>();
    for (int word = 0; word < syntax.length; word++) {
      finder.add(word, found);
    }
    return found;
  }

  private void noteArguments(int word) {
    for (Slot slot : syntax.slots(word)) {
      if (!slot.seeks("NP") || slot.functor.isModifier()) {
        continue;
      }
      Function function = function(word, slot);
      for (int filler = slot.filler(); filler >= 0; filler = slot.fillers.nextSetBit(filler + 1)) {
        boolean better =
            functions[filler] == Function.OTHER
                || (function == functions[filler]
                    && syntax.hasLemma(governors[filler], "be", "have", "do", "will", "would"));
        if (better && function != Function.OTHER) {
          functions[filler] = function;
          governors[filler] = word;
        }
        if (slot.form().equals("expl") || takesEmptyIt(word, function)) {
          empty.set(filler);
        }
      }
    }
  }

  /** No thing is meant in <i>it rains</i>, <i>it may be that</i> or <i>we did it</i>. */
  private boolean takesEmptyIt(int verb, Function function) {
    if (function != Function.SUBJECT) {
      return function == Function.OBJECT && syntax.hasLemma(verb, "do");
    }
    Slot clause = syntax.complement(verb);
    boolean finite =
        clause != null && clause.sought().arity() == 0 && FINITE.contains(clause.form());
    return syntax.object(verb) == null
        && (syntax.is(verb, WordClass.WEATHER)
            || (finite && (syntax.hasLemma(verb, "be") || syntax.is(verb, WordClass.RAISING))));
  }

  private Function function(int word, Slot slot) {
    if (syntax.hasPos(word, "POS")) {
      return Function.OWNER;
    } else if (syntax.isVerb(word)) {
      return slot == syntax.subject(word)
          ? Function.SUBJECT
          : syntax.hasLemma(word, "be", "become") ? Function.PREDICATE : Function.OBJECT;
    }
    return syntax.hasPos(word, "IN", "TO") && slot.functor.isForward()
        ? Function.AFTER_PREPOSITION
        : Function.OTHER;
  }

  private void add(int word, List<Referent> found) {
    String pos = syntax.pos(word);
    if (pos.startsWith("PRP")) {
      addPronoun(word, found);
    } else if (pos.startsWith("NN")
        && isNominal(syntax.category(word))
        && !syntax.category(word).isModifier()) {
      Constituent phrase = phrase(syntax.leaf(word));
      found.add(noun(word, phrase));
      Constituent list = phrase.parent();
      if (list != null
          && list.head == word
          && list.isCoordination()
          && !mentions.isApposition(list)
          && (list.parent() == null || !list.parent().isConjunct())) {
        Constituent whole = phrase(list);
        found.add(
            new Referent(
                span(whole),
                text(span(whole)),
                word,
                Kind.LIST,
                "and",
                names.of(whole.words(), word),
                "",
                "",
                true,
                new Referent.Agreement(Gender.UNKNOWN, true, false, false),
                position(word, whole)));
      }
    }
  }

  private static boolean isNominal(Category category) {
    return category.target().is("N") || category.target().is("NP");
  }

  /** The largest noun phrase with the same head, short of a coordination. */
  private static Constituent phrase(Constituent start) {
    Constituent phrase = start;
    for (Constituent above = start.parent();
        above != null
            && above.headChild == phrase
            && isNominal(above.category)
            && !above.category.isModifier()
            && !above.isCoordination()
            && !above.isConjunct();
        above = above.parent()) {
      phrase = above;
    }
    return phrase;
  }

  private void addPronoun(int word, List<Referent> found) {
    String form = names.plain(word);
    String person = PRONOUNS.get(form);
    if (person != null
        && !(person.equals("it")
            && (empty.get(word) || syntax.category(word).target().feature().equals("expl")))) {
      Gender gender =
          switch (person) {
            case "he" -> Gender.MASCULINE;
            case "she" -> Gender.FEMININE;
            case "it" -> Gender.NEUTER;
            default -> Gender.UNKNOWN;
          };
      if (syntax.hasPos(word, "PRP$")) {
        functions[word] = Function.OWNER;
        governors[word] = syntax.host(word);
      }
      var agreement =
          new Referent.Agreement(
              gender, person.equals("they") || person.equals("we"), false, form.contains("sel"));
      found.add(
          new Referent(
              passage.tokens().get(word),
              syntax.word(word),
              word,
              Kind.PRONOUN,
              person,
              "",
              "",
              "",
              false,
              agreement,
              position(word, syntax.leaf(word))));
    }
  }

  private Referent noun(int head, Constituent phrase) {
    BitSet words = mentions.of(phrase, false).get(0).body();
    int first = Math.min(head, Math.max(phrase.first, words.nextSetBit(0)));
    boolean name = names.isName(head);
    Gender gender = name ? Gender.UNKNOWN : gender(syntax.lemma(head));
    boolean titled = !name && WordClass.TITLES.has(syntax.lemma(head));
    for (int word = first; name && word <= head; word++) {
      titled |= word < head && WordClass.TITLES.has(names.plain(word));
      gender =
          gender == Gender.UNKNOWN && !syntax.hasPos(word + 1, "POS")
              ? gender(names.plain(word))
              : gender;
    }
    String opener =
        syntax.hasPos(first, "DT", "PRP$", "CD") && first < head ? names.plain(first) : "";
    String own = names.of(words, head);
    // What follows a proper name only adds to it.
    boolean proper = syntax.isName(head);
    Span core =
        span(
            first,
            proper ? names.nameEnd(words, head) - 1 : Math.max(head, words.length() - 1),
            head);
    return new Referent(
        proper ? core : span(phrase),
        text(core),
        head,
        name ? Kind.NAME : Kind.NOMINAL,
        syntax.lemma(head),
        own,
        own.isEmpty() && syntax.hasPos(first, "PRP$") ? names.withoutOwner(words, head) : "",
        opener,
        words.cardinality() > (opener.isEmpty() ? 1 : 2),
        new Referent.Agreement(gender, syntax.pos(head).endsWith("S"), titled, false),
        position(head, phrase));
  }

  private static Gender gender(String noun) {
    return WordClass.MASCULINE.has(noun)
        ? Gender.MASCULINE
        : WordClass.FEMININE.has(noun) ? Gender.FEMININE : Gender.UNKNOWN;
  }

  private String text(Span span) {
    return span.shifted(-passage.offset()).of(passage.text());
  }

  private Span span(Constituent phrase) {
    return span(phrase.first, phrase.last, phrase.head);
  }

  private Span span(int from, int to, int head) {
    int first = from;
    int last = to;
    while (first < head && syntax.isMark(first)) {
      first++;
    }
    while (last > head && syntax.isMark(last) && !syntax.hasPos(last, "-RRB-")) {
      last--;
    }
    return new Span(passage.tokens().get(first).begin(), passage.tokens().get(last).end());
  }

  private Referent.Position position(int head, Constituent phrase) {
    int same = Syntax.NONE;
    Constituent second = phrase.parent();
    if (second != null
        && second.isConjunct()
        && second.parent() != null
        && mentions.isApposition(second.parent())
        && names.isName(head) != names.isName(second.parent().head)) {
      same = second.parent().head;
    }
    int clause = Syntax.NONE;
    int depth = 0;
    boolean nested = false;
    int last = head;
    for (Constituent node = phrase.parent(); node != null; node = node.parent()) {
      if (node.head != last && !node.isCoordination()) {
        last = node.head;
        nested |= depth == 0 && syntax.pos(last).startsWith("NN");
        if (syntax.isVerb(last) && (depth == 0 || node.category.arity() == 0)) {
          clause = depth++ == 0 ? last : clause;
        }
      }
    }
    Function function = same == Syntax.NONE ? functions[head] : Function.APPOSITION;
    // A subject and an object share a clause, although an auxiliary heads it.
    int own =
        functions[head] == Function.SUBJECT && governors[head] != Syntax.NONE
            ? governors[head]
            : clause;
    return new Referent.Position(function, syntax.lemma(governors[head]), own, depth, same, nested);
  }
}

package io.lexicat.entail;

import io.lexicat.base.LexicatException;
import io.lexicat.drs.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.extjwnl.JWNLException;
import net.sf.extjwnl.data.IndexWord;
import net.sf.extjwnl.data.POS;
import net.sf.extjwnl.data.Pointer;
import net.sf.extjwnl.data.PointerType;
import net.sf.extjwnl.data.Synset;
import net.sf.extjwnl.data.Word;
import net.sf.extjwnl.dictionary.Dictionary;
import org.jspecify.annotations.Nullable;

/** Which words imply or exclude which: by WordNet 3.1, and by the user's own lines. Thread-safe. */
public final class WordKnowledge {
  public static final WordKnowledge WORDNET = new WordKnowledge(Map.of());

  private static final Pattern LINE = Pattern.compile("(.+?)\\s*(<=>|=>|!=)\\s*(.+)");
  private static final Map<Symbol.Kind, List<POS>> PARTS =
      Map.of(
          Symbol.Kind.NOUN,
          List.of(POS.NOUN),
          Symbol.Kind.VERB,
          List.of(POS.VERB),
          Symbol.Kind.ADJECTIVE,
          List.of(POS.ADJECTIVE, POS.ADVERB));

  /** A word's rarer senses would prove what it does not say. */
  private static final int SENSES = 3;

  private static @Nullable Dictionary dictionary;

  private final Map<String, Related> own;

  /** The lemmas that a word implies, and those that it excludes. */
  record Related(Set<String> implied, Set<String> excluded) {
    Related() {
      this(new HashSet<>(), new HashSet<>());
    }
  }

  private WordKnowledge(Map<String, Related> own) {
    this.own = own;
  }

  /** Takes lines such as {@code hen => bird}, {@code buy <=> purchase} and {@code wet != dry}. */
  public static WordKnowledge with(String file, List<String> lines) {
    Map<String, Related> own = new HashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      String text = lines.get(line).replaceFirst("#.*", "").strip().toLowerCase(Locale.ROOT);
      Matcher parts = LINE.matcher(text);
      if (parts.matches()) {
        Related left = own.computeIfAbsent(parts.group(1), any -> new Related());
        (parts.group(2).equals("!=") ? left.excluded : left.implied).add(parts.group(3));
        if (parts.group(2).equals("<=>")) {
          own.computeIfAbsent(parts.group(3), any -> new Related()).implied.add(parts.group(1));
        }
      } else if (!text.isEmpty()) {
        throw LexicatException.at(
            file,
            line + 1,
            "this line is no axiom",
            "write two lemmas with =>, <=> or != between them");
      }
    }
    return new WordKnowledge(own);
  }

  Related of(Symbol symbol) {
    var related = new Related();
    PARTS
        .getOrDefault(symbol.kind(), List.of())
        .forEach(pos -> addFromWordNet(pos, symbol.lemma(), related));
    // WordNet has a rare sense in which to call is to call off.
    if (symbol.kind() == Symbol.Kind.VERB && symbol.lemma().contains(" ")) {
      related.implied.remove(symbol.lemma().substring(0, symbol.lemma().indexOf(' ')));
    }
    Deque<String> next = new ArrayDeque<>(related.implied);
    next.add(symbol.lemma());
    while (!next.isEmpty()) {
      Related given = own.getOrDefault(next.remove(), new Related());
      given.implied.stream().filter(related.implied::add).forEach(next::add);
      related.excluded.addAll(given.excluded);
    }
    return related;
  }

  private static synchronized void addFromWordNet(POS pos, String lemma, Related related) {
    try {
      dictionary = dictionary == null ? Dictionary.getDefaultResourceInstance() : dictionary;
      IndexWord entry = dictionary.getIndexWord(pos, lemma);
      Set<Synset> seen = new HashSet<>();
      for (Synset sense :
          entry == null
              ? List.<Synset>of()
              : entry.getSenses().subList(0, Math.min(SENSES, entry.getSenses().size()))) {
        climb(sense, seen, related.implied);
        for (Pointer antonym : sense.getPointers(PointerType.ANTONYM)) {
          if (antonym.getSource() instanceof Word source
              && source.getLemma().equals(lemma)
              && antonym.getTarget() instanceof Word target) {
            related.excluded.add(target.getLemma());
          }
        }
      }
    } catch (JWNLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An adjective such as <i>tiny</i> implies the one that heads its cluster. */
  private static void climb(Synset sense, Set<Synset> seen, Set<String> lemmas)
      throws JWNLException {
    if (seen.add(sense)) {
      sense.getWords().forEach(word -> lemmas.add(word.getLemma().toLowerCase(Locale.ROOT)));
      for (Pointer up :
          sense.getPointers(
              sense.getPOS() == POS.ADJECTIVE && sense.isAdjectiveCluster()
                  ? PointerType.SIMILAR_TO
                  : PointerType.HYPERNYM)) {
        climb(up.getTargetSynset(), seen, lemmas);
      }
    }
  }
}

package io.lexicat.reference;

import io.lexicat.learn.Evidence;
import io.lexicat.learn.LogSpace;
import io.lexicat.learn.Ranker;
import io.lexicat.reference.Referent.Kind;
import io.lexicat.text.English;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts each mention of a document into a chain, from left to right and within a window. */
final class Linker {
  private static final int WINDOW = 150;

  /** So many of the nearest mentions are asked about. Further back, only people are. */
  private static final int NEAREST = 24;

  private static final int FOR_NOUNS = 14;
  private static final int MOST_OF_A_CHAIN = 2;
  private static final int HEADS = 4000;
  private static final int OF_A_HEAD = 3;

  /** A pronoun seldom starts a chain, so it is linked even if the model half doubts that. */
  private static final double PRONOUN_BIAS = 3;

  /** Hears of each choice that the model is given. The first evidence is that of no antecedent. */
  interface Observer {
    void see(Occurrence mention, List<Occurrence> antecedents, List<Evidence> evidence);
  }

  private final Ranker ranker;
  private final Observer observer;
  private final Deque<Occurrence> window = new ArrayDeque<>();
  private final Map<String, List<Occurrence>> byHead = new Recent<>(HEADS);
  private final NameIndex names = new NameIndex();

  Linker(Ranker ranker, Observer observer) {
    this.ranker = ranker;
    this.observer = observer;
  }

  /** Takes a mention in the third person, and the one to which it is in apposition. */
  void link(Occurrence mention, Optional<Occurrence> same) {
    Referent own = mention.referent;
    if (mention.is(Kind.NAME)) {
      names.link(mention);
    }
    if (same.isPresent()) {
      join(mention, same.get());
    } else if (mention.is(Kind.PRONOUN)
        || (mention.is(Kind.NOMINAL) && (own.opener().equals("the") || own.points()))) {
      choose(mention, candidates(mention));
    }
    remember(mention);
  }

  /** In an apposition both phrases go by the name. */
  private static void join(Occurrence mention, Occurrence first) {
    if (mention.is(Kind.NAME)) {
      first.chain = mention.chain.size > 0 ? mention.chain : first.chain;
      first.name = mention.name;
      first.sureness = 1;
    }
    mention.chain = first.chain;
  }

  void remember(Occurrence mention) {
    mention.chain.add(mention);
    window.addFirst(mention);
    if (window.size() > WINDOW) {
      window.removeLast();
    }
    if (mention.is(Kind.NOMINAL) || mention.is(Kind.NAME)) {
      List<Occurrence> same =
          byHead.computeIfAbsent(mention.referent.word(), any -> new ArrayList<>(OF_A_HEAD + 1));
      same.add(0, mention);
      same.subList(Math.min(OF_A_HEAD, same.size()), same.size()).clear();
    }
  }

  /** The nearest first. */
  private List<Occurrence> candidates(Occurrence mention) {
    boolean pronoun = mention.is(Kind.PRONOUN);
    boolean open = mention.referent.points() || !mention.referent.modified();
    int nearest = pronoun ? NEAREST : open ? FOR_NOUNS : 0;
    List<Occurrence> found = new ArrayList<>();
    int seen = 0;
    for (Occurrence earlier : window) {
      if (seen++ >= nearest && !pronoun) {
        break;
      }
      boolean fits =
          pronoun
              ? mention.referent.agreement().gender().fits(earlier.chain.gender)
                  && !clashes(mention.referent.agreement(), earlier)
                  && (seen <= nearest
                      || (earlier.chain.person && LinkFeatures.agrees(mention, earlier)))
              : earlier.word != mention.word
                  && !earlier.is(Kind.PRONOUN)
                  && earlier.chain.plural == mention.referent.agreement().plural()
                  && (mention.referent.points() || earlier.is(Kind.NAME));
      if (fits && count(found, earlier.chain) < MOST_OF_A_CHAIN) {
        found.add(earlier);
      }
    }
    if (!pronoun) {
      found.addAll(0, byHead.getOrDefault(mention.referent.word(), List.of()));
    }
    return found;
  }

  /** <i>They</i> may be one firm or anyone, but is not one person who has been named. */
  private static boolean clashes(Referent.Agreement pronoun, Occurrence earlier) {
    boolean named =
        earlier.is(Kind.NAME)
            && !earlier.chain.plural
            && earlier.isPerson()
            && earlier.name.contains(" ");
    return pronoun.gender().isPersonal()
        ? earlier.isOrganization()
        : pronoun.plural() && named && !English.isOrdinary(earlier.referent.word());
  }

  private static int count(List<Occurrence> mentions, Chain chain) {
    int count = 0;
    for (Occurrence mention : mentions) {
      count += mention.chain == chain ? 1 : 0;
    }
    return count;
  }

  /** A chain's probability is that of all its mentions together. */
  private void choose(Occurrence mention, List<Occurrence> antecedents) {
    if (antecedents.isEmpty()) {
      return;
    }
    List<Evidence> evidence = new ArrayList<>(List.of(LinkFeatures.alone(mention)));
    int rivals = 0;
    for (int i = 0; i < antecedents.size(); i++) {
      int repeats = count(antecedents.subList(0, i), antecedents.get(i).chain);
      evidence.add(LinkFeatures.linked(mention, antecedents.get(i), rivals, repeats));
      rivals += repeats == 0 && LinkFeatures.agrees(mention, antecedents.get(i)) ? 1 : 0;
    }
    observer.see(mention, antecedents, evidence);
    double[] odds = evidence.stream().mapToDouble(ranker::score).toArray();
    LogSpace.softmax(odds, odds.length);
    Map<Chain, Double> ofChains = new LinkedHashMap<>();
    for (int i = 0; i < antecedents.size(); i++) {
      ofChains.merge(antecedents.get(i).chain, odds[i + 1], Double::sum);
    }
    Map.Entry<Chain, Double> best =
        Collections.max(ofChains.entrySet(), Map.Entry.comparingByValue());
    if (best.getValue() * (mention.is(Kind.PRONOUN) ? PRONOUN_BIAS : 1) > odds[0]) {
      mention.chain = best.getKey();
      if (!passesOverName(mention, antecedents)) {
        name(mention, antecedents, odds);
      }
    }
  }

  /** <i>This gene</i> is not named after an earlier sentence's gene while its own names another. */
  private static boolean passesOverName(Occurrence mention, List<Occurrence> antecedents) {
    List<Occurrence> near =
        antecedents.stream().filter(one -> one.sentence == mention.sentence).toList();
    return mention.referent.points()
        && near.stream().noneMatch(one -> one.chain == mention.chain)
        && near.stream().anyMatch(one -> one.is(Kind.NAME));
  }

  /** A name is as sure as the links that lead to it. */
  private static void name(Occurrence mention, List<Occurrence> antecedents, double[] odds) {
    Map<String, Double> names = new LinkedHashMap<>();
    for (int i = 0; i < antecedents.size(); i++) {
      Occurrence earlier = antecedents.get(i);
      if (earlier.chain == mention.chain && !earlier.name.isEmpty()) {
        names.merge(earlier.name, odds[i + 1] * Math.sqrt(earlier.sureness), Double::sum);
      }
    }
    double all = names.values().stream().mapToDouble(one -> one).sum();
    names.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .filter(
            name ->
                mention.name.isEmpty()
                    || !mention.referent.modified()
                    || name.endsWith(mention.name))
        .ifPresent(
            name -> {
              mention.name = name;
              mention.sureness = all;
            });
  }
}

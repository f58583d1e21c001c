package io.lexicat.train;

import io.lexicat.tag.TaggedSentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A little language in which a verb's category and the tag of <i>saw</i> depend on context. */
public final class ToyCorpus {
  private static final List<String> NOUNS = List.of("clerk", "dog", "report", "saw", "auditor");
  private static final List<String> VERBS = List.of("saw", "left", "moved");

  private ToyCorpus() {}

  /** Sentences as lines of a stagged file. */
  public static List<String> lines(int count) {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    while (lines.size() < count) {
      String verb = VERBS.get(random.nextInt(VERBS.size()));
      String predicate =
          random.nextBoolean() ? "|VBD|S[dcl]\\NP" : "|VBD|(S[dcl]\\NP)/NP " + nounPhrase(random);
      lines.add(nounPhrase(random) + " " + verb + predicate + " .|.|.");
    }
    return lines;
  }

  public static List<TaggedSentence> sentences(int count) {
    return lines(count).stream().map(ToyCorpus::sentence).toList();
  }

  /** Reads one line of a stagged file. */
  public static TaggedSentence sentence(String line) {
    return new TaggedSentence(column(line, 0), column(line, 1), column(line, 2));
  }

  private static List<String> column(String line, int field) {
    return Arrays.stream(line.split(" ", -1)).map(token -> token.split("\\|", -1)[field]).toList();
  }

  private static String nounPhrase(Random random) {
    return "the|DT|NP[nb]/N "
        + (random.nextInt(3) == 0 ? "old|JJ|N/N " : "")
        + NOUNS.get(random.nextInt(NOUNS.size()))
        + "|NN|N";
  }
}

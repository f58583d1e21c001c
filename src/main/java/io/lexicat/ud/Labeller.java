package io.lexicat.ud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Gives a tree its relations, tags and features: the likeliest that the guidelines allow together.
 * It goes from the root down, and among siblings from the surest.
 */
final class Labeller {
  private static final String EXTERNAL = "ExtPos=";

  private final UdScores scores;
  private final int[] heads;
  private final List<float[]> relationScores;
  private final List<String> relations;

  /** Each relation without its subtype. */
  private final List<String> universals;

  /** Each word's relation with the highest score. */
  private final int[] favourites;

  private final List<List<Integer>> children = new ArrayList<>();
  private final UdTree.Word[] words;

  private Labeller(UdScores scores, int[] heads) {
    this.scores = scores;
    this.heads = heads;
    relationScores = scores.relations().apply(Arrays.stream(heads).boxed().toList());
    relations = scores.labels().relations();
    universals = scores.labels().universals();
    favourites = new int[heads.length];
    Arrays.setAll(favourites, word -> highest(relationScores.get(word)));
    words = new UdTree.Word[heads.length];
    for (int place = 0; place <= heads.length; place++) {
      children.add(new ArrayList<>());
    }
    for (int word = 0; word < heads.length; word++) {
      children.get(heads[word]).add(word);
    }
    Comparator<Integer> surest =
        Comparator.comparingDouble(word -> -relationScores.get(word)[favourites[word]]);
    children.forEach(siblings -> siblings.sort(surest));
  }

  static List<UdTree.Word> of(UdScores scores, int[] heads) {
    var labeller = new Labeller(scores, heads);
    labeller.labelUnder(0);
    return List.of(labeller.words);
  }

  private void labelUnder(int head) {
    List<String> taken = new ArrayList<>();
    for (int word : children.get(head)) {
      label(word, taken);
      taken.add(kind(words[word].basic().relation(), words[word].basic().universal()));
      labelUnder(word + 1);
    }
  }

  /** A word has one subject and one object. An outer subject does not count. */
  private static String kind(String relation, String universal) {
    return universal.endsWith("subj") && !relation.endsWith(":outer") ? "subj" : universal;
  }

  private void label(int word, List<String> taken) {
    List<String> tags = scores.labels().upos();
    float[] ofTags = scores.upos().get(word);
    boolean fixed = false;
    for (int child : children.get(word + 1)) {
      fixed |= universals.get(favourites[child]).equals("fixed");
    }
    int likeliest = highest(ofTags);
    // No relation can gain more than this from its tag and its dependents.
    float bound = ofTags[likeliest];
    for (int child : children.get(word + 1)) {
      bound += relationScores.get(child)[favourites[child]];
    }
    float[] ofRelations = relationScores.get(word);
    var edge = new UdTree.Edge(heads[word], heads[word] == 0 ? "root" : "dep");
    int tag = likeliest;
    float most = Float.NEGATIVE_INFINITY;
    // The favourite goes first, so that the bound rules out nearly all the others.
    for (int turn = -1; turn < ofRelations.length; turn++) {
      int r = turn < 0 ? favourites[word] : turn;
      if (turn != favourites[word] && ofRelations[r] + bound > most && isAllowed(word, r, taken)) {
        String relation = universals.get(r);
        String suiting = fixed && !externalTag(relation).isEmpty() ? "fixed" : relation;
        int suited = best(ofTags, likeliest, t -> Guidelines.suits(suiting, tags.get(t)));
        float score = ofRelations[r] + ofTags[suited] + underneath(word, relation);
        if (score > most) {
          most = score;
          tag = suited;
          edge = new UdTree.Edge(heads[word], relations.get(r));
        }
      }
    }
    String upos = tags.get(tag);
    words[word] =
        new UdTree.Word(
            upos,
            features(word, upos, fixed ? externalTag(edge.universal()) : ""),
            edge,
            List.of(edge));
  }

  /** What the word's dependents can still score if it has this relation. */
  private float underneath(int word, String relation) {
    float sum = 0;
    for (int child : children.get(word + 1)) {
      float[] row = relationScores.get(child);
      sum +=
          row[best(row, favourites[child], r -> Guidelines.mayGovern(relation, universals.get(r)))];
    }
    return sum;
  }

  private boolean isAllowed(int word, int label, List<String> taken) {
    String relation = universals.get(label);
    String kind = kind(relations.get(label), relation);
    if (heads[word] == 0 || relation.equals("root")) {
      return heads[word] == 0 && relation.equals("root");
    }
    UdTree.Word head = words[heads[word] - 1];
    String above = head.basic().universal();
    // A word that was split by a slip of typing needs marks that no network gives.
    return !relation.equals("goeswith")
        && (word >= heads[word] || !Guidelines.isRightward(relation))
        && !((kind.equals("subj") || relation.equals("obj")) && taken.contains(kind))
        && !(relation.equals("obl") && Guidelines.isNominal(above, head.upos()))
        && !(relation.equals("fixed") && head.upos().equals("PROPN"))
        && Guidelines.mayGovern(above, relation);
  }

  /** What a fixed expression acts as. */
  private static String externalTag(String relation) {
    return switch (relation) {
      case "case" -> "ADP";
      case "mark" -> "SCONJ";
      case "cc" -> "CCONJ";
      case "advmod" -> "ADV";
      default -> "";
    };
  }

  private String features(int word, String upos, String external) {
    List<String> labels = scores.labels().features();
    String chosen =
        labels.get(
            best(
                scores.features().get(word),
                highest(scores.features().get(word)),
                f -> Guidelines.goTogether(upos, labels.get(f))));
    if (external.isEmpty() && !chosen.contains(EXTERNAL)) {
      return chosen;
    }
    List<String> all =
        Stream.concat(
                Stream.of(chosen.split("\\|"))
                    .filter(one -> !one.equals("_") && !one.startsWith(EXTERNAL)),
                Stream.of(EXTERNAL + external).filter(any -> !external.isEmpty()))
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .toList();
    return all.isEmpty() ? "_" : String.join("|", all);
  }

  private static int highest(float[] row) {
    int best = 0;
    for (int i = 1; i < row.length; i++) {
      best = row[i] > row[best] ? i : best;
    }
    return best;
  }

  /** The place of the highest allowed score, or 0 if none is allowed. Takes that of the highest. */
  private static int best(float[] row, int highest, IntPredicate allowed) {
    if (allowed.test(highest)) {
      return highest;
    }
    int best = 0;
    float most = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < row.length; i++) {
      if (row[i] > most && allowed.test(i)) {
        best = i;
        most = row[i];
      }
    }
    return best;
  }
}

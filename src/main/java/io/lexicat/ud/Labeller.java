package io.lexicat.ud;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
  private final List<UdTree.Edge> relations;
  private final List<List<Integer>> children = new ArrayList<>();
  private final UdTree.Word[] words;

  private Labeller(UdScores scores, int[] heads) {
    this.scores = scores;
    this.heads = heads;
    relationScores = scores.relations().apply(Arrays.stream(heads).boxed().toList());
    relations =
        scores.labels().relations().stream().map(label -> new UdTree.Edge(0, label)).toList();
    words = new UdTree.Word[heads.length];
    for (int place = 0; place <= heads.length; place++) {
      children.add(new ArrayList<>());
    }
    IntStream.range(0, heads.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                word -> -relationScores.get(word)[best(relationScores.get(word), any -> true)]))
        .forEach(word -> children.get(heads[word]).add(word));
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
      taken.add(kind(words[word].basic()));
      labelUnder(word + 1);
    }
  }

  /** A word has one subject and one object. An outer subject does not count. */
  private static String kind(UdTree.Edge edge) {
    return edge.universal().endsWith("subj") && !edge.relation().endsWith(":outer")
        ? "subj"
        : edge.universal();
  }

  private void label(int word, List<String> taken) {
    List<String> tags = scores.labels().upos();
    float[] ofTags = scores.upos().get(word);
    boolean fixed =
        children.get(word + 1).stream().anyMatch(child -> likeliest(child).equals("fixed"));
    int likeliest = best(ofTags, any -> true);
    var edge = new UdTree.Edge(heads[word], heads[word] == 0 ? "root" : "dep");
    int tag = likeliest;
    float most = Float.NEGATIVE_INFINITY;
    for (int r = 0; r < relations.size(); r++) {
      UdTree.Edge relation = relations.get(r);
      if (relationScores.get(word)[r] + ofTags[likeliest] > most
          && isAllowed(word, relation, taken)) {
        boolean external = fixed && !externalTag(relation.universal()).isEmpty();
        int suited =
            best(
                ofTags,
                t -> Guidelines.suits(external ? "fixed" : relation.universal(), tags.get(t)));
        float score =
            relationScores.get(word)[r] + ofTags[suited] + underneath(word, relation.universal());
        if (score > most) {
          most = score;
          tag = suited;
          edge = new UdTree.Edge(heads[word], relation.relation());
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
      sum += row[best(row, r -> Guidelines.mayGovern(relation, relations.get(r).universal()))];
    }
    return sum;
  }

  private String likeliest(int word) {
    return relations.get(best(relationScores.get(word), any -> true)).universal();
  }

  private boolean isAllowed(int word, UdTree.Edge edge, List<String> taken) {
    String relation = edge.universal();
    if (heads[word] == 0 || relation.equals("root")) {
      return heads[word] == 0 && relation.equals("root");
    }
    UdTree.Word head = words[heads[word] - 1];
    String above = head.basic().universal();
    // A word that was split by a slip of typing needs marks that no network gives.
    return !relation.equals("goeswith")
        && (word >= heads[word] || !Guidelines.isRightward(relation))
        && !((kind(edge).equals("subj") || relation.equals("obj")) && taken.contains(kind(edge)))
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
            best(scores.features().get(word), f -> Guidelines.goTogether(upos, labels.get(f))));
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

  /** The place of the highest allowed score, or 0 if none is allowed. */
  private static int best(float[] row, IntPredicate allowed) {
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

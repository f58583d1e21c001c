package io.lexicat.ud;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives a finite verb the person and number of its subject, as far as its own form allows. */
record VerbAgreement(List<UdTree.Word> tree, List<UdWord> words) {
  /**
   * Takes a tree with its enhanced edges, which lead to the subjects of conjuncts and relative
   * clauses.
   */
  String features(int verb) {
    UdTree.Word word = tree.get(verb);
    if (!word.features().contains("VerbForm=Fin") || !word.features().contains("Tense=")) {
      return word.features();
    }
    boolean serves = word.basic().universal().matches("aux|cop");
    int predicate = serves ? word.basic().head() : verb + 1;
    int[] subjects =
        IntStream.range(0, tree.size())
            .filter(
                other ->
                    tree.get(other).enhanced().stream()
                        .anyMatch(
                            edge ->
                                edge.head() == predicate
                                    && edge.universal().equals("nsubj")
                                    && !edge.relation().endsWith(":outer")))
            .toArray();
    if (subjects.length == 0) {
      return word.features();
    }
    Map<String, String> own = split(word.features());
    Map<String, String> subject = split(tree.get(subjects[0]).features());
    boolean personal = subject.getOrDefault("PronType", "").equals("Prs");
    String person = personal ? subject.getOrDefault("Person", "3") : "3";
    String number = isJoinedByAnd(subjects[0]) ? "Plur" : subject.get("Number");
    String form = words.get(verb).form().toLowerCase(Locale.ROOT);
    boolean singular = words.get(verb).pos().equals("VBZ") || form.matches("was|am|['’]m");
    boolean plural =
        !singular
            && person.equals("3")
            && (words.get(verb).pos().equals("VBP") || form.equals("were"));
    own.put("Person", words.get(verb).pos().equals("VBZ") ? "3" : person);
    if (singular || plural || number != null) {
      own.put(
          "Number",
          singular
              ? "Sing"
              : plural && !(personal && form.equals("were")) ? "Plur" : String.valueOf(number));
    }
    return own.entrySet().stream()
        .map(pair -> pair.getKey() + "=" + pair.getValue())
        .collect(Collectors.joining("|"));
  }

  private boolean isJoinedByAnd(int subject) {
    return tree.stream()
        .flatMap(word -> word.enhanced().stream())
        .anyMatch(edge -> edge.head() == subject + 1 && edge.relation().equals("conj:and"));
  }

  private static Map<String, String> split(String features) {
    Map<String, String> pairs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String pair : features.split("\\|", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        pairs.put(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
    return pairs;
  }
}

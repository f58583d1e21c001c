package io.lexicat.ud;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gives a finite verb the person and number of its subject, as far as its own form allows. */
record VerbAgreement(List<UdTree.Word> tree, List<UdWord> words) {
  private static final Set<String> SINGULAR = Set.of("was", "am", "'m", "’m");

  /**
   * Takes a tree with its enhanced edges, which lead to the subjects of conjuncts and relative
   * clauses.
   */
  String features(int verb) {
    UdTree.Word word = tree.get(verb);
    if (!word.features().contains("VerbForm=Fin") || !word.features().contains("Tense=")) {
      return word.features();
    }
    boolean serves = word.basic().is("aux") || word.basic().is("cop");
    int noun = dependent(serves ? word.basic().head() : verb + 1, VerbAgreement::isSubject);
    if (noun < 0) {
      return word.features();
    }
    Map<String, String> own = split(word.features());
    Map<String, String> subject = split(tree.get(noun).features());
    boolean personal = subject.getOrDefault("PronType", "").equals("Prs");
    String person = personal ? subject.getOrDefault("Person", "3") : "3";
    boolean joined = dependent(noun + 1, edge -> edge.relation().equals("conj:and")) >= 0;
    String number = joined ? "Plur" : subject.get("Number");
    String form = words.get(verb).form().toLowerCase(Locale.ROOT);
    boolean singular = words.get(verb).pos().equals("VBZ") || SINGULAR.contains(form);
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

  private static boolean isSubject(UdTree.Edge edge) {
    return edge.is("nsubj") && !edge.relation().endsWith(":outer");
  }

  /** The first word with such an enhanced edge from a head, or -1. Heads count from 1. */
  private int dependent(int head, Predicate<UdTree.Edge> wanted) {
    for (int word = 0; word < tree.size(); word++) {
      for (UdTree.Edge edge : tree.get(word).enhanced()) {
        if (edge.head() == head && wanted.test(edge)) {
          return word;
        }
      }
    }
    return -1;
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

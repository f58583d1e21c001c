package io.lexicat.ccg;

import io.lexicat.learn.Hashes;
import io.lexicat.learn.store.ModelInput;
import io.lexicat.learn.store.ModelOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rule instances and root categories of a treebank (Clark and Curran 2004, section 4.1).
 * Absorbing a mark is always allowed, and is not listed. Immutable.
 */
public final class SeenRules {
  /** The bit that all marks offer; the other categories share the other 63. */
  private static final long MARK = 1;

  /** A root rarer than one sentence in this many is taken for a slip of the treebank. */
  private static final int RAREST_ROOT = 4000;

  private final Set<Instance> instances;
  private final Set<Category> roots;
  private final Map<Category, Long> partners = new HashMap<>();
  private final Set<Category> known = new HashSet<>();

  /** A unary rule's instance has no right child. */
  public record Instance(Category result, Category left, @Nullable Category right) {}

  private SeenRules(Set<Instance> instances, Set<Category> roots) {
    this.instances = instances;
    this.roots = roots;
    for (Instance instance : instances) {
      known.add(instance.result());
      known.add(instance.left());
      if (instance.right() != null) {
        known.add(instance.right());
        partners.merge(instance.left(), offers(instance.right()), (a, b) -> a | b);
      }
    }
  }

  public static SeenRules of(List<Derivation> derivations) {
    Set<Instance> instances = new LinkedHashSet<>();
    Map<Category, Integer> roots = new LinkedHashMap<>();
    for (Derivation derivation : derivations) {
      roots.merge(derivation.category(), 1, Integer::sum);
      for (Derivation node : derivation.nodes()) {
        if (node instanceof Derivation.Unary step) {
          instances.add(new Instance(step.category(), step.child().category(), null));
        } else if (node instanceof Derivation.Binary step && !step.rule().absorbsMark()) {
          instances.add(
              new Instance(step.category(), step.left().category(), step.right().category()));
        }
      }
    }
    return of(instances, roots);
  }

  /** Takes how many sentences each category was the root of. */
  public static SeenRules of(Set<Instance> instances, Map<Category, Integer> roots) {
    int sentences = roots.values().stream().mapToInt(Integer::intValue).sum();
    Map<Category, Integer> common = new LinkedHashMap<>(roots);
    common.values().removeIf(count -> count < sentences / RAREST_ROOT);
    return new SeenRules(new LinkedHashSet<>(instances), common.keySet());
  }

  public Set<Category> roots() {
    return roots;
  }

  public boolean knows(Category category) {
    return category.isPunctuation() || known.contains(category);
  }

  public boolean allows(Category result, Category left, @Nullable Category right) {
    return instances.contains(new Instance(result, left, right));
  }

  /** The bits that the categories seen to the right of this one {@link #offers offer}. */
  public long seeks(Category left) {
    return left.isPunctuation() ? -1 : partners.getOrDefault(left, 0L) | MARK;
  }

  public static long offers(Category right) {
    return right.isPunctuation()
        ? MARK
        : 2L << Math.floorMod(Hashes.of(right.toString()) >> 32, 63);
  }

  public void write(ModelOutput out) {
    Map<Category, Integer> numbers = new LinkedHashMap<>();
    ToIntFunction<@Nullable Category> number =
        category -> category == null ? -1 : numbers.computeIfAbsent(category, c -> numbers.size());
    int[] rootNumbers = roots.stream().mapToInt(number).toArray();
    int[] triples =
        instances.stream()
            .flatMapToInt(
                i ->
                    IntStream.of(
                        number.applyAsInt(i.result()),
                        number.applyAsInt(i.left()),
                        number.applyAsInt(i.right())))
            .toArray();
    out.writeStrings(numbers.keySet().stream().map(Category::toString).toList());
    out.writeInts(rootNumbers);
    out.writeInts(triples);
  }

  public static SeenRules read(ModelInput in) {
    List<Category> categories = new ArrayList<>();
    for (String spelling : in.readStrings()) {
      try {
        categories.add(Category.parse(spelling));
      } catch (IllegalArgumentException e) {
        in.require(false, "category");
      }
    }
    IntFunction<Category> category =
        number -> {
          in.require(number >= 0 && number < categories.size(), "category number");
          return categories.get(number);
        };
    Set<Category> roots =
        new LinkedHashSet<>(IntStream.of(in.readInts()).mapToObj(category).toList());
    int[] triples = in.readInts();
    in.require(triples.length % 3 == 0, "rule table");
    Set<Instance> instances = new LinkedHashSet<>();
    for (int i = 0; i < triples.length; i += 3) {
      Category right = triples[i + 2] == -1 ? null : category.apply(triples[i + 2]);
      instances.add(
          new Instance(category.apply(triples[i]), category.apply(triples[i + 1]), right));
    }
    return new SeenRules(instances, roots);
  }
}

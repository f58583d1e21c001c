package io.lexicat.meaning.syntax;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Functor;
import io.lexicat.ccg.Rule;
import io.lexicat.ccg.dependency.Dependency;
import io.lexicat.logic.Perfects;
import io.lexicat.role.RoleSource;
import io.lexicat.text.Clitics;
import io.lexicat.text.English;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A parse, indexed by word. Its dependencies say who fills what, however far away, and its
 * constituents say how far a phrase reaches and what modifies it.
 */
public final class Syntax {
  public static final int NONE = -1;

  private static final Set<String> VERB_FORMS = Set.of("dcl", "b", "ng", "pss", "pt", "q", "inv");
  private static final Set<String> INVERTING = Set.of("dcl", "q", "inv");

  private static final Pattern FUSED_NOT = Pattern.compile("(?i)\\p{L}+n['’]t|cannot");

  public final Parsed parsed;
  public final int length;
  private final Constituent[] leaves;
  private final String[] lemmas;
  private final List<Category> withPerfects;
  private final BitSet fused = new BitSet();

  /** Each word's filled slots, from the innermost. */
  private final List<List<Slot>> slots;

  private final @Nullable Slot[] governors;
  private @Nullable RoleSource roles;
  private @Nullable BitSet asides;

  public Syntax(Parsed parsed) {
    this.parsed = parsed;
    length = parsed.words().size();
    leaves = new Constituent[length];
    lemmas = new String[length];
    withPerfects =
        Perfects.categories(
            parsed.derivation(), parsed.words().stream().map(Parsed.Word::form).toList());
    slots = new ArrayList<>(length);
    governors = new Slot[length];
    for (int i = 0; i < length; i++) {
      lemmas[i] = lemmaOf(i).toLowerCase(Locale.ROOT);
      slots.add(new ArrayList<>(0));
    }
    addNodes(parsed.derivation());
    parsed.links().forEach(this::add);
    for (List<Slot> ofWord : slots) {
      ofWord.sort((a, b) -> a.functor.arity() - b.functor.arity());
      ofWord.forEach(this::govern);
    }
  }

  /**
   * Another segmenter may have left <i>doesn't</i> whole. It is then <i>do</i>, and negates itself.
   */
  private String lemmaOf(int word) {
    Parsed.Word token = parsed.words().get(word);
    String form = token.form();
    if (form.length() > 3
        && (form.endsWith("t") || form.endsWith("T"))
        && FUSED_NOT.matcher(form).matches()) {
      fused.set(word);
      String verb =
          Clitics.in(List.of(form), any -> false).map(cut -> cut.words().get(0)).orElse(form);
      return English.lemmatizer().lemma(verb, token.pos());
    }
    return token.lemma();
  }

  public boolean negatesItself(int word) {
    return fused.get(word);
  }

  private void addNodes(Derivation derivation) {
    Deque<Constituent> done = new ArrayDeque<>();
    for (Derivation step : derivation.nodes()) {
      if (step instanceof Derivation.Leaf leaf) {
        leaves[leaf.index()] = new Constituent(leaf.category(), leaf.index());
        done.push(leaves[leaf.index()]);
      } else if (step instanceof Derivation.Unary unary) {
        Constituent child = done.pop();
        done.push(new Constituent(unary.category(), unary.rule(), child, null));
      } else if (step instanceof Derivation.Binary binary && binary.rule() != Rule.FRAGMENT) {
        Constituent right = done.pop();
        Constituent left = done.pop();
        // A verb heads the cluster of its arguments, though that is the functor.
        boolean leftHeads =
            binary.headIsLeft()
                || (right.raised && !left.raised && binary.rule() == Rule.BACKWARD_APPLICATION);
        done.push(
            new Constituent(
                binary.category(),
                binary.rule(),
                leftHeads ? left : right,
                leftHeads ? right : left));
      }
    }
  }

  private void add(Parsed.Link link) {
    Dependency edge = link.dependency();
    Category part = category(edge.head());
    while (part instanceof Functor functor && part.arity() > edge.slot()) {
      part = functor.result();
    }
    if (!(part instanceof Functor functor) || edge.head() == edge.argument()) {
      return;
    }
    Slot slot = null;
    for (Slot known : slots(edge.head())) {
      slot = known.functor.equals(functor) ? known : slot;
    }
    if (slot == null) {
      slot = new Slot(edge.head(), functor);
      slots(edge.head()).add(slot);
    }
    slot.fillers.set(edge.argument());
    slot.limit(link.probability().orElseGet(() -> new Probabilities(this).ofCategory(edge.head())));
  }

  /** A verb of saying that interrupts its clause is a part of it, and does not govern it. */
  private void govern(Slot slot) {
    for (int word = slot.filler(); word >= 0; word = slot.fillers.nextSetBit(word + 1)) {
      boolean clause = slot.seeksPredicate() || (slot.seeks("NP") && isVerb(word));
      if (clause && governors[word] == null && !top(word).covers(slot.word)) {
        governors[word] = slot;
      }
    }
  }

  /** The lemma in lower case, or nothing beyond the sentence's ends. */
  public String lemma(int word) {
    return word < 0 || word >= length ? "" : lemmas[word];
  }

  public String word(int word) {
    return word < 0 || word >= length ? "" : parsed.words().get(word).form();
  }

  public boolean is(int word, WordClass kind) {
    return kind.has(lemma(word));
  }

  public RoleSource roles() {
    if (roles == null) {
      roles = parsed.roles().get();
    }
    return roles;
  }

  /** The words of datelines, citations and vocatives. The set is never changed. */
  public BitSet asides() {
    if (asides == null) {
      asides = Asides.of(this);
    }
    return asides;
  }

  /** A participle that heads the sentence and has an object is a past tense without its subject. */
  public boolean isPassive(int word) {
    return hasForm(word, "pss")
        && (top(word).parent() != null || subject(word) != null || object(word) == null);
  }

  public String pos(int word) {
    return word < 0 || word >= length ? "" : parsed.words().get(word).pos();
  }

  public boolean hasLemma(int word, String... choices) {
    return Arrays.asList(choices).contains(lemma(word));
  }

  public boolean hasPos(int word, String... choices) {
    return Arrays.asList(choices).contains(pos(word));
  }

  public boolean hasForm(int word, String... choices) {
    return Arrays.asList(choices).contains(form(word));
  }

  public Category category(int word) {
    return leaves[word].category;
  }

  /** The feature of the word's own clause, such as {@code pss}. */
  public String form(int word) {
    return withPerfects.get(word).target().feature();
  }

  public Constituent leaf(int word) {
    return leaves[word];
  }

  public List<Slot> slots(int word) {
    return slots.get(word);
  }

  /** The slot that takes the word's clause. */
  public @Nullable Slot governor(int word) {
    return governors[word];
  }

  public boolean isVerb(int word) {
    Category category = category(word);
    return category.arity() > 0
        && VERB_FORMS.contains(form(word))
        && !category.isModifier()
        && (pos(word).startsWith("VB") || pos(word).equals("MD"));
  }

  public boolean isName(int word) {
    return pos(word).startsWith("NNP");
  }

  /** Whether the word negates, as the <i>not</i> of <i>not only</i> does not. */
  public boolean isNegator(int word) {
    return is(word, WordClass.NEGATORS)
        && !pos(word).startsWith("NNP")
        && !(lemma(word).equals("no") && parsed.words().get(word).form().equals("NO"))
        && !(lemma(word).equals("not") && is(word + 1, WordClass.LIMITERS));
  }

  /** The noun phrase on a predicate's left, or the first on its right if it is inverted. */
  public @Nullable Slot subject(int word) {
    Functor subject = null;
    Functor inverted = null;
    for (Category part = category(word); part instanceof Functor functor; part = functor.result()) {
      if (functor.argument().arity() == 0 && functor.argument().target().is("NP")) {
        subject = subject == null && !functor.isForward() ? functor : subject;
        inverted = inverted == null && functor.isForward() ? functor : inverted;
      }
    }
    if (!category(word).target().is("S") || form(word).isEmpty()) {
      return null;
    }
    Functor sought = subject != null || !INVERTING.contains(form(word)) ? subject : inverted;
    for (Slot slot : slots(word)) {
      if (sought != null && slot.functor.equals(sought)) {
        return slot;
      }
    }
    return null;
  }

  /** The last noun phrase that the word takes, other than its subject. */
  public @Nullable Slot object(int word) {
    Slot subject = subject(word);
    for (Slot slot : slots(word)) {
      if (slot != subject
          && slot.seeks("NP")
          && slot.functor.isForward()
          && !slot.functor.isModifier()) {
        return slot;
      }
    }
    return null;
  }

  /** The clause, verb phrase or adjective that the word takes last. */
  public @Nullable Slot complement(int word) {
    for (Slot slot : slots(word)) {
      if (slot.seeksPredicate()) {
        return slot;
      }
    }
    return null;
  }

  /** The largest constituent that the word heads, alone or with its conjuncts. */
  public Constituent top(int word) {
    Constituent node = leaves[word];
    while (node.parent() != null
        && (node.parent().headChild == node || node.parent().isCoordination())) {
      node = node.parent();
    }
    return node;
  }

  /** The whole clause of a verb phrase, without any that is coordinated with it. */
  public Constituent clauseOf(Constituent phrase) {
    Constituent clause = phrase;
    while (clause.parent() != null
        && clause.parent().head == phrase.head
        && !(clause.parent().isCoordination() && clause.category.arity() == 0)) {
      clause = clause.parent();
    }
    return clause;
  }

  /** The word from which that constituent hangs. */
  public int host(int word) {
    Constituent parent = top(word).parent();
    return parent == null ? NONE : parent.head;
  }

  /** The nearest verb in whose clause the word stands. */
  public int verbOver(int word) {
    for (Constituent node = leaf(word); node != null; node = node.parent()) {
      if (node.head != word && isVerb(node.head) && !node.isCoordination()) {
        return node.head;
      }
    }
    return NONE;
  }

  /** The word's modifiers, and those that it shares with its conjuncts. */
  public List<Constituent> modifiers(int word) {
    List<Constituent> modifiers = new ArrayList<>(2);
    Constituent top = top(word);
    for (Constituent node = leaves[word];
        node != top && node.parent() != null;
        node = node.parent()) {
      Constituent modifier = node.parent().modifier();
      if (modifier != null) {
        modifiers.add(modifier);
      }
    }
    return modifiers;
  }

  /**
   * The word of a conjunct's conjunction that negates it, as in <i>but not</i> or <i>rather
   * than</i>.
   */
  public int negatorOf(Constituent conjunct) {
    Constituent conjunction = conjunct.dependent;
    if (conjunction != null && conjunct.isConjunct()) {
      for (int word = conjunction.first; word <= conjunction.last; word++) {
        if (isNegator(word) || (word < conjunction.last && is(word, WordClass.EXCLUSIONS))) {
          return word;
        }
      }
    }
    return NONE;
  }

  /** A coordination's conjunction. In a list, that comes after the commas. */
  public int conjunctionOf(Constituent coordination) {
    for (Constituent list = coordination;
        list.isCoordination() && list.dependent != null;
        list = list.dependent.bare()) {
      Constituent conjunct = list.dependent;
      while (conjunct.rule.absorbsMark() && conjunct.headChild != null) {
        conjunct = conjunct.headChild;
      }
      if (conjunct.dependent != null && !conjunct.dependent.category.isPunctuation()) {
        return conjunct.dependent.head;
      }
    }
    return NONE;
  }

  public boolean isMark(int word) {
    return category(word).isPunctuation()
        || opens(word)
        || pos(word).equals(":")
        || pos(word).equals(",");
  }

  /** Whether the word is an opening bracket or quote. */
  public boolean opens(int word) {
    return category(word).target().is("LRB") || pos(word).equals("-LRB-");
  }

  public boolean closes(int word) {
    return category(word).target().is("RRB");
  }

  public boolean isBracketed(Constituent node) {
    int depth = 0;
    for (int word = 0; word <= node.first; word++) {
      depth += pos(word).equals("-LRB-") ? 1 : pos(word).equals("-RRB-") && depth > 0 ? -1 : 0;
    }
    return depth > 0;
  }

  /** Whether the conjunction leaves it open which of its conjuncts holds. */
  public boolean isOr(int conjunction) {
    return lemma(conjunction).equals("or") || lemma(conjunction).equals("and/or");
  }

  /** Whether a comma or a dash comes before the constituent. */
  public boolean isSetOff(Constituent node) {
    int word = node.first;
    while (word < node.last && category(word).isPunctuation()) {
      word++;
    }
    return pos(word - 1).equals(",") || pos(word - 1).equals(":");
  }

  /** The particle of <i>give up</i> or <i>wash away</i>. */
  public int particle(int verb) {
    for (Slot slot : slots(verb)) {
      if (slot.sought() instanceof Functor stranded && stranded.result().equals(Categories.PP)) {
        return slot.filler();
      } else if (slot.seeks("PP")
          && slot.filler() == verb + 1
          && is(verb + 1, WordClass.PARTICLES)
          && complement(verb + 1) == null
          && slots(verb + 1).stream().noneMatch(own -> own.seeks("PP"))) {
        return verb + 1;
      }
    }
    for (Constituent modifier : modifiers(verb)) {
      int head = modifier.head;
      boolean alone = modifier.bare().first == modifier.bare().last;
      boolean directional =
          is(head, WordClass.PARTICLES)
              && head > verb
              && (alone || (head == verb + 1 && object(head) != null));
      if ((alone && hasPos(head, "RP")) || directional) {
        return head;
      }
    }
    return NONE;
  }

  /** A word's lemma with its particle, as the tables spell it. */
  public String key(int word) {
    int particle = isVerb(word) ? particle(word) : NONE;
    return particle == NONE ? lemma(word) : pair(word, particle);
  }

  /** The lemmas of a word and its preposition, as the tables spell them. */
  public String pair(int word, int preposition) {
    return lemma(word) + "_" + lemma(preposition);
  }

  /** The first of a verb's two objects. */
  public @Nullable Slot firstObject(int word) {
    Slot subject = subject(word);
    Slot object = object(word);
    for (Slot slot : slots(word)) {
      if (slot != subject
          && slot != object
          && slot.seeks("NP")
          && slot.functor.isForward()
          && object != null) {
        return slot;
      }
    }
    return null;
  }

  /** Whether the word's category seeks a clause that the parse does not give it. */
  public boolean lacksClause(int word) {
    for (Category part = category(word);
        part instanceof Functor functor && !functor.isModifier();
        part = functor.result()) {
      if (functor.argument().target().is("S") && complement(word) == null) {
        return true;
      }
    }
    return false;
  }
}

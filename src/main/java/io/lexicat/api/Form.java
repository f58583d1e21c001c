package io.lexicat.api;

import io.lexicat.base.LexicatException;
import io.lexicat.format.io.TextInput;
import io.lexicat.format.lf.LfFile;
import io.lexicat.format.lf.LogicalItem;
import io.lexicat.format.sentence.LfJsonWriter;
import io.lexicat.format.sentence.LfWriter;
import io.lexicat.logic.Attribute;
import io.lexicat.logic.Edits;
import io.lexicat.logic.FormEditor;
import io.lexicat.logic.LogicalForm;
import io.lexicat.logic.Node;
import io.lexicat.logic.RefusedEdit;
import io.lexicat.logic.Relation;
import io.lexicat.text.Pronouns;
import io.lexicat.text.Spelling;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A logical form that is built or changed step by step, for {@link TextRealizer#realize(Form)}.
 * Immutable: each step gives a new form. Words are lemmas.
 */
public final class Form {
  final LogicalForm graph;

  Form(LogicalForm graph) {
    this.graph = graph;
  }

  /**
   * Reads one form without disjunctions, in XML or in JSON.
   *
   * @throws LexicatException if it is faulty, or is not one form
   */
  public static Form of(String form) {
    List<LogicalForm> all = items(form).stream().flatMap(List::stream).toList();
    if (all.size() != 1) {
      throw new LexicatException(
          "this is " + all.size() + " forms; give one, without one-of or opt");
    }
    return new Form(all.get(0));
  }

  /** The alternatives of each item. */
  static List<List<LogicalForm>> items(String forms) {
    List<LogicalItem> items = LfFile.read(new TextInput("logical forms", forms));
    for (LogicalItem item : items) {
      if (item.problem().isPresent()) {
        throw new LexicatException(item.problem().get());
      }
    }
    return items.stream().map(LogicalItem::alternatives).toList();
  }

  /** A word with no features, such as an adjective or a name. */
  public static Form word(String lemma) {
    if (lemma.isBlank()) {
      throw new LexicatException("a form's word is empty; give a lemma");
    }
    var node = new Node("n1", Spelling.oneLine(lemma.strip()), Set.of());
    return new Form(LogicalForm.of(List.of(node), List.of(), List.of(0)));
  }

  /** A singular noun, or a pronoun in its subject's form. */
  public static Form noun(String lemma) {
    return Pronouns.isPersonal(lemma) ? word(lemma) : word(lemma).with("num", "sg");
  }

  /** A clause in the present tense. */
  public static Form verb(String lemma) {
    return word(lemma).with("tense", "pres");
  }

  /**
   * Sets any feature of the manual's, such as {@code tense} to {@code fut}. In a question or a
   * coordination, those of a clause go to its verbs.
   *
   * @throws LexicatException if the form is a parsed sentence's, and the result would be no good
   *     sentence
   */
  public Form with(String feature, String value) {
    Attribute attribute = Attribute.named(feature, value);
    requireWords();
    try {
      return new Form(Edits.set(graph, 0, attribute).withPlainIds());
    } catch (RefusedEdit refusal) {
      throw new LexicatException(
          "this sentence cannot have "
              + attribute.spelled()
              + ", because "
              + refusal.reason()
              + "; choose another change",
          refusal);
    }
  }

  public Form past() {
    return with("tense", "past");
  }

  public Form negated() {
    return with("polarity", "neg");
  }

  public Form passive() {
    return with("voice", "passive");
  }

  public Form question() {
    return with("mood", "int");
  }

  public Form plural() {
    return with("num", "pl");
  }

  /** Sets who does it, in a passive too. */
  public Form subject(Form doer) {
    return replaced(Relation.ARG0, doer);
  }

  /** Sets the direct object, or what follows <i>be</i>. */
  public Form object(Form object) {
    return replaced(Relation.ARG1, object);
  }

  public Form indirectObject(Form receiver) {
    return replaced(Relation.ARG2, receiver);
  }

  /** Sets a word such as <i>the</i>, <i>a</i> or <i>which</i>. */
  public Form determiner(String lemma) {
    return replaced(Relation.DET, word(lemma));
  }

  public Form possessor(Form owner) {
    return replaced(Relation.GEN_OWN, owner);
  }

  /** Adds an adjective or an adverb. */
  public Form modifier(Form modifier) {
    return edited(
        form -> form.link(Edits.verbs(graph, 0).get(0), Relation.MOD, form.graft(modifier.graph)));
  }

  /** Adds a phrase such as <i>in the park</i>. */
  public Form preposition(String lemma, Form object) {
    return modifier(word(lemma).object(object));
  }

  /** This and another phrase or clause. */
  public Form and(Form other) {
    return word("and")
        .edited(
            form -> {
              form.link(0, Relation.FIRST, form.graft(graph));
              form.link(0, Relation.NEXT, form.graft(other.graph));
            });
  }

  /** The form in OpenCCG's XML, as {@code lexicat realize} takes it. */
  @Override
  public String toString() {
    return LfWriter.toXml(graph);
  }

  /**
   * The form in JSON, as {@code lexicat realize} takes it. It needs Jackson, an optional
   * dependency.
   */
  public String toJson() {
    return LfJsonWriter.toJson(graph);
  }

  private Form replaced(Relation relation, Form dependent) {
    return edited(
        form -> {
          int head = relation.isArgument() ? Edits.verbs(graph, 0).get(0) : 0;
          int old = graph.dependent(head, relation);
          int added = form.graft(dependent.graph);
          if (old == LogicalForm.NONE) {
            form.link(head, relation, added);
          } else {
            form.substitute(old, added);
            if (relation
                == (graph.node(head).has(Attribute.PASSIVE) ? Relation.ARG1 : Relation.ARG0)) {
              form.clear(head, "num");
            }
          }
        });
  }

  private void requireWords() {
    if (graph.size() == 0) {
      throw new LexicatException(
          "this form is empty, so there is nothing to change; start from a word");
    }
  }

  private Form edited(Consumer<FormEditor> change) {
    requireWords();
    var form = new FormEditor(graph);
    change.accept(form);
    return new Form(form.finish().withPlainIds());
  }
}

package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.analysis.AnalysedParse;
import io.lexicat.analysis.AnalysedSentence;
import io.lexicat.analysis.AnalysedToken;
import io.lexicat.analysis.DocumentReferences;
import io.lexicat.base.DocumentProgress;
import io.lexicat.document.Layer;
import io.lexicat.document.Stage;
import io.lexicat.drs.Nltk;
import io.lexicat.hpsg.Item;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import io.lexicat.tag.TaggerModel;
import io.lexicat.text.Language;
import io.lexicat.type.Formula;
import io.lexicat.type.Supertags;
import io.lexicat.ud.UdTree;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.apache.uima.jcas.JCas;

/**
 * Runs a stage on a CAS: it reads the layers that the stage uses, and stores what the stage has
 * added. Immutable.
 *
 * @param component the annotator that the CAS names as the source of its tag sets
 */
public record CasStage(Stage stage, Class<?> component, CasOptions options) {
  public CasStage(Stage stage, Class<?> component) {
    this(stage, component, CasOptions.USUAL);
  }

  public void run(JCas cas) {
    new Run(cas).all();
  }

  /**
   * A sentence on its way through the stage.
   *
   * @param untouched whether it is known to have no parse and no tree
   */
  private record Pending(CasSentence stored, AnalysedSentence before, boolean untouched) {}

  private final class Run {
    private final Stage.Signature signature = stage.signature();
    private final JCas cas;
    private final Analyses layers;
    private final ParseLayer parses;
    private final Queue<Pending> pending = new ArrayDeque<>();
    private final Map<CasSentence, UdTree> trees = new LinkedHashMap<>();
    private final Set<Layer> tagged = EnumSet.noneOf(Layer.class);
    private final DocumentReferences references = new DocumentReferences();
    private final boolean multiwords;

    Run(JCas cas) {
      this.cas = cas;
      Optional<Stage.TagSet> supertags = tagSet(Layer.SUPERTAGS);
      layers =
          new Analyses(
              cas, Documents.name(cas), supertags.map(Stage.TagSet::name).orElse(TaggerModel.CCG));
      parses = new ParseLayer(cas, options, options.ownTree() && !gives(Layer.UNIVERSAL), layers);
      multiwords = supertags.filter(tags -> tags.tags().contains(Item.DITTO)).isPresent();
    }

    private Optional<Stage.TagSet> tagSet(Layer layer) {
      return signature.tagSets().stream().filter(tags -> tags.layer() == layer).findFirst();
    }

    private boolean gives(Layer layer) {
      return signature.gives().contains(layer);
    }

    void all() {
      if (gives(Layer.STATEMENTS)) {
        new StatementLayer(cas).clear();
      }
      if (gives(Layer.FORMULAS)) {
        cas.select(Formula.class).toList().forEach(Formula::removeFromIndexes);
      }
      // A lemma may depend on the parse, if there is one.
      boolean readsParses =
          signature.needs().contains(Layer.PARSES) || gives(Layer.PARSES) || gives(Layer.LEMMAS);
      // A search of an index that is growing costs as much as a parse, so a bare text is spared
      // them.
      boolean bare = parses.isBare();
      boolean hasRoles =
          (gives(Layer.STATEMENTS) || gives(Layer.REFERENCES) || gives(Layer.FORMULAS))
              && RoleLayer.exists(cas);
      int done = 0;
      Stage.Pass pass = stage.begin();
      for (CasSentence sentence : CasSentence.required(cas)) {
        int begin = sentence.annotation().getBegin();
        DocumentProgress.reached((double) begin / Math.max(1, Documents.text(cas).length()));
        boolean untouched = bare && begin >= done;
        done = Math.max(done, sentence.annotation().getEnd());
        AnalysedSentence before =
            layers.read(sentence, readsParses && !untouched, options.markedTypes());
        if (hasRoles) {
          before =
              before.with(
                  before.parses(), before.universal(), Optional.of(RoleLayer.read(sentence)));
        }
        pending.add(new Pending(sentence, before, untouched));
        pass.next(before).forEach(this::store);
      }
      pass.end().forEach(this::store);
      if (gives(Layer.REFERENCES)) {
        layers.references.set(references, component);
      }
      describe();
    }

    private void store(AnalysedSentence after) {
      Pending sentence = pending.remove();
      List<Token> tokens = sentence.stored.tokens();
      storeTags(tokens, sentence.before.tokens(), after.tokens());
      if (gives(Layer.PARSES)) {
        parses.store(sentence.stored, after.parses(), sentence.untouched);
      }
      // Roles that were not asked for go with the derivation, from which statements are read.
      if (after.roles().isPresent()
          && (gives(Layer.ROLES)
              || (gives(Layer.PARSES) && options.keeps(StoredLayer.DERIVATIONS)))) {
        RoleLayer.set(
            sentence.stored, after.roles().get(), after.bestParse().map(AnalysedParse::derivation));
        tagged.add(Layer.ROLES);
      }
      if (gives(Layer.UNIVERSAL)) {
        after.universal().ifPresent(tree -> trees.put(sentence.stored, tree));
      }
      if (gives(Layer.STATEMENTS)) {
        new StatementLayer(cas).add(sentence.stored.annotation(), after.statements());
      }
      if (gives(Layer.REFERENCES)) {
        references.add(after);
      }
      if (gives(Layer.FORMULAS)) {
        var formula =
            new Formula(
                cas,
                sentence.stored.annotation().getBegin(),
                sentence.stored.annotation().getEnd());
        formula.setDrs(Nltk.drs(after.discourse().box()));
        formula.setFol(Nltk.formula(after.discourse().box()));
        formula.addToIndexes();
      }
    }

    private void storeTags(
        List<Token> tokens, List<AnalysedToken> before, List<AnalysedToken> after) {
      for (int i = 0; i < tokens.size(); i++) {
        if (after.get(i).posTagged() && !before.get(i).posTagged()) {
          layers.pos.add(tokens.get(i), new TagChoices(after.get(i).pos()));
          tagged.add(Layer.POS);
        }
      }
      for (int i = 0; i < tokens.size(); i++) {
        if (tokens.get(i).getLemma() == null && after.get(i).lemma().isPresent()) {
          InputLayers.setLemma(tokens.get(i), after.get(i).lemma().orElseThrow());
        }
      }
      for (int i = 0; i < tokens.size(); i++) {
        List<ScoredTag> tags = after.get(i).supertags();
        if (before.get(i).supertags().isEmpty() && !tags.isEmpty()) {
          layers
              .supertags
              .add(tokens.get(i), new TagChoices(tags))
              .setTagClass(after.get(i).tagClass().orElse(null));
          tagged.add(Layer.SUPERTAGS);
        } else if (tags.size() < before.get(i).supertags().size()) {
          layers.supertags.retain(tokens.get(i), new TagChoices(tags));
        }
      }
      if (multiwords && !before.equals(after)) {
        MultiwordLayer.add(cas, tokens, layers.supertags);
      }
    }

    /** Universal Dependencies come after the parses, since they replace the root that those get. */
    private void describe() {
      String language =
          tagSet(Layer.POS).map(Stage.TagSet::language).orElse(Language.usual().code());
      if (gives(Layer.PARSES)) {
        parses.describe(component, language);
      }
      if (tagged.contains(Layer.ROLES)) {
        RoleLayer.describe(cas, component, language);
      }
      UniversalLayer.set(cas, trees, component, language);
      for (Stage.TagSet tags : signature.tagSets()) {
        boolean pos = tags.layer() == Layer.POS;
        if (tagged.contains(tags.layer()) && (pos || options.keeps(StoredLayer.ALTERNATIVES))) {
          Tagsets.describe(
              cas,
              component,
              pos ? POS.class : Supertags.class,
              tags.name(),
              tags.tags(),
              tags.language());
        }
      }
    }
  }
}

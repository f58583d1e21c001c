package io.lexicat.train;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.convert.Hyphens;
import io.lexicat.format.corpus.TaggedCorpus;
import io.lexicat.format.corpus.TreebankSentence;
import io.lexicat.format.corpus.Treebanks;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.loglinear.ParserModel;
import io.lexicat.parse.loglinear.ParserTraining;
import io.lexicat.parse.loglinear.TrainingSentence;
import io.lexicat.realize.RealizerModel;
import io.lexicat.realize.RealizerTraining;
import io.lexicat.realize.hypertag.FeatureGroup;
import io.lexicat.realize.hypertag.GoldSentence;
import io.lexicat.realize.hypertag.Hypertagger;
import io.lexicat.realize.hypertag.HypertaggerTraining;
import io.lexicat.tag.TaggedSentence;
import io.lexicat.tag.TaggerModel;
import io.lexicat.tag.maxent.FeatureSet;
import io.lexicat.tag.policy.PolicyModel;
import io.lexicat.tag.policy.Trial;
import io.lexicat.tag.registry.Taggers;
import io.lexicat.text.WordUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Rebuilds every shipped model and its card from the open corpora, byte for byte the same. */
public final class ShippedModels {
  /** The treebanks' folders, each with a {@code train} and a {@code dev} part. */
  private static final List<String> CORPORA = List.of("masc", "craft");

  /** The folder of text without labels. Without it, the other models are still rebuilt. */
  private static final String TEXT = "text";

  private final Path data;
  private final Path output;
  private final Workers workers;
  private final Progress progress;

  /** Takes the folder of corpora and the folder to write in. */
  public ShippedModels(Path data, Path output, Workers workers, Progress progress) {

    this.data = data;
    this.output = output;
    this.workers = workers;
    this.progress = progress;
  }

  static List<String> devParts() {
    return CORPORA.stream().map(name -> name + "/dev").toList();
  }

  /** Models that are trained together. */
  public enum Group {
    /** The POS tagger, the CCG supertagger and the parser. */
    CCG,
    ROLES,
    REFERENCES,
    REALIZER,
    LTAG,
    /** The taggers of lexical types. */
    HPSG,
    SEGMENTER
  }

  /** Trains the models in the order of the pipeline, and writes each as soon as it is made. */
  public void train(Set<Group> groups) {
    requireData(groups);
    List<Path> parts = CORPORA.stream().map(name -> data.resolve(name).resolve("train")).toList();
    if (groups.contains(Group.SEGMENTER)
        && (groups.size() == 1 || Files.exists(data.resolve(TEXT)))) {
      var counts = new WordUsageTraining(List.of(data.resolve(TEXT)), progress);
      counts.model().save(file(WordUsage.SHIPPED));
      counts.card().write(output, Credits.TEXT);
    }
    if (groups.contains(Group.CCG)) {
      trainParser(
          trainTaggers(Treebanks.readWithMade(parts, Optional.empty(), Hyphens.MIXED, progress)));
    }
    if (groups.contains(Group.ROLES)) {
      RoleTraining.write(
          Treebanks.read(parts, Hyphens.JOINED, progress), output, workers, progress);
    }
    if (groups.contains(Group.REFERENCES)
        && (groups.size() == 1 || Files.exists(data.resolve("references")))) {
      ReferenceRecipe.write(data, output, workers, progress);
    }
    if (groups.contains(Group.REALIZER)) {
      trainRealizer(
          Treebanks.withLogicalForms(Treebanks.read(parts, Hyphens.MIXED, progress), workers));
    }
    if (groups.contains(Group.LTAG)) {
      trainLtag(TaggedCorpus.read(parts, TaggerModel.LTAG, Hyphens.MIXED, progress));
    }
    if (groups.contains(Group.HPSG)) {
      Stream.of(GrammarModel.values())
          .forEach(model -> model.train(data, output, workers, progress));
    }
  }

  private void requireData(Set<Group> groups) {
    for (String part : List.of("train", "dev")) {
      if (groups.stream()
          .anyMatch(
              group ->
                  group != Group.HPSG && group != Group.SEGMENTER && group != Group.REFERENCES)) {
        CORPORA.forEach(corpus -> require(data.resolve(corpus).resolve(part), "folder"));
      }
      if (groups.contains(Group.HPSG)) {
        Stream.of(GrammarModel.values()).forEach(model -> require(model.part(data, part), "file"));
      }
    }
  }

  private static void require(Path path, String kind) {
    if (!Files.exists(path)) {
      throw new LexicatException(
          path + ": no such " + kind + "; lay the corpora out as docs/training.md describes");
    }
  }

  private void trainLtag(List<TaggedSentence> corpus) {
    TaggerModel pos = Taggers.load(file(Taggers.SHIPPED_POS).toString());
    var taggers =
        new TaggerTraining(
            corpus,
            TaggerModel.LTAG,
            FeatureSet.TREES,
            TaggerTraining.TREE_CUTOFF,
            workers,
            progress);
    var cards = new TaggerCards(data, corpus, workers, progress);
    TaggerModel supertagger = taggers.supertagger();
    Taggers.save(supertagger, file(Taggers.SHIPPED_LTAG));
    cards.ofLtagTagger(supertagger, pos).write(output);
    trainPolicies(Taggers.SHIPPED_LTAG, taggers.trial(), cards, pos);
  }

  private void trainPolicies(String name, Trial trial, TaggerCards cards, TaggerModel pos) {
    TaggerModel tagger = Taggers.load(file(name).toString());
    PolicyModel policies =
        PolicyModel.learn(tagger, Taggers.checksum(file(name).toString()), trial, workers);
    policies.save(file(PolicyModel.shippedFor(name)));
    cards.ofPolicies(name, policies, tagger, pos, trial).write(output);
  }

  private void trainRealizer(List<GoldSentence> corpus) {
    PlainText text = PlainText.read(Stream.of(data.resolve(TEXT)).filter(Files::exists).toList());
    List<GoldSentence> parsed = Treebanks.withLogicalForms(text.parsed(workers, progress), workers);
    var cards = new RealizerCards(data, corpus, parsed, workers, progress);
    Hypertagger hypertagger =
        new HypertaggerTraining(GoldSentence.mixed(corpus, parsed), workers, progress)
            .train(EnumSet.allOf(FeatureGroup.class));
    hypertagger.save(file(Hypertagger.SHIPPED));
    cards.write(hypertagger, output);
    new RealizerTraining(corpus, parsed, text.sentences(), workers, progress)
        .train()
        .save(file(RealizerModel.SHIPPED));
    cards.write(RealizerModel.load(file(RealizerModel.SHIPPED).toString()), hypertagger, output);
  }

  private void trainParser(List<TrainingSentence> jackknifed) {
    ParserTraining.Result parser =
        ParserTraining.train(jackknifed, ParserTraining.OPTIMIZER, workers, progress);
    parser.model().save(file(ParserModel.SHIPPED));
    ParserCard.of(
            parser,
            Taggers.load(file(Taggers.SHIPPED_POS).toString()),
            Taggers.load(file(Taggers.SHIPPED_CCG).toString()),
            data,
            workers,
            progress)
        .write(output);
  }

  /** Returns only what the parser needs, so that the rest leaves the heap before it trains. */
  private List<TrainingSentence> trainTaggers(List<TreebankSentence> treebank) {
    List<TaggedSentence> corpus = treebank.stream().map(TreebankSentence::tagged).toList();
    TaggerTraining taggers = new TaggerTraining(corpus, workers, progress);
    TaggerCards cards = new TaggerCards(data, corpus, workers, progress);

    TaggerModel pos = taggers.posTagger();
    Taggers.save(pos, file(Taggers.SHIPPED_POS));
    cards.ofPosTagger(pos).write(output);

    TaggerModel supertagger = taggers.supertagger();
    Taggers.save(supertagger, file(Taggers.SHIPPED_CCG));
    cards.ofSupertagger(supertagger, pos).write(output);
    trainPolicies(Taggers.SHIPPED_CCG, taggers.trial(), cards, pos);
    return taggers.forParser(treebank);
  }

  private Path file(String model) {
    return output.resolve(model + ".model");
  }
}

package io.lexicat.parse.loglinear;

import static io.lexicat.parse.ParserSettings.FOREST_BEAM;
import static io.lexicat.parse.ParserSettings.NBEST;
import static io.lexicat.parse.ParserSettings.SEEN_RULES;
import static io.lexicat.parse.ParserSettings.STRATEGY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lexicat.base.LexicatException;
import io.lexicat.base.Progress;
import io.lexicat.base.Settings;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.ParseStatus;
import io.lexicat.ccg.SeenRules;
import io.lexicat.learn.optimize.Optimizer;
import io.lexicat.learn.optimize.Workers;
import io.lexicat.parse.Example;
import io.lexicat.parse.ForestRecipe;
import io.lexicat.parse.Parser;
import io.lexicat.parse.PunctuationPlacement;
import io.lexicat.parse.Strategy;
import io.lexicat.parse.TrainingForests;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParserTrainingTest {
  private static final Optimizer OPTIMIZER =
      Optimizer.adaGrad(/* passes= */ 2, /* rate= */ 0.1)
          .thenLbfgs(/* iterations= */ 10, /* variance= */ 1);
  private static final String AMBIGUOUS = "%s|NP ate|TV soup|N with|NMOD=0.6|VMOD=0.4 %s|N .|.";

  /** People eat with spoons, and soup comes with beans. */
  private static List<TrainingSentence> corpus() {
    List<TrainingSentence> corpus = new ArrayList<>();
    for (String name : List.of("Kim", "Lee", "Ana", "Luis")) {
      corpus.add(taught(name, "spoons", "VMOD"));
      corpus.add(taught(name, "beans", "NMOD"));
    }
    return corpus;
  }

  private static TrainingSentence taught(String name, String noun, String category) {
    Example offered = Example.of(AMBIGUOUS.formatted(name, noun));
    Example right =
        Example.of("%s|NP ate|TV soup|N with|%s %s|N .|.".formatted(name, category, noun));
    return new TrainingSentence(
        offered.words(),
        offered.pos(),
        offered.supertags(),
        right.parse(Settings.NONE).best().derivation());
  }

  private static ParserModel train(int threads) {
    return ParserTraining.train(corpus(), OPTIMIZER, new Workers(threads), Progress.SILENT).model();
  }

  @Test
  void theModelLearnsAnAttachmentThatTheSupertagsGetWrong() {
    Parser parser = Parser.of(train(1), Settings.NONE);
    Example spoons = Example.of(AMBIGUOUS.formatted("Mo", "spoons"));
    Example beans = Example.of(AMBIGUOUS.formatted("Mo", "beans"));
    assertThat(spoons.dependencies(spoons.parse(Settings.NONE).best())).contains("with 1 soup");
    assertThat(spoons.dependencies(spoons.parse(parser).best())).contains("with 2 ate");
    assertThat(beans.dependencies(beans.parse(parser).best())).contains("with 1 soup");
  }

  @Test
  void theModelFileIsTheSameOnAnyNumberOfThreadsAndParsesAlike(@TempDir Path folder) {
    ParserModel model = train(1);
    model.save(folder.resolve("one"));
    train(3).save(folder.resolve("three"));
    assertThat(folder.resolve("one")).hasSameBinaryContentAs(folder.resolve("three"));
    Example sentence = Example.of(AMBIGUOUS.formatted("Mo", "spoons"));
    Settings settings = Settings.NONE.with(NBEST, 5);
    assertThat(
            sentence.parse(Parser.of(ParserModel.load(folder.resolve("one").toString()), settings)))
        .isEqualTo(sentence.parse(Parser.of(model, settings)));
  }

  @Test
  void aRightCategoryThatTheSupertaggerMissedIsAdded() {
    TrainingSentence right = taught("Kim", "spoons", "VMOD");
    Example offered = Example.of("Kim|NP ate|N soup|N with|NMOD spoons|N .|.");
    var missed =
        new TrainingSentence(right.words(), right.pos(), offered.supertags(), right.derivation());
    assertThat(
            ParserTraining.train(List.of(missed), OPTIMIZER, new Workers(1), Progress.SILENT)
                .sentences())
        .isEqualTo(1);
  }

  @Test
  void unseenRulesAreBarredUnlessTheCategoriesAreGiven() {
    ParserModel model = train(1);
    Parser parser = Parser.of(model, Settings.NONE);
    Example tagged = Example.of("Kim|NP|N=0.5 ate|TV with|VMOD spoons|N soup|N");
    Example given = Example.of("Kim|NP ate|TV with|VMOD spoons|N soup|N");
    assertThat(tagged.parse(parser).status()).isEqualTo(ParseStatus.PARTIAL);
    assertThat(tagged.parse(Parser.of(model, Settings.NONE.with(SEEN_RULES, false))).status())
        .isEqualTo(ParseStatus.FULL);
    assertThat(given.parse(parser).status()).isEqualTo(ParseStatus.FULL);
    assertThat(
            Example.of("“|LQU Kim|NP and|conj Lee|NP glorp|(S[dcl]\\NP)/Q[new] it|Q[new] ”|RQU")
                .parse(parser)
                .status())
        .isEqualTo(ParseStatus.FULL);
  }

  @Test
  void theRootsAreThoseOfTheTreebank() {
    assertThat(train(1).rules().roots()).containsExactly(Categories.DECLARATIVE);
  }

  @Test
  void aCorpusWithoutDerivationsIsRefused() {
    assertThatThrownBy(
            () -> ParserTraining.train(List.of(), OPTIMIZER, new Workers(1), Progress.SILENT))
        .isInstanceOf(LexicatException.class)
        .hasMessageContaining("no derivation");
  }

  @Property(seed = "1", tries = 10)
  void theGradientAgreesWithFiniteDifferences(@ForAll long seed) {
    var random = new Random(seed);
    Example sentence = Example.random(random, 2);
    List<Derivation> derivations =
        sentence
            .parse(
                Settings.NONE
                    .with(STRATEGY, Strategy.MANY_FIRST)
                    .with(FOREST_BEAM, 0.0)
                    .with(NBEST, 200))
            .parses()
            .stream()
            .map(parse -> PunctuationPlacement.inNormalForm(parse.derivation()))
            .toList();
    var taught =
        new TrainingSentence(
            sentence.words(),
            sentence.pos(),
            sentence.supertags(),
            derivations.get(random.nextInt(derivations.size())));
    var loss =
        new ForestLoss(
            List.of(
                TrainingForest.of(
                        taught, new TrainingForests(SeenRules.of(derivations), ForestRecipe.OWN))
                    .orElseThrow()));
    double[] weights = random.doubles(64, -0.1, 0.1).toArray();
    double[] gradient = new double[weights.length];

    assertThat(loss.of(0, weights, (weight, amount) -> gradient[weight] += amount))
        .isGreaterThan(-1e-9);

    double step = 1e-5;
    for (int i = 0; i < weights.length; i++) {
      double[] moved = weights.clone();
      moved[i] += step;
      double above = loss.of(0, moved, (weight, amount) -> {});
      moved[i] -= 2 * step;
      double below = loss.of(0, moved, (weight, amount) -> {});
      assertThat(gradient[i]).isCloseTo((above - below) / (2 * step), within(1e-4));
    }
  }
}

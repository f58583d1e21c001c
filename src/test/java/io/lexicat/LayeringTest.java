package io.lexicat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the packages to the table in docs/architecture.md. */
class LayeringTest {
  /** From the top down. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli", "spark"),
          List.of("batch"),
          List.of("uima", "api"),
          List.of("type"),
          List.of("train", "eval"),
          List.of("format", "render"),
          List.of("convert"),
          List.of("realize"),
          List.of("parse", "acquire"),
          List.of("tag"),
          List.of("logic"),
          List.of("ccg", "ltag", "hpsg", "tree"),
          List.of("text", "learn"),
          List.of("base"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("io.lexicat");

  private static String[] packages(List<List<String>> layers) {
    return layers.stream()
        .flatMap(List::stream)
        .map(name -> "io.lexicat." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyPackageIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(PRODUCT);
  }

  @Test
  void importsPointDownwards() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
          .check(PRODUCT);
    }
  }

  @Test
  void packagesOfOneLayerFormNoCycle() {
    slices().matching("io.lexicat.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void algorithmsKnowNothingOfUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "io.lexicat.cli..",
            "io.lexicat.spark..",
            "io.lexicat.batch..",
            "io.lexicat.uima..",
            "io.lexicat.type..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "org.dkpro..", "de.tudarmstadt..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineNeedsItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.lexicat.cli..", "io.lexicat.spark..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..")
        .check(PRODUCT);
  }

  @Test
  void nothingUsesJavaSerialization() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class)
        .check(PRODUCT);
  }
}

package io.lexicat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.lexicat.format.io.Folders;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.spi.SLF4JServiceProvider;

/** Holds the packages to the table in docs/architecture.md. */
class LayeringTest {
  /** From the top down. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli", "spark"),
          List.of("serve"),
          List.of("batch"),
          List.of("uima", "api"),
          List.of("type"),
          List.of("train", "eval"),
          List.of("format", "render"),
          List.of("entail"),
          List.of("document"),
          List.of("analysis", "augment"),
          List.of("drs"),
          List.of("reference"),
          List.of("extract", "ud"),
          List.of("meaning"),
          List.of("convert"),
          List.of("realize"),
          List.of("parse", "acquire", "role"),
          List.of("tag"),
          List.of("network"),
          List.of("score"),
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
  void noPackagesOrSubPackagesFormACycle() {
    slices().matching("io.lexicat.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static Stream<JavaClass> files() {
    return PRODUCT.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
        .filter(type -> !type.getPackageName().equals("io.lexicat.type"));
  }

  @Test
  void noFolderHasManyMoreThan25Files() {
    assertThat(files().collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((folder, files) -> assertThat(files).as(folder).isLessThan(30));
  }

  /** A constant leaves no trace in the class that reads it, so the sources are searched too. */
  @Test
  void outsideTheApiAClassIsPublicOnlyIfAnotherPackageNeedsIt() throws IOException {
    var imports = new StringBuilder();
    for (Path source : Folders.files(List.of(Path.of("src/main/java")))) {
      Files.readAllLines(source).stream()
          .filter(line -> line.startsWith("import"))
          .forEach(imports::append);
    }
    assertThat(
            files()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(type -> !type.getName().matches("io.lexicat.((api|uima)\\.\\w+|.*\\.Main)"))
                .filter(type -> !type.isAssignableTo(SLF4JServiceProvider.class))
                .filter(type -> imports.indexOf(type.getName() + ";") < 0)
                .filter(
                    type ->
                        type.getDirectDependenciesToSelf().stream()
                            .allMatch(
                                use ->
                                    use.getOriginClass()
                                        .getPackageName()
                                        .equals(type.getPackageName())))
                .map(JavaClass::getName))
        .isEmpty();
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

  @Test
  void onlyOneClassCallsOnnxRuntime() {
    noClasses()
        .that()
        .haveNameNotMatching("io\\.lexicat\\.network\\.OnnxGraph.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ai.onnxruntime..")
        .check(PRODUCT);
  }
}

package io.lexicat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lexicat.uima.Probes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.uima.pear.tools.PackageCreator;
import org.apache.uima.pear.tools.PackageInstaller;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code lexicat run} gives what plain UIMA gives for the same descriptor. */
class UimaContractsTest {
  private static final String TWO_PARSES = "(?s)ID=1\n.*Hens.*ID=2\n.*Cocks.*";
  private static final String DECLARATIONS =
      """
      <configurationParameters searchStrategy="none"><configurationGroup names="en de">
      <configurationParameter><name>size</name><type>Integer</type></configurationParameter>
      </configurationGroup></configurationParameters>
      <typeSystemDescription><types>
      <typeDescription><name>my.A</name><supertypeName>uima.tcas.Annotation</supertypeName></typeDescription>
      <typeDescription><name>my.Z</name><supertypeName>uima.tcas.Annotation</supertypeName></typeDescription>
      </types></typeSystemDescription>
      <typePriorities><priorityList><type>my.Z</type><type>my.A</type></priorityList></typePriorities>
      <fsIndexCollection><fsIndexes><fsIndexDescription><label>bag</label><typeName>my.Z</typeName><kind>bag</kind>
      </fsIndexDescription></fsIndexes></fsIndexCollection>""";

  @TempDir Path folder;

  @BeforeEach
  void forget() {
    Probes.EVENTS.clear();
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void indexesPrioritiesAndGroupsHold() throws IOException {
    Path descriptor = file("d.xml", Probes.descriptor(Probes.Declared.class, DECLARATIONS, ""));
    Run.of("Hens lay.", "run", descriptor, "-P", "size=1", "-P", "size@de=2").success();
    assertThat(Probes.EVENTS).containsExactly("bag of 1", "last my.A", "size 1 2");
  }

  @Test
  void aPearRunsPackedOrInstalledWithItsOwnTypes() throws Exception {
    file("pear/desc/d.xml", Probes.descriptor(Probes.Declared.class, DECLARATIONS, ""));
    String root = folder.resolve("pear").toString();
    PackageCreator.generatePearPackage(
        "probe", "desc/d.xml", null, null, root, folder.toString(), null);
    Path pear = folder.resolve("probe.pear");
    String installed =
        PackageInstaller.installPackage(folder.resolve("installed").toFile(), pear.toFile(), false)
            .getComponentPearDescPath();
    for (Object descriptor : List.of(pear, installed)) {
      assertThat(Run.of("Hens lay.", "run", descriptor).success()).contains(":Z ");
    }
    assertThat(Probes.EVENTS).filteredOn("last my.A"::equals).hasSize(2);
  }

  @Test
  void eachCasOfAMultiplierComesOut() throws IOException {
    Path descriptor = file("d.xml", Probes.beforeParser(Probes.Lines.class, "", ""));
    Path in = file("a.txt", "Hens lay\nCocks crow\nGeese hiss\n");
    assertThat(Run.of("", "run", descriptor, in, "--to", "auto").success()).matches(TWO_PARSES);
    Run.of("", "run", descriptor, in, "-o", folder.resolve("out")).success();
    file("a.txt", "Hens lay\nCocks crow\n");
    Run.of("", "run", descriptor, in, "-o", folder.resolve("out")).success();
    assertThat(folder.resolve("out").toFile().list((above, name) -> name.endsWith(".xmi")))
        .containsExactlyInAnyOrder("a.txt.xmi", "a.txt~2.xmi");
    assertThat(folder.resolve("out/a.txt~2.xmi"))
        .content()
        .contains("Cocks", ":CcgParse ")
        .doesNotContain("Hens");
  }

  @Test
  void theViewThatAPipelineParsesIsShown() throws IOException {
    String capabilities =
        "<capabilities><capability><inputs/><outputs/><outputSofas><sofaName>plain</sofaName></outputSofas></capability></capabilities>";
    String mapping =
        "<sofaMappings><sofaMapping><componentKey>parser</componentKey><aggregateSofaName>plain</aggregateSofaName></sofaMapping></sofaMappings>";
    Path descriptor = file("d.xml", Probes.beforeParser(Probes.Plain.class, capabilities, mapping));
    assertThat(Run.of("*Hens* lay. Cocks crow.", "run", descriptor, "--to", "auto").success())
        .matches(TWO_PARSES)
        .doesNotContain("*");
    assertThat(Run.of("Hens lay.", "run", descriptor, "--to", "auto", "--view", "other").failure(1))
        .contains("plain");
  }

  @Test
  void copiesShareAnExternalResource() throws IOException {
    String resource =
        """
        <externalResourceDependencies><externalResourceDependency><key>k</key></externalResourceDependency></externalResourceDependencies>
        <resourceManagerConfiguration><externalResources><externalResource><name>r</name>
        <fileResourceSpecifier><fileUrl>%s</fileUrl></fileResourceSpecifier><implementationName>%s</implementationName>
        </externalResource></externalResources><externalResourceBindings><externalResourceBinding>
        <key>k</key><resourceName>r</resourceName></externalResourceBinding></externalResourceBindings></resourceManagerConfiguration>"""
            .formatted(file("in/a.txt", "Hens lay.").toUri(), Probes.Resource.class.getName());
    file("in/b.txt", "Cocks crow.");
    Path descriptor = file("d.xml", Probes.descriptor(Probes.Pair.class, "", resource));
    Run.of("", "run", descriptor, folder.resolve("in"), "--threads", 2, "--to", "tokens").success();
    assertThat(Probes.EVENTS).containsExactly("loaded");
  }

  @Test
  void aWriterGetsWholeDocumentsAndAllOfThemAgainOnResuming() throws IOException {
    Path descriptor = file("d.xml", Probes.descriptor(Probes.Keeper.class, "", ""));
    file("in/a.txt", "Hens lay.\n\n".repeat(3000));
    for (int run = 0; run < 2; run++) {
      Run.of(
              "",
              "run",
              descriptor,
              folder.resolve("in"),
              "--to",
              "tokens",
              "-o",
              folder.resolve("out"),
              "--resume")
          .success();
    }
    assertThat(Probes.EVENTS)
        .containsExactly("flushed 33000", "destroyed", "flushed 33000", "destroyed");
  }

  @Test
  void aFailedFlushFailsTheRunAndStillDestroys() throws IOException {
    Path descriptor = file("d.xml", Probes.descriptor(Probes.Keeper.class, "", ""));
    assertThat(
            Run.of("", "run", descriptor, file("a.txt", "full"), "-o", folder.resolve("out"))
                .failure(1))
        .contains("the disk is full", "no document is done");
    assertThat(Probes.EVENTS).endsWith("destroyed");
    assertThat(folder.resolve("out/.lexicat-done")).doesNotExist();
  }

  @Test
  void aDocumentHasOneIdWhateverTheOutput() throws IOException {
    file("in/sub/a.txt", "Hens lay.");
    for (String to : List.of("xmi", "tokens")) {
      Run.of(
              "",
              "run",
              "LexicatXmiWriter",
              folder.resolve("in"),
              "--to",
              to,
              "-P",
              "compression=GZIP",
              "-P",
              "targetLocation=" + folder.resolve(to))
          .success();
      assertThat(folder.resolve(to + "/sub/a.txt.xmi.gz")).exists();
    }
  }

  @Test
  void aMissingClassIsNamedInOneLine() throws IOException {
    Path descriptor =
        file("d.xml", Probes.descriptor(Probes.Plain.class, "", "").replace("Plain", "Absent"));
    assertThat(Run.of("", "run", descriptor).failure(1))
        .contains("there is no class io.lexicat.uima.Probes$Absent)");
  }

  @Test
  void aModelsLocationIsWrittenAsInDkpro() throws IOException {
    Path model =
        Files.copy(
            Path.of("src/test/resources/release-1/pos.model"), folder.resolve("my pos.model"));
    try (var jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("m.jar")))) {
      jar.putNextEntry(new ZipEntry("a/pos.model"));
      Files.copy(model, jar);
    }
    assertThat(
            List.of(
                "file:" + model,
                model.toUri().toString(),
                "file:src/test/resources/release-1/pos.model",
                "jar:file:" + folder + "/m.jar!/a/pos.model"))
        .allSatisfy(
            location ->
                assertThat(Run.of("The clerk", "tag", "--model", location).success())
                    .startsWith("The|DT"));
  }
}

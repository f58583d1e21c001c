package io.lexicat.uima;

import io.lexicat.base.FileNames;
import io.lexicat.base.LexicatException;
import io.lexicat.uima.cas.Documents;
import io.lexicat.uima.xmi.XmiFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;

/** Writes each document as an XMI file. */
@ResourceMetaData(
    name = "Lexicat XMI Writer",
    description =
        "Writes each document as an XMI file named after its id, with TypeSystem.xml beside it.")
@TypeCapability(inputs = TypeNames.DOCUMENT_METADATA)
@OperationalProperties(modifiesCas = false, multipleDeploymentAllowed = false)
public final class LexicatXmiWriter extends JCasAnnotator_ImplBase {
  public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

  @ConfigurationParameter(
      name = PARAM_TARGET_LOCATION,
      description = "The folder to write to. It is made if need be.")
  private File targetLocation;

  public static final String PARAM_COMPRESSION = "compression";

  @ConfigurationParameter(
      name = PARAM_COMPRESSION,
      defaultValue = "NONE",
      description = "NONE, or GZIP for files that end in .xmi.gz.")
  private String compression;

  public static final String PARAM_COMPACT = "compact";

  @ConfigurationParameter(
      name = PARAM_COMPACT,
      defaultValue = "false",
      description =
          "Whether to shorten prefixes, and leave out a word's numbers that are 0. With a parser's lean layers it gives the smallest XMI.")
  private boolean compact;

  private final XmiFiles files = new XmiFiles();
  private final Set<Path> written = new HashSet<>();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (!compression.matches("(?i)NONE|GZIP")) {
      throw new LexicatException(
          "LexicatXmiWriter: compression is " + compression + "; give NONE or GZIP");
    }
  }

  @Override
  public void process(JCas cas) {
    String id = Documents.id(cas).orElse("document-" + (written.size() + 1));
    Path folder = FileNames.ofLocation(targetLocation.getPath()).toAbsolutePath().normalize();
    int name = id.lastIndexOf('/') + 1;
    String suffix = compression.equalsIgnoreCase("GZIP") ? ".xmi.gz" : ".xmi";
    Path file =
        folder
            .resolve(id.substring(0, name) + FileNames.fitted(id.substring(name), suffix))
            .normalize();
    if (!file.startsWith(folder)) {
      throw Documents.error(cas, "the id leads out of " + folder, "give it a relative name");
    } else if (!written.add(file)) {
      throw Documents.error(cas, "an earlier document had this id", "give each its own");
    }
    files.write(cas, file, compact);
  }
}

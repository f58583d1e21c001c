package io.lexicat.uima;

import io.lexicat.uima.cas.Documents;
import io.lexicat.uima.cas.XmiFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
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

  private final XmiFiles files = new XmiFiles();
  private final Set<Path> written = new HashSet<>();

  @Override
  public void process(JCas cas) {
    String id = Documents.id(cas).orElse("document-" + (written.size() + 1));
    Path folder = targetLocation.toPath().toAbsolutePath().normalize();
    Path file = folder.resolve(id + ".xmi").normalize();
    if (!file.startsWith(folder)) {
      throw Documents.error(cas, "the id leads out of " + folder, "give it a relative name");
    } else if (!written.add(file)) {
      throw Documents.error(cas, "an earlier document had this id", "give each its own");
    }
    files.write(cas, file);
  }
}

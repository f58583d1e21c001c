package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;

/** Records in a CAS which tags a component can give. */
final class Tagsets {
  private Tagsets() {}

  /** Adds the description of a tag set, unless the layer has one of that name. */
  public static void describe(
      JCas cas,
      Class<?> component,
      Class<?> layer,
      String name,
      List<String> labels,
      String language) {
    if (cas.select(TagsetDescription.class)
        .anyMatch(old -> layer.getName().equals(old.getLayer()) && name.equals(old.getName()))) {
      return;
    }
    FSArray<TagDescription> tags = new FSArray<>(cas, labels.size());
    int i = 0;
    for (String label : labels.stream().sorted().toList()) {
      TagDescription tag = new TagDescription(cas);
      tag.setName(label);
      tags.set(i++, tag);
    }
    TagsetDescription tagset = new TagsetDescription(cas, 0, Documents.text(cas).length());
    tagset.setLayer(layer.getName());
    tagset.setName(name);
    tagset.setTags(tags);
    tagset.setComponentName(component.getName());
    tagset.setModelLanguage(language);
    tagset.addToIndexes();
  }
}

package io.lexicat.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import io.lexicat.base.LexicatException;
import io.lexicat.base.Suggestions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;

/** What a CAS says of its document as a whole. */
public final class Documents {
  private Documents() {}

  /** The text, which is empty if none was set. */
  public static String text(JCas cas) {
    return Objects.requireNonNullElse(cas.getDocumentText(), "");
  }

  /** The id that the reader gave the document. */
  public static Optional<String> id(JCas cas) {
    return cas.select(DocumentMetaData.class).findFirst().map(DocumentMetaData::getDocumentId);
  }

  /** What messages call the document. */
  public static String name(JCas cas) {
    return id(cas).orElse("document");
  }

  /** An error that names the document. */
  public static LexicatException error(JCas cas, String problem, String remedy) {
    return new LexicatException(name(cas) + ": " + problem + "; " + remedy);
  }

  /** An error that names the document and a token. */
  public static LexicatException error(Token token, String problem, String remedy) {
    String place = "the token \"" + token.getText() + "\" at offset " + token.getBegin();
    return error(token.getJCas(), place + " " + problem, remedy);
  }

  /** The type of annotations with this full name, or else with this short one. */
  public static Type annotationType(JCas cas, String name) {
    TypeSystem types = cas.getTypeSystem();
    if (types.getType(name) != null
        && types.subsumes(cas.getCas().getAnnotationType(), types.getType(name))) {
      return types.getType(name);
    }
    List<Type> all = types.getProperlySubsumedTypes(cas.getCas().getAnnotationType());
    List<Type> named = all.stream().filter(type -> type.getShortName().equals(name)).toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    throw error(
        cas,
        (named.isEmpty() ? "no type of annotations is" : "several types are") + " called " + name,
        named.isEmpty()
            ? Suggestions.among(all.stream().map(Type::getShortName).toList(), name)
                .orElse("give XMI that has such annotations, or add the type to the type system")
            : "choose among " + named);
  }
}

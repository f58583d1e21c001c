package io.lexicat.uima.run;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.PearSpecifier;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.ResourceSpecifier;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.util.InvalidXMLException;

/** Walks a descriptor whose imports are resolved. */
final class Components {
  private Components() {}

  /** The component itself and everything in it, at any depth. A PEAR is not entered. */
  static Stream<ResourceSpecifier> within(ResourceSpecifier component) {
    return Stream.concat(
        Stream.of(component), delegates(component).values().stream().flatMap(Components::within));
  }

  /** An aggregate's components, by their keys. */
  static Map<String, ResourceSpecifier> delegates(ResourceSpecifier component) {
    try {
      return component instanceof AnalysisEngineDescription engine
          ? engine.getDelegateAnalysisEngineSpecifiers()
          : Map.of();
    } catch (InvalidXMLException e) {
      throw new IllegalStateException("the imports were resolved when it was loaded", e);
    }
  }

  /** What a component says of itself. A PEAR's is a copy, so changing it does nothing. */
  static Optional<ProcessingResourceMetaData> metadata(ResourceSpecifier component) {
    ResourceSpecifier described =
        component instanceof PearSpecifier pear ? Pears.main(pear) : component;
    return described instanceof ResourceCreationSpecifier known
            && known.getMetaData() instanceof ProcessingResourceMetaData own
        ? Optional.of(own)
        : Optional.empty();
  }
}

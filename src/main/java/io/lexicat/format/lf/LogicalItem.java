package io.lexicat.format.lf;

import io.lexicat.logic.LogicalForm;
import java.util.List;
import java.util.Optional;

/**
 * One item of a file of logical forms.
 *
 * @param string the sentence that the form came from, or the empty string. Only scores read it
 * @param alternatives the forms that it stands for: one, unless it is disjunctive, empty or faulty
 * @param problem why it could not be read, in a line that names the file, the item and the node
 */
public record LogicalItem(
    String string, List<LogicalForm> alternatives, Optional<String> problem) {}

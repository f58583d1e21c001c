package io.lexicat.tag.policy;

import io.lexicat.tag.TagChoices;
import java.util.Optional;

/**
 * The tags that a policy passes on for one word.
 *
 * @param tagClass the name of the class that they stand for, unless they were chosen one by one
 */
public record Kept(TagChoices tags, Optional<String> tagClass) {}

/** Loads and saves taggers of every kind. */
package io.lexicat.tag.registry;

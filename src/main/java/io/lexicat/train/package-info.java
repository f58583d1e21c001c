/** Recipes that turn corpora into models and their cards. */
package io.lexicat.train;

/** The models that score words and their order. */
package io.lexicat.realize.score;

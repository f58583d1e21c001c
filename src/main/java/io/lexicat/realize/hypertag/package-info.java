/** Gives each node of a logical form its likely categories. */
package io.lexicat.realize.hypertag;

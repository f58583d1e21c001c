/** The classic parser's log-linear model, and its training. */
package io.lexicat.parse.loglinear;

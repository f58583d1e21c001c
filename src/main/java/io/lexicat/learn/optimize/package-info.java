/** Fits log-linear models, on threads or on a cluster, with the same result. */
package io.lexicat.learn.optimize;

/** Hashed features, and a maximum-entropy classifier over them. */
package io.lexicat.learn;

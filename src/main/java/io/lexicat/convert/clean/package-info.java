/** What Penn labels and traces mean, and the passes that tidy a tree before it is analysed. */
package io.lexicat.convert.clean;

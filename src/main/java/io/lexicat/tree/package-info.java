/** Penn-style constituent trees, with function tags and traces. */
package io.lexicat.tree;

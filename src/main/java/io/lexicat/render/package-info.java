/** Drawings of derivations, dependencies and trees, in text, SVG and HTML. */
package io.lexicat.render;

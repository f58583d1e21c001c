/** Takes the prose out of HTML, Markdown and JATS. */
package io.lexicat.format.markup;

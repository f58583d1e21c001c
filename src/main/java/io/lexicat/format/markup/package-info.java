/** Takes the prose out of HTML, Markdown and the formats of journal articles. */
package io.lexicat.format.markup;

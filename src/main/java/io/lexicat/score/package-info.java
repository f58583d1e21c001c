/** What a model promises the chart, and the parts of a derivation that it scores. */
package io.lexicat.score;

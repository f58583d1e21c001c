/** The maximum-entropy multitagger (Clark and Curran 2004, section 2.2). */
package io.lexicat.tag.maxent;

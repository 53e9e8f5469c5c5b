/** Collects a file's findings, and words the ones that several rules share. */
@NullMarked
package marcel.semantic.report;

import org.jspecify.annotations.NullMarked;

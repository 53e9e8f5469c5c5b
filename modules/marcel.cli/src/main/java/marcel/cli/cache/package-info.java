/**
 * The cache of compiled scripts. An entry holds a script's classes and everything that its
 * compilation read, and is used only if reading it all again gives the same bytes. No hash and no
 * clock decides that, so an edit within one tick is seen like any other.
 */
@NullMarked
package marcel.cli.cache;

import org.jspecify.annotations.NullMarked;

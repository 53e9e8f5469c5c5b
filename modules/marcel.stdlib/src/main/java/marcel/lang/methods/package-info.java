/**
 * The extension methods of sequences, maps, numbers, text and matchers, which are in scope without
 * an import. Marcel source does not name these classes. The sequence methods are expanded from one
 * template for each family, once for each kind of receiver; {@link
 * marcel.lang.methods.LibraryExtensions} tells the compiler which classes extend which type.
 */
@NullMarked
package marcel.lang.methods;

import org.jspecify.annotations.NullMarked;

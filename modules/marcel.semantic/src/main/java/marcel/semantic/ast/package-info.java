/**
 * The typed tree, which says what runs. It is a small core in which every name is a symbol, every
 * call has its target, and every conversion is a node.
 */
@NullMarked
package marcel.semantic.ast;

import org.jspecify.annotations.NullMarked;

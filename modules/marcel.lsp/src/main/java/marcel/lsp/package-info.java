/**
 * {@code marcel-lsp}. One thread reads messages and keeps the documents; another, the scheduler's,
 * puts every question to {@code marcel.tooling}. Nothing here knows the language.
 */
@NullMarked
package marcel.lsp;

import org.jspecify.annotations.NullMarked;

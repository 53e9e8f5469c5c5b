/**
 * {@code marcl test}: finds test files, compiles each, and reports on its tests. Start at {@link
 * marcel.cli.testing.TestRun}. JUnit lies behind {@link marcel.cli.testing.engine.TestEngine}.
 */
@NullMarked
package marcel.cli.testing;

import org.jspecify.annotations.NullMarked;

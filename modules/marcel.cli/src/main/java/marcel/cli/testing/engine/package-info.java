/** The service that runs the tests of a class. {@code marcel.junit} provides it. */
@NullMarked
package marcel.cli.testing.engine;

import org.jspecify.annotations.NullMarked;

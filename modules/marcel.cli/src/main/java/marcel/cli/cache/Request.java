package marcel.cli.cache;

import java.nio.file.Path;
import java.util.List;
import marcel.lexer.Source;

/**
 * What is known of a run before anything is parsed.
 *
 * @param script its text, and its name as typed, which shows in warnings and names its class
 * @param file the absolute path behind that name
 * @param classPath the entries that the user gave, as absolute paths
 * @param flags the other options, in any one spelling
 */
public record Request(Source script, Path file, List<Path> classPath, String flags) {}

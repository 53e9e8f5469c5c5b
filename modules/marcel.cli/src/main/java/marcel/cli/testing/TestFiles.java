package marcel.cli.testing;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import marcel.cli.build.SourceListing;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.dependencies.TestLibrary;

/** Finds the files whose tests are to run. */
final class TestFiles {
  private static final String HERE = ".";

  private TestFiles() {}

  /**
   * {@return each file that is named, and the test files under each folder; by default the current
   * one}
   */
  static List<String> named(List<String> arguments, Terminal terminal) throws CommandFailure {
    SourceListing listing =
        SourceListing.matching(
            arguments.isEmpty() ? List.of(HERE) : arguments, TestLibrary::isTestFile, terminal);
    List<CommandFailure> failures = new ArrayList<>(listing.failures());
    for (String argument : arguments) {
      if (argument.isEmpty() || !Files.exists(terminal.resolve(argument))) {
        failures.add(CommandFailure.usage(argument + ": no such file or folder"));
      }
    }
    if (!failures.isEmpty()) {
      throw CommandFailure.all(failures);
    }
    if (listing.names().isEmpty()) {
      throw CommandFailure.failed("no test file found; its name must end in _test.mcl or Test.mcl");
    }
    int needless = arguments.isEmpty() ? (HERE + File.separator).length() : 0;
    return listing.names().stream().map(name -> name.substring(needless)).toList();
  }
}

package marcel.cli.build;

import java.util.ArrayList;
import java.util.List;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.project.UnreadableSources;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/** The files and folders that a command names, as far as they can be read. */
final class SourceTree {
  private final List<Source> sources = new ArrayList<>();
  private final List<CommandFailure> failures = new ArrayList<>();
  private final UnreadableSources unreadable = new UnreadableSources();

  private SourceTree() {}

  static SourceTree read(List<String> arguments, Terminal terminal) throws CommandFailure {
    SourceListing listing = SourceListing.of(arguments, terminal);
    SourceTree tree = new SourceTree();
    tree.failures.addAll(listing.failures());
    int read = 0;
    for (String name : listing.names()) {
      try {
        tree.sources.add(SourceFile.read(name, terminal.resolve(name)));
        read++;
      } catch (CommandFailure failed) {
        tree.failures.add(failed);
        tree.sources.add(tree.unreadable.standInFor(name, failed.diagnostics()));
      }
    }
    if (read == 0) {
      throw CommandFailure.all(tree.failures);
    }
    return tree;
  }

  List<Source> sources() {
    return sources;
  }

  /** Fails if anything could not be read, although the rest has only these warnings. */
  void requireWhole(List<Diagnostic> warnings) throws CommandFailure {
    if (!failures.isEmpty()) {
      throw withOwnFailures(CommandFailure.rejected(warnings));
    }
  }

  /** {@return what could not be read, then what is wrong with the rest} */
  CommandFailure withOwnFailures(CommandFailure ofTheRest) {
    List<CommandFailure> all = new ArrayList<>(failures);
    all.add(
        ofTheRest.diagnostics().isEmpty()
            ? ofTheRest
            : ofTheRest.with(unreadable.withoutFollowUps(ofTheRest.diagnostics())));
    return CommandFailure.all(all);
  }
}

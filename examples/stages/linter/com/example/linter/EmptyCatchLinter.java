package com.example.linter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;

/** Reports each {@code catch} without a statement. Exits with 1 on a finding or a syntax error. */
public final class EmptyCatchLinter {
  private EmptyCatchLinter() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: EmptyCatchLinter FILE");
      System.exit(2);
    }
    Source source = Source.of(args[0], Files.readString(Path.of(args[0])));
    Diagnosed<Cst.File> parsed = Parser.parse(source);
    parsed.diagnostics().forEach(diagnostic -> System.err.println(diagnostic.render()));

    // A file with syntax errors still has a tree, so the rest of it is linted.
    List<Cst.Catch> findings = emptyCatches(parsed.artifact());
    for (Cst.Catch clause : findings) {
      int start = clause.span().start();
      System.out.printf(
          "%s:%d:%d: empty catch block%n", source.name(), source.line(start), source.column(start));
    }
    System.exit(findings.isEmpty() && !parsed.hasErrors() ? 0 : 1);
  }

  private static List<Cst.Catch> emptyCatches(Cst.File file) {
    List<Cst.Catch> found = new ArrayList<>();
    // A long chain such as a + b + c is a tree too deep for recursion on an ordinary thread.
    Deque<Cst> pending = new ArrayDeque<>(List.of(file));
    while (!pending.isEmpty()) {
      Cst node = pending.pop();
      if (node instanceof Cst.Catch clause && isEmpty(clause.body())) {
        found.add(clause);
      }
      node.children().reversed().forEach(pending::push);
    }
    return found;
  }

  private static boolean isEmpty(Cst.Statement body) {
    return body instanceof Cst.Empty
        || (body instanceof Cst.Block block
            && block.statements().stream().allMatch(Cst.Empty.class::isInstance));
  }
}

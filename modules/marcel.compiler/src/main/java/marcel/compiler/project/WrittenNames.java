package marcel.compiler.project;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Span;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** What the syntax alone tells of the classes that a file names. */
final class WrittenNames {
  /** Longer than any class's full name, and an end to the work on {@code a.b.c.d…}. */
  private static final int MOST_PARTS = 16;

  private final Cst.File file;
  private final Set<List<String>> ofTypes = new LinkedHashSet<>();
  private final Set<List<String>> ofReceivers = new LinkedHashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<Integer> inTypeArguments = new HashSet<>();

  WrittenNames(Cst.File file) {
    this.file = file;
    List<Cst> roots = new ArrayList<>(file.imports());
    roots.addAll(file.items());
    for (Cst node : SyntaxWalk.nodesOf(roots)) {
      note(node);
    }
  }

  private void note(Cst node) {
    switch (node) {
      case Cst.QualifiedName name ->
          ofTypes.add(name.parts().stream().limit(MOST_PARTS).map(Cst.Name::text).toList());
      case Cst.NamedType type -> type.arguments().forEach(this::noteTypeArgument);
      case Cst.Select select -> noteReceiver(select.receiver());
      case Cst.Call call -> noteReceiver(call.receiver());
      case Cst.DirectField field -> noteReceiver(field.receiver());
      case Cst.Variable variable -> variables.add(variable.name().text());
      case Cst.Parameter parameter -> variables.add(parameter.name().text());
      case Cst.Field field -> variables.add(field.name().text());
      default -> {}
    }
  }

  /** The arguments of the argument have their own turn. */
  private void noteTypeArgument(Cst argument) {
    if (argument instanceof Cst.NamedType type) {
      type.name().parts().forEach(part -> inTypeArguments.add(part.span().start()));
    } else {
      argument.children().forEach(this::noteTypeArgument);
    }
  }

  private void noteReceiver(@Nullable Cst receiver) {
    Deque<String> parts = new ArrayDeque<>();
    Cst rest = receiver;
    while (rest instanceof Cst.Select select && parts.size() < MOST_PARTS) {
      parts.addFirst(select.name().text());
      rest = select.receiver();
    }
    if (rest instanceof Cst.Identifier first) {
      parts.addFirst(first.name());
      ofReceivers.add(List.copyOf(parts));
    }
  }

  /** {@return whether the name at this place is part of a type argument} */
  boolean isInTypeArgument(Span name) {
    return inTypeArguments.contains(name.start());
  }

  /**
   * {@return the binary names that the checker is likely to look up} In package {@code p}, {@code
   * a.B.c()} gives {@code p.a} and {@code a.B}.
   */
  Set<String> likelyClasses() {
    List<String> prefixes = new ArrayList<>();
    prefixes.add(file.packageName() == null ? "" : file.packageName().text() + ".");
    for (Cst.Import clause : file.imports()) {
      if (clause.kind() == Cst.ImportKind.WILDCARD) {
        prefixes.add(clause.name().text() + ".");
      }
    }
    List<List<String>> written = new ArrayList<>(ofTypes);
    ofReceivers.stream().filter(name -> !variables.contains(name.getFirst())).forEach(written::add);
    Set<String> classes = new LinkedHashSet<>();
    for (List<String> name : written) {
      prefixes.forEach(prefix -> classes.add(prefix + name.getFirst()));
      for (int parts = 2; parts <= name.size(); parts++) {
        classes.add(String.join(".", name.subList(0, parts)));
      }
    }
    return classes;
  }
}

package marcel.shell.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.compiler.host.EarlierCalls;
import marcel.compiler.host.MentionedNames;
import marcel.compiler.host.SyntaxNodes;
import marcel.parser.Cst;
import marcel.semantic.Environment;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Type;

/** Turns an input into a plain script that reaches earlier ones through imports and variables. */
final class InputLinker {
  /** A script, and what it is to be checked against. */
  record Linked(Cst.File file, Environment environment) {}

  private final Cst.File file;
  private final SessionState state;
  private final VisibleClasses classes;
  private final MentionedNames mentions;
  private final Set<String> ownClasses = new HashSet<>();
  private final Set<String> ownFunctions = new HashSet<>();
  private final Set<String> ownFields = new HashSet<>();
  private final String packageName;
  private final List<Cst.Import> imports = new ArrayList<>();
  private final Set<String> importedTypes = new HashSet<>();
  private final Map<String, Type> variables;

  InputLinker(Cst.File file, SessionState state, VisibleClasses classes) {
    this.file = file;
    this.state = state;
    this.classes = classes;
    this.mentions = MentionedNames.in(file);
    this.variables = state.variables().types();
    for (Cst.Item item : file.items()) {
      if (item instanceof Cst.ClassDeclaration type) {
        ownClasses.add(type.name().text());
      } else if (item instanceof Cst.Function function) {
        ownFunctions.add(function.name().text());
      } else if (item instanceof Cst.Field field && !TopLevel.isVariable(field)) {
        ownFields.add(field.name().text());
      }
    }
    this.packageName = choosePackage();
  }

  /** Old and new may meet in a later input, where the JVM tells classes apart by name. */
  private String choosePackage() {
    String written = file.packageName() == null ? "" : file.packageName().text();
    for (String name : ownClasses) {
      if (classes.has(SyntaxNodes.binaryName(file, name))) {
        return "redefined"
            + file.source().name().replace("$", "")
            + (written.isEmpty() ? "" : "." + written);
      }
    }
    return written;
  }

  /**
   * Links the input to what it mentions.
   *
   * @param kept the imports of earlier inputs
   * @param more further names to bring into scope
   */
  Linked link(List<Cst.Import> kept, Set<String> more) {
    Set<String> names = new HashSet<>(mentions.names());
    names.addAll(more);
    importedTypes.addAll(ownClasses);
    for (Cst.Import own : file.imports()) {
      importedTypes.add(String.valueOf(Imports.typeName(own)));
      imports.add(qualified(own));
    }
    for (Cst.Import earlier : kept) {
      String type = Imports.typeName(earlier);
      if (type == null || importedTypes.add(type)) {
        imports.add(qualified(earlier));
      }
    }
    names.forEach(this::importClassAndField);
    for (Definition extension : state.definitions().extensions()) {
      if (!ownClasses.contains(extension.name())) {
        addImport(Cst.ImportKind.EXTENSION, extension.compiledIn());
      }
    }
    Map<String, String> receivers = new HashMap<>();
    for (String function : mentions.called()) {
      linkFunction(function, receivers);
    }

    Set<String> outdated = state.outdatedAmong(mentions.assigned(), file.items());
    Set<String> assignedWithin = new HashSet<>(outdated);
    assignedWithin.removeAll(TopLevel.assignedVariables(file.items()));
    variables.keySet().removeAll(assignedWithin);
    variables.keySet().removeAll(ownFields);
    Cst.File script =
        new Cst.File(
            file.source(),
            packageName.isEmpty() ? null : SyntaxNodes.dotted(packageName),
            List.of(),
            imports,
            TopLevel.reshape(file.items(), outdated),
            file.span());
    return new Linked(
        EarlierCalls.redirect(script, receivers),
        classes.environment().withVariables(variables).withKnownVariables(knownTypes()));
  }

  private Map<String, KnownType> knownTypes() {
    Map<String, KnownType> known = state.variables().knownTypes();
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    known.putAll(
        new RefilledVariables(state, name -> ownClasses.contains(name) ? prefix + name : null)
            .in(file.items()));
    known.keySet().retainAll(variables.keySet());
    return known;
  }

  /** {@return the import, through the package of the session's class that it may start from} */
  private Cst.Import qualified(Cst.Import clause) {
    String root = Imports.root(clause);
    Definition earlier = state.definitions().classNamed(root);
    String home = earlier == null ? "" : new ClassSymbol(earlier.compiledIn()).packageName();
    home = ownClasses.contains(root) ? packageName : home;
    if (home.isEmpty()) {
      return clause;
    }
    List<Cst.Name> parts = new ArrayList<>(SyntaxNodes.dotted(home).parts());
    parts.addAll(clause.name().parts());
    Cst.QualifiedName name = new Cst.QualifiedName(parts, clause.name().span());
    return new Cst.Import(clause.kind(), name, clause.alias(), clause.span());
  }

  private void importClassAndField(String name) {
    if (!name.isEmpty() && !importedTypes.contains(name)) {
      Definition type = state.definitions().classNamed(name);
      if (type != null) {
        addImport(Cst.ImportKind.TYPE, type.compiledIn());
      } else if (!packageName.isEmpty()
          && file.packageName() == null
          && classes.isInLibrary(name)) {
        // The input was written for the unnamed package.
        addImport(Cst.ImportKind.TYPE, name);
      }
    }
    Definition field = state.definitions().field(name);
    if (field != null && !ownFields.contains(name)) {
      importFirst(field);
    }
  }

  private void linkFunction(String name, Map<String, String> receivers) {
    List<Definition> overloads = state.definitions().overloads(name);
    if (overloads.isEmpty() || ownFunctions.contains(name)) {
      return;
    }
    String script = overloads.getLast().compiledIn();
    for (Definition overload : overloads) {
      if (!overload.compiledIn().equals(script)) {
        continue;
      }
      if (overload.isStaticFunction()) {
        importFirst(overload);
      } else {
        receivers.put(name, Variables.instanceVariableOf(script));
        variables.put(Variables.instanceVariableOf(script), ClassType.of(script));
      }
    }
  }

  /** In a script, a member of its own would come before whatever it imports. */
  private void importFirst(Definition member) {
    addImport(Cst.ImportKind.STATIC, member.compiledIn() + "." + member.name());
    imports.addFirst(imports.removeLast());
  }

  private void addImport(Cst.ImportKind kind, String name) {
    imports.add(new Cst.Import(kind, SyntaxNodes.dotted(name), null, SyntaxNodes.START));
  }
}

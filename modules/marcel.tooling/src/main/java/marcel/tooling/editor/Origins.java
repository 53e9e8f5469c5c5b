package marcel.tooling.editor;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.AnonymousReading;
import marcel.semantic.Analysis;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Symbol;

/** Where each class, member and parameter of a program is declared. */
final class Origins {
  private record ParameterKey(MethodSymbol method, String name) {}

  private final Analysis analysis;
  private final Map<Symbol, Origin> origins = new LinkedHashMap<>();
  private final Map<ParameterKey, Origin> parameters = new HashMap<>();
  private final Set<Location> parameterNames = new HashSet<>();
  private final Map<Location, Cst.Name> writtenFields = new HashMap<>();

  Origins(Analysis analysis, List<Cst.File> written) {
    this.analysis = analysis;
    written.forEach(file -> noteFields(file.source(), file.items()));
    for (Cst.File file : analysis.declarations().files()) {
      add(file.source(), file.items());
    }
    for (ClassDefinition type : analysis.program().classes()) {
      Location start = new Location(type.source(), new Span(0, 0));
      origins.putIfAbsent(type.symbol(), new Origin.Generated(start, type.symbol().toString()));
    }
  }

  private void noteFields(Source source, List<? extends Cst.Item> items) {
    for (Cst.Item item : items) {
      if (item instanceof Cst.Field field) {
        writtenFields.put(new Location(source, field.span()), field.name());
      }
      noteFields(source, AnonymousReading.membersInside(item));
    }
  }

  private void add(Source source, List<? extends Cst.Item> items) {
    for (Cst.Item item : items) {
      add(source, AnonymousReading.membersInside(item));
      if (item instanceof Cst.Member member) {
        analysis.declarations().symbolOf(member).ifPresent(symbol -> add(source, member, symbol));
      }
    }
  }

  private void add(Source source, Cst.Member member, Symbol symbol) {
    switch (member) {
      case Cst.ClassDeclaration type -> {
        origins.put(symbol, of(source, type.name(), symbol));
        for (Cst.Name constant : type.constants()) {
          FieldSymbol field = new FieldSymbol((ClassSymbol) symbol, constant.text());
          origins.putIfAbsent(field, of(source, constant, field));
        }
      }
      case Cst.Field field -> origins.put(symbol, of(source, field.name(), symbol));
      case Cst.Function function -> {
        // A transformation may put a getter in the place of a field, as @lazy does.
        Cst.Name field = writtenFields.get(new Location(source, function.span()));
        origins.put(symbol, of(source, field == null ? function.name() : field, symbol));
        addParameters(source, (MethodSymbol) symbol, function.parameters());
      }
      case Cst.Constructor constructor -> {
        origins.put(
            symbol, of(source, new Cst.Name("constructor", constructor.name().span()), symbol));
        addParameters(source, (MethodSymbol) symbol, constructor.parameters());
      }
      case Cst.TypeParameter _,
          Cst.ConstantAnnotations _,
          Cst.ConstantArguments _,
          Cst.Invalid _ -> {}
    }
  }

  private void addParameters(Source source, MethodSymbol method, List<Cst.Parameter> nodes) {
    for (Cst.Parameter node : nodes) {
      parameterNames.add(new Location(source, node.name().span()));
      Origin origin = of(source, node.name(), method + " " + node.name().text());
      if (node.type() != null || origin instanceof Origin.Written) {
        parameters.put(new ParameterKey(method, node.name().text()), origin);
      }
    }
  }

  static Origin of(Source source, Cst.Name name, Object described) {
    Location place = new Location(source, name.span());
    return !name.isMissing() && place.text().equals(name.text())
        ? new Origin.Written(place)
        : new Origin.Generated(place, described.toString());
  }

  /** {@return the origin of a symbol that {@code user} names} */
  Origin of(Symbol symbol, Source user) {
    Origin known = origins.get(symbol);
    return known != null
        ? known
        : switch (symbol) {
          case LocalSymbol local -> of(user, new Cst.Name(local.name(), local.span()), local);
          case ClassSymbol _ -> new Origin.Library(symbol.toString());
          case FieldSymbol field -> undeclared(field.owner(), symbol.toString());
          case MethodSymbol method -> undeclared(method.owner(), symbol.toString());
        };
  }

  /** A generated {@code this.x} takes its name from the field, so it stands for the field. */
  Origin ofParameter(MethodSymbol method, String name) {
    Origin known = parameters.get(new ParameterKey(method, name));
    if (known == null && method.isConstructor()) {
      known = origins.get(new FieldSymbol(method.owner(), name));
    }
    return known != null ? known : undeclared(method.owner(), method + " " + name);
  }

  private Origin undeclared(ClassSymbol owner, String description) {
    return Optional.ofNullable(origins.get(owner))
        .flatMap(Origin::place)
        .<Origin>map(place -> new Origin.Generated(place, description))
        .orElseGet(() -> new Origin.Library(description));
  }

  boolean isParameter(Location name) {
    return parameterNames.contains(name);
  }

  /** {@return the classes and members of the source} */
  Map<Symbol, Origin> all() {
    return origins;
  }
}

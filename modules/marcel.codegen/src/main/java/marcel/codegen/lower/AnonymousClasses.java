package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Span;
import marcel.semantic.ast.Captures;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.Type;

/**
 * Gives each anonymous class of a nest a field for what it captures, which its constructor takes
 * after its other parameters. A variable that is also assigned moves into a cell first. After this,
 * the other rewrites see only ordinary classes.
 *
 * <pre>
 * new Runnable() { fun run() { count++ } }    // new Main$1(count), and val$count[0]++
 * </pre>
 */
final class AnonymousClasses {
  private final Captures captures;
  private final NestDraft nest;
  private final SharedVariables shared;

  /** For each class, its fields by the variable, cell or enclosing class that they stand for. */
  private final Map<ClassSymbol, Map<Symbol, FieldInfo>> fields = new HashMap<>();

  private AnonymousClasses(Captures captures, NestDraft nest, SharedVariables shared) {
    this.captures = captures;
    this.nest = nest;
    this.shared = shared;
  }

  static List<ClassDefinition> convert(
      List<ClassDefinition> classes, Captures captures, NestDraft nest) {
    Set<Symbol> captured = new HashSet<>();
    classes.forEach(type -> captured.addAll(captures.of(type.symbol())));
    if (captured.isEmpty()) {
      return classes;
    }
    Set<LocalSymbol> assigned = new HashSet<>();
    for (ClassDefinition type : classes) {
      for (MethodDefinition method : type.methods()) {
        if (method.body() != null) {
          findAssigned(method.body(), assigned);
        }
      }
    }
    assigned.retainAll(captured);
    AnonymousClasses pass =
        new AnonymousClasses(
            captures, nest, SharedVariables.of(assigned, nest.of(classes.getFirst().symbol())));
    classes.forEach(type -> pass.addFields(type.symbol()));
    return classes.stream()
        .map(type -> type.withMethods(type.methods().stream().map(pass::convert).toList()))
        .toList();
  }

  private static void findAssigned(Expression node, Set<LocalSymbol> assigned) {
    if (node instanceof WriteLocal write) {
      assigned.add(write.local());
    }
    Trees.forEachChild(node, child -> findAssigned(child, assigned));
  }

  /** They are named as javac names them, which debuggers know. */
  private void addFields(ClassSymbol owner) {
    ClassDraft draft = nest.of(owner);
    Map<Symbol, FieldInfo> own = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (Symbol captured : captures.of(owner)) {
      Symbol held = captured instanceof LocalSymbol local ? shared.holderOf(local) : captured;
      String name = held instanceof LocalSymbol local ? "val$" + local.name() : "this$0";
      while (!names.add(name) || draft.info().members().field(name) != null) {
        name += "$";
      }
      own.put(held, draft.addField(name, Flags.of(Flag.FINAL), read(held, draft.span()).type()));
    }
    fields.put(owner, own);
  }

  private Map<Symbol, FieldInfo> fieldsOf(ClassSymbol owner) {
    return fields.getOrDefault(owner, Map.of());
  }

  private MethodDefinition convert(MethodDefinition method) {
    if (method.body() == null) {
      return method;
    }
    ClassSymbol owner = method.info().owner();
    Expression body = rewrite(shared.moveToCells(method.body(), method.parameters()), owner);
    return method.info().symbol().isConstructor() && !fieldsOf(owner).isEmpty()
        ? takingCaptures(method, body)
        : method.withBody(body);
  }

  /** The fields are stored first, since the superclass's constructor may call an override. */
  private MethodDefinition takingCaptures(MethodDefinition constructor, Expression body) {
    MethodInfo info = constructor.info();
    Span span = constructor.span();
    List<MethodInfo.Parameter> declared = new ArrayList<>(info.parameters());
    List<LocalSymbol> parameters = new ArrayList<>(constructor.parameters());
    List<Expression> statements = new ArrayList<>();
    for (FieldInfo field : fieldsOf(info.owner()).values()) {
      declared.add(new MethodInfo.Parameter(field.name(), field.type(), List.of()));
      parameters.add(LocalSymbol.temporary(field.type(), span));
      statements.add(
          Nodes.write(read(info.owner(), span), field, read(parameters.getLast(), span), span));
    }
    statements.add(body);
    return new MethodDefinition(
        MethodInfo.of(info.owner(), info.name(), info.flags(), info.result(), declared),
        parameters,
        Block.of(statements, span),
        span);
  }

  private Expression rewrite(Expression original, ClassSymbol user) {
    Expression node = Trees.mapChildren(original, child -> rewrite(child, user));
    return switch (node) {
      case ReadLocal read -> readIn(user, read.local(), node.span());
      case This self -> readIn(user, self.type().symbol(), node.span());
      case New creation -> passingCaptures(creation, user);
      default -> node;
    };
  }

  private Expression passingCaptures(New creation, ClassSymbol user) {
    MethodSymbol constructor = creation.constructor();
    List<Type> types = new ArrayList<>(constructor.parameterTypes());
    List<Expression> arguments = new ArrayList<>(creation.arguments());
    fieldsOf(constructor.owner())
        .forEach(
            (held, field) -> {
              types.add(field.type());
              arguments.add(readIn(user, held, creation.span()));
            });
    return new New(
        new MethodSymbol(constructor.owner(), constructor.name(), types),
        creation.outer(),
        arguments,
        creation.span());
  }

  /**
   * Reads a variable or an instance from the field of {@code user} that holds it, if there is one.
   */
  private Expression readIn(ClassSymbol user, Symbol held, Span span) {
    FieldInfo field = fieldsOf(user).get(held);
    return field == null ? read(held, span) : Nodes.read(read(user, span), field, span);
  }

  private static Expression read(Symbol held, Span span) {
    return held instanceof LocalSymbol local
        ? new ReadLocal(local, span)
        : new This(((ClassSymbol) held).type(), span);
  }
}

package marcel.compiler.host;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import marcel.lang.Delegable;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.symbol.MethodSymbol;

/**
 * Makes the statements of a text the body of the one method of a class that implements an
 * interface.
 */
public final class Formula {
  private static final String CLASS = "_Formula";

  private Formula() {}

  public static <F> Diagnosed<Optional<F>> compile(
      Host host, Source source, Class<F> type, List<String> names) {
    FunctionType function = FunctionType.of(type);
    checkNames(names, function);
    Host linked = host.including(type).including(function.result());
    List<Cst.Parameter> parameters = new ArrayList<>();
    List<Cst.Statement> body = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Class<?> erased = function.method().getParameterTypes()[i];
      Type seen = parameterType(name, function.parameters().get(i), host);
      linked = linked.including(erased).including(ReflectedTypes.erasure(seen));
      // No text can name this parameter; it sees the local, which has the narrower type.
      String received = seen.equals(erased) ? name : "<" + name + ">";
      parameters.add(
          new Cst.Parameter(
              List.of(),
              SyntaxNodes.type(erased),
              false,
              SyntaxNodes.name(received),
              null,
              SyntaxNodes.START));
      if (!seen.equals(erased)) {
        body.add(local(seen, name, received));
      }
    }

    Diagnosed<Cst.File> parsed = statementsOnly(Parser.parse(source), function);
    Cst.File file = parsed.artifact();
    for (Cst.Item item : file.items()) {
      if (item instanceof Cst.Statement statement) {
        body.add(statement);
      }
    }
    List<Cst.Type> interfaces = new ArrayList<>(List.of(SyntaxNodes.type(type)));
    List<Cst.Member> members = new ArrayList<>();
    members.add(
        SyntaxNodes.function(
            function.result(),
            function.method().getName(),
            parameters,
            new Cst.Block(body, file.span())));
    Delegate delegate = host.delegate();
    if (delegate != null) {
      interfaces.add(SyntaxNodes.type(Delegable.class));
      members.add(delegate.getter());
    }
    Diagnosed<Optional<HostedLoader>> loaded =
        new HostCompiler(linked)
            .compile(parsed, List.of(SyntaxNodes.classOf(CLASS, interfaces, members)));
    return new Diagnosed<>(
        loaded
            .artifact()
            .map(
                loader ->
                    type.cast(instantiate(loader.require(SyntaxNodes.binaryName(file, CLASS))))),
        loaded.diagnostics());
  }

  /** {@return whether the host calls the method directly, to run a formula} */
  static boolean isEntry(MethodSymbol method) {
    return method.owner().binaryName().equals(CLASS) && !method.name().startsWith("<");
  }

  private static void checkNames(List<String> names, FunctionType function) {
    if (names.size() != function.parameters().size()) {
      throw new IllegalArgumentException(
          function.method().getName()
              + " takes "
              + function.parameters().size()
              + " parameters, but the names are "
              + names);
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw new IllegalArgumentException("a parameter's name is repeated in " + names);
    }
    names.forEach(MentionedNames::requireName);
  }

  private static Type parameterType(String name, Class<?> given, Host host) {
    Type declared = Objects.requireNonNullElse(host.typeOf(name), given);
    if (!ValueTypes.boxed(given)
        .isAssignableFrom(ValueTypes.boxed(ReflectedTypes.erasure(declared)))) {
      throw new IllegalArgumentException(
          "the parameter '"
              + name
              + "' is "
              + given.getTypeName()
              + ", but the variable of that name is "
              + declared.getTypeName());
    }
    return given.isPrimitive() ? given : declared;
  }

  private static Cst.Local local(Type type, String name, String value) {
    return new Cst.Local(
        false,
        new Cst.Variable(ReflectedTypes.syntax(type), SyntaxNodes.name(name), SyntaxNodes.START),
        new Cst.As(
            new Cst.Identifier(value, SyntaxNodes.START),
            ReflectedTypes.syntax(type),
            SyntaxNodes.START),
        SyntaxNodes.START);
  }

  private static Diagnosed<Cst.File> statementsOnly(
      Diagnosed<Cst.File> parsed, FunctionType function) {
    Cst.File file = parsed.artifact();
    List<Diagnostic> diagnostics = new ArrayList<>(parsed.diagnostics());
    if (file.packageName() != null) {
      diagnostics.add(
          Diagnostic.error(
              Problem.INVALID_DECLARATION,
              file.source(),
              file.packageName().span(),
              "a formula cannot name a package"));
    }
    for (Cst.Item item : file.items()) {
      if (!(item instanceof Cst.Statement)) {
        diagnostics.add(
            Diagnostic.error(
                Problem.INVALID_DECLARATION,
                file.source(),
                item.span(),
                "a formula cannot declare a function, field or class"));
      }
    }
    if (file.items().isEmpty() && diagnostics.isEmpty() && function.result() != void.class) {
      diagnostics.add(
          Diagnostic.error(
              Problem.NO_VALUE, file.source(), SyntaxNodes.START, "the formula is empty"));
    }
    if (diagnostics.size() == parsed.diagnostics().size()) {
      return parsed;
    }
    // What remains is no formula either, and its errors would only mislead.
    return new Diagnosed<>(
        SyntaxNodes.file(file, file.imports(), List.of(new Cst.Invalid(file.span()))), diagnostics);
  }

  private static Object instantiate(Class<?> formula) {
    try {
      return formula.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a formula's class cannot be instantiated", e);
    }
  }
}

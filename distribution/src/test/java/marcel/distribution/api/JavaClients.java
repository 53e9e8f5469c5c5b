package marcel.distribution.api;

import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.classfile.ClassSignature;
import java.lang.classfile.MethodSignature;
import java.lang.classfile.Signature;
import java.lang.classfile.Signature.TypeParam;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Writes the Java that a user of the release may have: for each declaration, code that calls,
 * reads, assigns or overrides it with exactly the released types. javac then judges a new
 * signature.
 */
final class JavaClients {
  /** The line of the constructor, which need not fit the superclass's. */
  private static final int UNJUDGED_LINE = 2;

  private final Listing released;

  JavaClients(Listing released) {
    this.released = released;
  }

  /** The first error in the client of each of these declarations. */
  List<String> errors(List<String> names, Collection<Path> classPath) {
    if (names.isEmpty()) {
      return List.of();
    }
    Map<JavaFileObject, String> sources = new LinkedHashMap<>();
    for (String name : names) {
      String client = "Client" + sources.size();
      URI place = URI.create("memory:///" + client + ".java");
      sources.put(SimpleJavaFileObject.forSource(place, client(client, name)), name);
    }
    String entries = classPath.stream().map(Path::toString).collect(joining(File.pathSeparator));
    List<String> options = List.of("-proc:none", "-Xmaxerrs", "1000000", "-cp", entries);
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try {
      var _ =
          ((JavacTask)
                  ToolProvider.getSystemJavaCompiler()
                      .getTask(null, null, found, options, null, sources.keySet()))
              .analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<String, String> errors = new LinkedHashMap<>();
    for (Diagnostic<? extends JavaFileObject> error : found.getDiagnostics()) {
      if (error.getKind() == Diagnostic.Kind.ERROR && error.getLineNumber() != UNJUDGED_LINE) {
        String name = sources.get(error.getSource());
        errors.putIfAbsent(name, name + " breaks Java source: " + error.getMessage(Locale.ROOT));
      }
    }
    return List.copyOf(errors.values());
  }

  private String client(String client, String name) {
    String type = Listing.typeOf(name);
    List<TypeParam> parameters =
        released.values(type, "signature").stream()
            .flatMap(text -> ClassSignature.parseFrom(text).typeParameters().stream())
            .toList();
    String raw = type.replace('$', '.');
    String self = raw + JavaText.named(parameters);
    boolean isInterface = released.has(type, "kind interface");
    boolean inherits = released.has(type, "extensible") && !released.has(type, "kind annotation");
    String body =
        !Listing.isMember(name)
            ? asSupertypes(type)
            : name.contains("(") ? usingMethod(name, raw, self) : usingField(name, raw);
    // A protected member is reached through the subclass.
    String receiver =
        released.has(name, "public") || !inherits ? self : client + JavaText.named(parameters);
    return """
    abstract class %s%s %s {
    %1$s() {}
    %s self$;
    static <X> java.util.List<X> exactly$(X value) { return null; }
    %s
    }
    """
        .formatted(
            client,
            JavaText.declared(parameters),
            inherits ? (isInterface ? "implements " : "extends ") + self : "",
            receiver,
            body);
  }

  private String asSupertypes(String type) {
    return released.values(type, "is").stream()
        .map(parent -> "{ " + expecting(Signature.parseFrom(parent), "self$") + " }")
        .collect(joining("\n"));
  }

  private String usingField(String name, String raw) {
    String[] parts = name.substring(name.indexOf('#') + 1).split(":", 2);
    Signature type = Signature.parseFrom(signatureOr(name, parts[1]));
    String field = (released.has(name, "static") ? raw : "self$") + "." + parts[0];
    String store = released.has(name, "assignable") ? field + " = value;" : "";
    return "void use$(%s value) { %s %s }"
        .formatted(JavaText.of(type), expecting(type, field), store);
  }

  private String usingMethod(String name, String raw, String self) {
    String method = name.substring(name.indexOf('#') + 1, name.indexOf('('));
    MethodSignature signature =
        MethodSignature.parseFrom(signatureOr(name, name.substring(name.indexOf('('))));
    List<Signature> types = signature.arguments();
    String arguments =
        IntStream.range(0, types.size()).mapToObj(i -> "p" + i).collect(joining(", ", "(", ")"));
    String parameters =
        IntStream.range(0, types.size())
            .mapToObj(i -> JavaText.of(types.get(i)) + " p" + i)
            .collect(joining(", ", "(", ")"));
    String variables = JavaText.declared(signature.typeParameters());
    String witnesses = JavaText.named(signature.typeParameters());

    String use;
    if (method.equals("<init>")) {
      String type = Listing.typeOf(name);
      boolean isDirect = released.has(name, "public") && released.has(type, "concrete");
      use =
          isDirect
              ? "new " + witnesses + self + arguments + ";"
              : "abstract class Sub$ extends %s { Sub$() throws Throwable { %ssuper%s; } }"
                  .formatted(self, witnesses, arguments);
    } else {
      String receiver = released.has(name, "static") ? raw : "self$";
      use = expecting(signature.result(), receiver + "." + witnesses + method + arguments);
    }
    String override =
        released.has(name, "overridable") && !released.has(Listing.typeOf(name), "kind annotation")
            ? "@Override public %s %s %s%s { throw null; }"
                .formatted(variables, JavaText.of(signature.result()), method, parameters)
            : "";
    return "%s void use$%s throws Throwable { %s }\n%s"
        .formatted(variables, parameters, use, override);
  }

  /** A plain assignment would take a raw {@code List} for a {@code List<String>}. This does not. */
  private static String expecting(Signature type, String expression) {
    return type instanceof Signature.BaseTypeSig base
        ? (base.baseType() == 'V' ? "" : "var found = ") + expression + ";"
        : "var found = exactly$(%s); java.util.List<? extends %s> expected = found;"
            .formatted(expression, JavaText.of(type));
  }

  private String signatureOr(String name, String descriptor) {
    return released.values(name, "signature").stream().findFirst().orElse(descriptor);
  }
}

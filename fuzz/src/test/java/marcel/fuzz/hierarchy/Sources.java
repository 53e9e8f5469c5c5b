package marcel.fuzz.hierarchy;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import marcel.fuzz.hierarchy.Calls.Call;
import marcel.fuzz.hierarchy.Calls.Lambda;
import marcel.fuzz.hierarchy.Declaration.Kind;
import marcel.fuzz.hierarchy.Declaration.Language;
import marcel.fuzz.hierarchy.Method.Trait;
import marcel.fuzz.hierarchy.Method.Visibility;
import org.jspecify.annotations.Nullable;

/** Writes a hierarchy, its calls and its lambdas in one of the two languages. */
final class Sources {
  /** Each package's class of calls and lambdas. */
  static final String USES = "Uses";

  private final Hierarchy hierarchy;
  private final boolean isJava;

  Sources(Hierarchy hierarchy, Language language) {
    this.hierarchy = hierarchy;
    this.isJava = language == Language.JAVA;
  }

  String of(Declaration type) {
    List<String> lines = new ArrayList<>();
    for (Method method : type.methods()) {
      if (isJava || !method.isBridge()) {
        lines.add(header(type, method) + body(type, method));
      }
    }
    return file(type.packageName(), header(type), lines);
  }

  /** {@return the text of each class of calls and lambdas, by its name} */
  SequencedMap<String, String> uses(List<Call> calls, List<Lambda> lambdas) {
    Map<String, List<String>> byPackage = new TreeMap<>();
    for (Call call : calls) {
      byPackage.computeIfAbsent(call.packageName(), _ -> new ArrayList<>()).add(call(call));
    }
    for (Lambda lambda : lambdas) {
      byPackage.computeIfAbsent(lambda.packageName(), _ -> new ArrayList<>()).add(lambda(lambda));
    }
    SequencedMap<String, String> files = new LinkedHashMap<>();
    byPackage.forEach(
        (name, lines) -> files.put(name + "." + USES, file(name, "public class " + USES, lines)));
    return files;
  }

  private String file(String packageName, String header, List<String> members) {
    String end = isJava ? ";\n" : "\n";
    return ("package " + packageName + end)
        + ("import " + Trace.class.getName() + end)
        + (header + " {\n")
        + members.stream().map(member -> "  " + member + "\n").collect(joining())
        + "}\n";
  }

  private String header(Declaration type) {
    List<String> extended = new ArrayList<>();
    List<String> implemented = new ArrayList<>();
    for (Declaration.Supertype supertype : type.supertypes()) {
      Declaration parent = hierarchy.get(supertype.name());
      (parent.isInterface() == type.isInterface() ? extended : implemented)
          .add(named(parent, supertype.argument()));
    }
    return visibility(type.isPublic() ? Visibility.PUBLIC : Visibility.INTERNAL)
        + (type.kind() == Kind.ABSTRACT_CLASS ? "abstract " : "")
        + (type.isInterface() ? "interface " : "class ")
        + type.name()
        + typeParameter(type.bound())
        + (extended.isEmpty() ? "" : " extends " + String.join(", ", extended))
        + (implemented.isEmpty() ? "" : " implements " + String.join(", ", implemented));
  }

  private static String typeParameter(@Nullable ValueType bound) {
    return bound == null ? "" : bound == ValueType.OBJECT ? "<T>" : "<T extends " + bound + ">";
  }

  private static String named(Declaration type, @Nullable ValueType argument) {
    return type.qualifiedName() + (argument == null ? "" : "<" + argument + ">");
  }

  private String visibility(Visibility visibility) {
    boolean isDefault = visibility == (isJava ? Visibility.INTERNAL : Visibility.PUBLIC);
    return isDefault ? "" : visibility.name().toLowerCase(Locale.ROOT) + " ";
  }

  private String header(Declaration type, Method method) {
    StringBuilder text = new StringBuilder();
    if (method.is(Trait.SAYS_OVERRIDE) && !(isJava && type.bridgesTo(method))) {
      text.append(isJava ? "@Override " : "override ");
    }
    text.append(visibility(method.visibility()));
    if (method.is(Trait.STATIC)) {
      text.append("static ");
    } else if (method.is(Trait.FINAL)) {
      text.append("final ");
    } else if (method.is(Trait.ABSTRACT) && !type.isInterface()) {
      text.append("abstract ");
    } else if (!method.is(Trait.ABSTRACT) && type.isInterface() && isJava) {
      text.append("default ");
    }
    text.append(isJava ? "" : "fun ");
    text.append(method.parameters().contains(ValueType.U) ? "<U> " : "");
    boolean infers = !isJava && method.is(Trait.INFERS_RESULT);
    text.append(infers ? "" : method.result() + " ");
    return text + method.name() + "(" + declared(method.parameters()) + ")";
  }

  private String body(Declaration type, Method method) {
    if (method.is(Trait.ABSTRACT)) {
      return isJava ? ";" : "";
    }
    String give = method.result() == ValueType.VOID ? "" : "return ";
    if (method.isBridge()) {
      List<ValueType> targets = method.forwardsTo();
      String arguments =
          IntStream.range(0, targets.size())
              .mapToObj(i -> cast("a" + i, targets.get(i)))
              .collect(joining(", "));
      return " { " + give + "this." + method.name() + "(" + arguments + "); }";
    }
    StringBuilder text = new StringBuilder(" { ");
    text.append(ran(type.name() + "." + method.name() + method.parameters()));
    for (Declaration parent : new Calls(hierarchy).supersOf(type, method)) {
      text.append(parent.isInterface() ? parent.qualifiedName() + "." : "");
      text.append("super." + method.name() + "(" + passed(method.parameters()) + "); ");
    }
    return text + (give.isEmpty() ? "" : give + value(method.result()) + "; ") + "}";
  }

  private String call(Call call) {
    Declaration receiver = call.receiver();
    List<ValueType> parameters = receiver.erase(call.signature().parameters());
    String text = "x." + call.signature().name() + "(" + passed(parameters) + ")";
    ValueType result = call.signature().selected().result();
    if (result != ValueType.VOID) {
      text = "Trace." + (call.hasPlainResult() ? "typed(" : "gave(") + text + ")";
    }
    return staticMethod("void", call.signature().name())
        + (named(receiver, receiver.bound()) + " x")
        + (parameters.isEmpty() ? "" : ", " + declared(parameters))
        + (") { " + text + "; }");
  }

  /** Marcel's lambda states its parameters' types in every other case. */
  private String lambda(Lambda lambda) {
    Declaration type = lambda.type();
    List<ValueType> parameters = type.erase(lambda.signature().parameters());
    String head = type.name().charAt(0) % 2 == 0 ? declared(parameters) : passed(parameters);
    ValueType result = lambda.signature().selected().result();
    String body = ran("lambda");
    if (result != ValueType.VOID) {
      body += "return " + value(result == ValueType.INT ? result : ValueType.STRING) + "; ";
    }
    return staticMethod(named(type, type.bound()), "lambda" + type.name())
        + ") { return "
        + (isJava ? "(" + head + ") -> { " + body + "}" : "{ " + head + " -> " + body + "}")
        + "; }";
  }

  private String staticMethod(String result, String name) {
    return (isJava ? "public static " : "static fun ") + result + " " + name + "(";
  }

  private static String ran(String body) {
    return "Trace.ran(\"" + body + "\"); ";
  }

  private String value(ValueType type) {
    if (type == ValueType.INT) {
      return "1";
    }
    return type == ValueType.STRING ? "\"v\"" : cast("\"v\"", type);
  }

  private String cast(String value, ValueType type) {
    return isJava ? "(" + type + ") " + value : value + " as " + type;
  }

  private static String declared(List<ValueType> parameters) {
    return IntStream.range(0, parameters.size())
        .mapToObj(i -> parameters.get(i) + " a" + i)
        .collect(joining(", "));
  }

  private static String passed(List<ValueType> parameters) {
    return IntStream.range(0, parameters.size()).mapToObj(i -> "a" + i).collect(joining(", "));
  }
}

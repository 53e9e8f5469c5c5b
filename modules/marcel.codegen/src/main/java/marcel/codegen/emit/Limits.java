package marcel.codegen.emit;

import java.lang.classfile.constantpool.ConstantPoolBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;

/** The limits of the class file format, and what a user is told who passes one. */
final class Limits {
  /** The largest count or length that a class file can hold. */
  static final int MAX_COUNT = 65_535;

  static final int MAX_DIMENSIONS = 255;

  private static final int MAX_PARAMETER_SLOTS = 255;

  enum Limit {
    CODE(
        "is too large: the JVM allows 64 KB of code in one method",
        "move part of it into functions of its own"),
    ENTRIES(
        "is too large: the JVM allows 65,535 constants and members in one class",
        "split it into several classes, or read its data from a file"),
    TEXT(
        "has a name, default value or annotation that is too long: the JVM allows 65,535 bytes",
        "shorten it, or return the text from a function"),
    DIMENSIONS("uses an array of more than 255 dimensions", "use fewer dimensions"),
    PARAMETERS(
        "has too many parameters: the JVM allows 255, and a long or double counts twice",
        "group some of them in an object or an array"),
    CAPTURES(
        "uses too many variables from outside: the JVM allows 254, and a long or double counts"
            + " twice",
        "group some of them in an object or an array");

    private final String complaint;
    private final String remedy;

    Limit(String complaint, String remedy) {
      this.complaint = complaint;
      this.remedy = remedy;
    }
  }

  /** Abandons the class that is being written. */
  static final class Exceeded extends RuntimeException {
    private final Limit limit;

    Exceeded(Limit limit) {
      super(limit.complaint, null, false, false);
      this.limit = limit;
    }
  }

  private final List<Diagnostic> diagnostics = new ArrayList<>();

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Returns an {@link Exceeded} if a limit is behind the failure, which the Class-File API says
   * only in words. Anything else is a fault of the compiler, and is returned as it is.
   */
  static RuntimeException explain(RuntimeException failure, ConstantPoolBuilder pool) {
    if (failure instanceof Exceeded) {
      return failure;
    }
    String message = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
    if (message.startsWith("code length")) {
      return new Exceeded(Limit.CODE);
    }
    if (message.contains("string too long")) {
      return new Exceeded(Limit.TEXT);
    }
    return pool.size() > MAX_COUNT ? new Exceeded(Limit.ENTRIES) : failure;
  }

  void checkSignatures(ClassDefinition definition) {
    for (MethodDefinition method : definition.methods()) {
      if (parameterSlots(method) > MAX_PARAMETER_SLOTS) {
        boolean isGenerated = isLambda(method) || isLambdaClass(definition);
        add(
            definition,
            method.span(),
            describe(definition, method),
            isGenerated ? Limit.CAPTURES : Limit.PARAMETERS);
      }
    }
  }

  void report(ClassDefinition definition, MethodDefinition method, Exceeded exceeded) {
    add(definition, method.span(), describe(definition, method), exceeded.limit);
  }

  void report(ClassDefinition definition, Exceeded exceeded) {
    add(definition, definition.span(), describe(definition), exceeded.limit);
  }

  private void add(ClassDefinition definition, Span span, String subject, Limit limit) {
    Diagnostic diagnostic =
        Diagnostic.error(
                Problem.TOO_LARGE, definition.source(), span, subject + " " + limit.complaint)
            .with(new Diagnostic.Help(limit.remedy));
    if (!diagnostics.contains(diagnostic)) {
      diagnostics.add(diagnostic);
    }
  }

  private static int parameterSlots(MethodDefinition method) {
    int slots = method.info().isStatic() ? 0 : 1;
    if (method.body() == null) {
      for (MethodInfo.Parameter parameter : method.info().parameters()) {
        slots += Descriptors.kind(parameter.type()).slotSize();
      }
      return slots;
    }
    for (LocalSymbol parameter : method.parameters()) {
      slots += Descriptors.kind(parameter.type()).slotSize();
    }
    return slots;
  }

  private static boolean isLambda(MethodDefinition method) {
    return method.info().flags().has(Flag.SYNTHETIC) && method.info().name().startsWith("lambda$");
  }

  private static boolean isLambdaClass(ClassDefinition definition) {
    return definition.symbol().binaryName().contains("$Lambda$");
  }

  private static String describe(ClassDefinition definition) {
    if (isLambdaClass(definition)) {
      return "this lambda";
    }
    return definition.isScript() ? "this script" : "class '" + definition.symbol().type() + "'";
  }

  private static String describe(ClassDefinition definition, MethodDefinition method) {
    if (isLambda(method) || isLambdaClass(definition)) {
      return "this lambda";
    }
    String name = method.info().name();
    if (definition.isScript() && name.equals("run")) {
      return "the script's top-level code";
    }
    return switch (name) {
      case MethodSymbol.CONSTRUCTOR -> "this constructor, with the field initialisers,";
      case MethodSymbol.STATIC_INITIALIZER -> "the code that initialises the static fields";
      default -> "function '" + name + "'";
    };
  }
}

package marcel.semantic.declare;

import static marcel.parser.Cst.ModifierKeyword.ABSTRACT;
import static marcel.parser.Cst.ModifierKeyword.ASYNC;
import static marcel.parser.Cst.ModifierKeyword.FINAL;
import static marcel.parser.Cst.ModifierKeyword.INTERNAL;
import static marcel.parser.Cst.ModifierKeyword.OVERRIDE;
import static marcel.parser.Cst.ModifierKeyword.PRIVATE;
import static marcel.parser.Cst.ModifierKeyword.PROTECTED;
import static marcel.parser.Cst.ModifierKeyword.PUBLIC;
import static marcel.parser.Cst.ModifierKeyword.SEALED;
import static marcel.parser.Cst.ModifierKeyword.STATIC;
import static marcel.parser.Cst.ModifierKeyword.SYNCHRONIZED;
import static marcel.parser.Cst.ModifierKeyword.TRANSIENT;
import static marcel.parser.Cst.ModifierKeyword.VOLATILE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.parser.Cst.ModifierKeyword;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import org.jspecify.annotations.Nullable;

/** Which modifiers each declaration takes, and the flags that it has without saying so. */
final class Modifiers {
  // What each kind of declaration may take, besides a visibility and the meaningless `inline`.
  private static final Set<ModifierKeyword> OF_CLASS = Set.of(STATIC, FINAL, ABSTRACT, SEALED);
  private static final Set<ModifierKeyword> OF_FIELD = Set.of(STATIC, FINAL, VOLATILE, TRANSIENT);
  private static final Set<ModifierKeyword> OF_FUNCTION =
      Set.of(STATIC, FINAL, ABSTRACT, OVERRIDE, ASYNC, SYNCHRONIZED);

  private final Report report;

  Modifiers(Report report) {
    this.report = report;
  }

  Flags ofClass(Cst.ClassDeclaration syntax, @Nullable ClassInfo outer) {
    Cst.Modifiers written = syntax.modifiers();
    Flags flags =
        switch (syntax.kind()) {
          case CLASS -> read(written, "a class", OF_CLASS);
          case INTERFACE -> read(written, "an interface", OF_CLASS, FINAL).with(Flag.ABSTRACT);
          case ENUM -> read(written, "an enum", OF_CLASS, ABSTRACT, SEALED).with(Flag.FINAL);
          case ANNOTATION ->
              read(written, "an annotation", OF_CLASS, FINAL, SEALED).with(Flag.ABSTRACT);
          case EXTENSION ->
              read(written, "an extension class", OF_CLASS, ABSTRACT, SEALED).with(Flag.FINAL);
        };
    if (flags.has(Flag.SEALED) && !flags.has(Flag.ABSTRACT)) {
      report.error(
          Problem.INVALID_MODIFIER,
          syntax.name().span(),
          "the sealed class '" + syntax.name().text() + "' must be abstract",
          new Diagnostic.Help("write 'sealed abstract class', and give its own case a subclass"));
    }
    if (outer == null) {
      // The JVM has nothing narrower than `internal` for a top-level class.
      return flags.without(Flag.PRIVATE).without(Flag.PROTECTED).without(Flag.STATIC);
    }
    boolean isStatic = syntax.kind() != Cst.ClassKind.CLASS || outer.isInterface();
    return isStatic ? flags.with(Flag.STATIC) : flags;
  }

  Flags ofField(Cst.Field syntax, ClassInfo owner) {
    if (!owner.isInterface()) {
      return read(syntax.modifiers(), "a field", OF_FIELD);
    }
    return read(
            syntax.modifiers(),
            "a field of an interface",
            OF_FIELD,
            VOLATILE,
            TRANSIENT,
            PRIVATE,
            PROTECTED,
            INTERNAL)
        .with(Flag.STATIC)
        .with(Flag.FINAL);
  }

  Flags ofElement(Cst.Field syntax) {
    return read(
            syntax.modifiers(), "an annotation's element", Set.of(), PRIVATE, PROTECTED, INTERNAL)
        .with(Flag.ABSTRACT);
  }

  Flags ofConstructor(Cst.Constructor syntax, ClassInfo owner) {
    if (owner.kind() != ClassInfo.Kind.ENUM) {
      return read(syntax.modifiers(), "a constructor", Set.of());
    }
    read(syntax.modifiers(), "an enum's constructor", Set.of(), PUBLIC, PROTECTED, INTERNAL);
    return Flags.of(Flag.PRIVATE);
  }

  Flags ofFunction(Cst.Function syntax, ClassInfo owner) {
    Flags flags =
        owner.isInterface()
            ? read(
                syntax.modifiers(),
                "a function of an interface",
                OF_FUNCTION,
                SYNCHRONIZED,
                FINAL,
                PROTECTED,
                INTERNAL)
            : read(syntax.modifiers(), "a function", OF_FUNCTION);
    String name = "'" + syntax.name().text() + "'";
    if (syntax.body() != null) {
      if (flags.has(Flag.ABSTRACT)) {
        complain(syntax, "the abstract function " + name + " cannot have a body");
      }
      return flags.without(Flag.ABSTRACT);
    }
    boolean overridable = !flags.has(Flag.STATIC) && !flags.has(Flag.PRIVATE);
    if (!flags.has(Flag.ABSTRACT) && !(owner.isInterface() && overridable)) {
      report.error(
          Problem.INVALID_DECLARATION,
          syntax.name().span(),
          "the function " + name + " needs a body",
          new Diagnostic.Help("only an abstract function, or one of an interface, has none"));
      return flags;
    }
    if (!overridable) {
      complain(syntax, "the abstract function " + name + " cannot be static or private");
    } else if (!owner.flags().has(Flag.ABSTRACT)) {
      complain(
          syntax,
          "the function " + name + " is abstract, but " + owner.symbol().type() + " is not");
      return flags.without(Flag.ABSTRACT);
    }
    return flags.with(Flag.ABSTRACT);
  }

  private void complain(Cst.Function syntax, String message) {
    report.error(Problem.INVALID_MODIFIER, syntax.name().span(), message);
  }

  private Flags read(
      Cst.Modifiers written, String what, Set<ModifierKeyword> ofKind, ModifierKeyword... refused) {
    List<ModifierKeyword> accepted = new ArrayList<>();
    Flags flags = Flags.of(Flag.PUBLIC);
    for (Cst.Modifier modifier : written.keywords()) {
      ModifierKeyword keyword = modifier.keyword();
      ModifierKeyword rival = rival(keyword, accepted);
      boolean suitsKind =
          ofKind.contains(keyword) || isVisibility(keyword) || keyword == ModifierKeyword.INLINE;
      if (!suitsKind || List.of(refused).contains(keyword)) {
        report.error(
            Problem.INVALID_MODIFIER, modifier.span(), what + " cannot be " + word(keyword));
      } else if (rival != null) {
        report.error(
            Problem.INVALID_MODIFIER,
            modifier.span(),
            rival == keyword
                ? word(keyword) + " is repeated"
                : what + " cannot be both " + word(rival) + " and " + word(keyword));
      } else {
        accepted.add(keyword);
        flags = apply(flags, keyword);
      }
    }
    return flags;
  }

  private static Flags apply(Flags flags, ModifierKeyword keyword) {
    return switch (keyword) {
      case PROTECTED -> flags.without(Flag.PUBLIC).with(Flag.PROTECTED);
      case PRIVATE -> flags.without(Flag.PUBLIC).with(Flag.PRIVATE);
      case INTERNAL -> flags.without(Flag.PUBLIC);
      case STATIC -> flags.with(Flag.STATIC);
      case FINAL -> flags.with(Flag.FINAL);
      case ABSTRACT -> flags.with(Flag.ABSTRACT);
      case SEALED -> flags.with(Flag.SEALED);
      case SYNCHRONIZED -> flags.with(Flag.SYNCHRONIZED);
      case VOLATILE -> flags.with(Flag.VOLATILE);
      case TRANSIENT -> flags.with(Flag.TRANSIENT);
      case PUBLIC, OVERRIDE, ASYNC, INLINE -> flags;
    };
  }

  private static @Nullable ModifierKeyword rival(
      ModifierKeyword keyword, List<ModifierKeyword> accepted) {
    for (ModifierKeyword other : accepted) {
      if (other == keyword
          || (isVisibility(other) && isVisibility(keyword))
          || excludes(other, keyword)
          || excludes(keyword, other)) {
        return other;
      }
    }
    return null;
  }

  private static boolean excludes(ModifierKeyword one, ModifierKeyword other) {
    // An async function returns before its body runs, so the lock would guard nothing.
    return (one == FINAL && (other == ABSTRACT || other == SEALED || other == VOLATILE))
        || (one == SYNCHRONIZED && (other == ABSTRACT || other == ASYNC));
  }

  private static boolean isVisibility(ModifierKeyword keyword) {
    return keyword == PUBLIC || keyword == PROTECTED || keyword == INTERNAL || keyword == PRIVATE;
  }

  private static String word(ModifierKeyword keyword) {
    return "'" + keyword.name().toLowerCase(Locale.ROOT) + "'";
  }
}

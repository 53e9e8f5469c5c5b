package marcel.semantic.declare;

import static marcel.parser.Cst.ModifierKeyword.ABSTRACT;
import static marcel.parser.Cst.ModifierKeyword.ASYNC;
import static marcel.parser.Cst.ModifierKeyword.FINAL;
import static marcel.parser.Cst.ModifierKeyword.INTERNAL;
import static marcel.parser.Cst.ModifierKeyword.OVERRIDE;
import static marcel.parser.Cst.ModifierKeyword.PRIVATE;
import static marcel.parser.Cst.ModifierKeyword.PROTECTED;
import static marcel.parser.Cst.ModifierKeyword.PUBLIC;
import static marcel.parser.Cst.ModifierKeyword.STATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
  private final Report report;

  Modifiers(Report report) {
    this.report = report;
  }

  Flags ofClass(Cst.ClassDeclaration syntax, @Nullable ClassInfo outer) {
    Cst.Modifiers written = syntax.modifiers();
    if (syntax.kind() == Cst.ClassKind.ENUM && !syntax.members().isEmpty()) { // NEW-FORM
      report.error(Problem.SYNTAX, syntax.members().getFirst().span(), "this is not supported yet");
    }
    Flags flags =
        switch (syntax.kind()) {
          case CLASS -> read(written, "a class", OVERRIDE, ASYNC);
          case INTERFACE ->
              read(written, "an interface", OVERRIDE, ASYNC, FINAL).with(Flag.ABSTRACT);
          case ENUM -> read(written, "an enum", OVERRIDE, ASYNC, ABSTRACT).with(Flag.FINAL);
          case ANNOTATION -> {
            // NEW-FORM
            report.error(Problem.SYNTAX, syntax.name().span(), "this is not supported yet");
            yield read(written, "an annotation", OVERRIDE, ASYNC, FINAL);
          }
          case EXTENSION ->
              read(written, "an extension class", OVERRIDE, ASYNC, ABSTRACT).with(Flag.FINAL);
        };
    if (outer == null) {
      // The JVM has nothing narrower than `internal` for a top-level class.
      return flags.without(Flag.PRIVATE).without(Flag.PROTECTED).without(Flag.STATIC);
    }
    boolean isStatic = syntax.kind() != Cst.ClassKind.CLASS || outer.isInterface();
    return isStatic ? flags.with(Flag.STATIC) : flags;
  }

  Flags ofField(Cst.Field syntax, ClassInfo owner) {
    if (!owner.isInterface()) {
      return read(syntax.modifiers(), "a field", ABSTRACT, OVERRIDE, ASYNC);
    }
    return read(
            syntax.modifiers(),
            "a field of an interface",
            ABSTRACT,
            OVERRIDE,
            ASYNC,
            PRIVATE,
            PROTECTED,
            INTERNAL)
        .with(Flag.STATIC)
        .with(Flag.FINAL);
  }

  Flags ofConstructor(Cst.Constructor syntax) {
    return read(syntax.modifiers(), "a constructor", STATIC, FINAL, ABSTRACT, OVERRIDE, ASYNC);
  }

  Flags ofFunction(Cst.Function syntax, ClassInfo owner) {
    Flags flags =
        owner.isInterface()
            ? read(syntax.modifiers(), "a function of an interface", FINAL, PROTECTED, INTERNAL)
            : read(syntax.modifiers(), "a function");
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

  private Flags read(Cst.Modifiers written, String what, ModifierKeyword... refused) {
    List<ModifierKeyword> accepted = new ArrayList<>();
    Flags flags = Flags.of(Flag.PUBLIC);
    for (Cst.Modifier modifier : written.keywords()) {
      ModifierKeyword keyword = modifier.keyword();
      ModifierKeyword rival = rival(keyword, accepted);
      if (List.of(refused).contains(keyword)) {
        report.error(
            Problem.INVALID_MODIFIER, modifier.span(), what + " cannot be " + word(keyword));
      } else if (keyword.compareTo(ModifierKeyword.SEALED) >= 0) { // NEW-FORM
        report.error(Problem.SYNTAX, modifier.span(), "this is not supported yet");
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
      case PUBLIC, OVERRIDE, ASYNC, INLINE -> flags;
      case SEALED, SYNCHRONIZED, VOLATILE, TRANSIENT -> flags; // NEW-FORM
    };
  }

  private static @Nullable ModifierKeyword rival(
      ModifierKeyword keyword, List<ModifierKeyword> accepted) {
    for (ModifierKeyword other : accepted) {
      if (other == keyword
          || (isVisibility(other) && isVisibility(keyword))
          || (other == FINAL && keyword == ABSTRACT)
          || (other == ABSTRACT && keyword == FINAL)) {
        return other;
      }
    }
    return null;
  }

  private static boolean isVisibility(ModifierKeyword keyword) {
    return keyword == PUBLIC || keyword == PROTECTED || keyword == INTERNAL || keyword == PRIVATE;
  }

  private static String word(ModifierKeyword keyword) {
    return "'" + keyword.name().toLowerCase(Locale.ROOT) + "'";
  }
}

package marcel.semantic.declare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;

/** Declares the fields of one class. */
final class FieldList {
  private final FileClasses.Entry owner;
  private final WrittenTypes types;
  private final Report report;
  private final Map<String, Span> taken = new HashMap<>();
  private final List<FieldInfo> infos = new ArrayList<>();
  private final Map<FieldSymbol, KnownType> knownTypes = new HashMap<>();
  private final List<DeclaredClass.Field> declared = new ArrayList<>();

  FieldList(FileClasses.Entry owner, WrittenTypes types, Report report) {
    this.owner = owner;
    this.types = types;
    this.report = report;
    if (owner.syntax() != null && owner.is(Cst.ClassKind.ENUM)) {
      Flags flags = Flags.of(Flag.PUBLIC, Flag.STATIC, Flag.FINAL, Flag.ENUM_CONSTANT);
      for (Cst.Name constant : owner.syntax().constants()) {
        add(constant, flags, KnownType.of(owner.symbol().type()));
      }
      infos.add(ImplicitMembers.enumValuesField(owner.symbol()));
    }
    for (Cst.Member member : owner.members()) {
      if (member instanceof Cst.Field field && !owner.hasAsElement(field)) {
        Flags flags = flags(field);
        if (add(field.name(), flags, type(field, flags))) {
          declared.add(new DeclaredClass.Field(field, infos.getLast()));
        }
      }
    }
  }

  List<FieldInfo> infos() {
    return infos;
  }

  List<DeclaredClass.Field> declared() {
    return List.copyOf(declared);
  }

  Map<FieldSymbol, KnownType> knownTypes() {
    return knownTypes;
  }

  private Flags flags(Cst.Field field) {
    Flags flags = new Modifiers(report).ofField(field, owner.header());
    if (owner.is(Cst.ClassKind.EXTENSION) && !flags.has(Flag.STATIC)) {
      report.error(
          Problem.INVALID_DECLARATION,
          field.name().span(),
          "an extension class cannot have the instance field '" + field.name().text() + "'",
          new Diagnostic.Help("a static field belongs to the extension class itself"));
      return flags.with(Flag.STATIC);
    }
    return flags;
  }

  private KnownType type(Cst.Field field, Flags flags) {
    if (field.type() != null) {
      return types.valueType(
          field.type(), new TypeScope(owner.symbol(), List.of(), flags.has(Flag.STATIC)));
    }
    return KnownType.of(field.inferred() ? PseudoType.INFERRED : CoreTypes.OBJECT);
  }

  private boolean add(Cst.Name name, Flags flags, KnownType type) {
    if (name.isMissing()) {
      return false;
    }
    Span earlier = taken.putIfAbsent(name.text(), name.span());
    if (earlier != null) {
      report.duplicate(name.span(), "'" + name.text() + "' is already declared", earlier);
      return false;
    }
    FieldSymbol symbol = new FieldSymbol(owner.symbol(), name.text());
    report.refer(name.span(), symbol);
    infos.add(new FieldInfo(symbol, flags, type.erasure(), null, List.of()));
    if (!Known.addsNothing(type, type.erasure())) {
      knownTypes.put(symbol, type);
    }
    return true;
  }
}

package marcel.transform;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import marcel.parser.Cst;
import marcel.parser.reading.AnonymousReading;
import marcel.semantic.Declarations;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** Finds a member's symbol even after the member was rebuilt, by the node of its name. */
final class MemberSymbols {
  private final Declarations declarations;
  // A function that is built by hand may share its name's node with a field.
  private final IdentityHashMap<Cst.Name, Symbol> methods = new IdentityHashMap<>();
  private final IdentityHashMap<Cst.Name, Symbol> others = new IdentityHashMap<>();
  private boolean isIndexed;

  MemberSymbols(Declarations declarations) {
    this.declarations = declarations;
  }

  static Cst.@Nullable Name nameOf(Cst.Member member) {
    return switch (member) {
      case Cst.ClassDeclaration type -> type.name();
      case Cst.Field field -> field.name();
      case Cst.Function function -> function.name();
      case Cst.Constructor constructor -> constructor.name();
      case Cst.TypeParameter parameter -> parameter.name();
      case Cst.ConstantAnnotations _, Cst.ConstantArguments _, Cst.Invalid _ -> null;
    };
  }

  static boolean isMethod(Cst.Member member) {
    return member instanceof Cst.Function || member instanceof Cst.Constructor;
  }

  SymbolTable table() {
    return declarations.symbols();
  }

  Optional<Symbol> symbolOf(Cst.Member member) {
    Optional<Symbol> symbol = declarations.symbolOf(member);
    if (symbol.isPresent()) {
      return symbol;
    }
    index();
    return Optional.ofNullable((isMethod(member) ? methods : others).get(nameOf(member)));
  }

  @Nullable MethodSymbol methodNamed(Cst.Name name) {
    index();
    return (MethodSymbol) methods.get(name);
  }

  private void index() {
    if (!isIndexed) {
      isIndexed = true;
      for (Cst.File file : declarations.files()) {
        index(file.items());
      }
    }
  }

  private void index(List<? extends Cst.Item> items) {
    for (Cst.Item item : items) {
      if (item instanceof Cst.Member member) {
        Symbol symbol = declarations.symbolOf(member).orElse(null);
        if (symbol != null) {
          (isMethod(member) ? methods : others).putIfAbsent(nameOf(member), symbol);
        }
      }
      index(AnonymousReading.membersInside(item));
    }
  }
}

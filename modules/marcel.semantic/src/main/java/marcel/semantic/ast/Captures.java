package marcel.semantic.ast;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Symbol;

/**
 * What the anonymous classes of a program use of the code around them. Their methods read and
 * assign those locals directly, and name the instances around them by {@link This}. The {@link New}
 * of such a class must stand where all of that is in scope.
 */
public final class Captures {
  private final Map<ClassSymbol, ClassDefinition> anonymous = new HashMap<>();
  private final Map<ClassSymbol, List<Symbol>> found = new HashMap<>();

  private Captures(Program program) {
    for (ClassDefinition definition : program.classes()) {
      ClassInfo info = program.symbols().find(definition.symbol());
      if (info != null && info.isAnonymous()) {
        anonymous.put(definition.symbol(), definition);
      }
    }
    anonymous.keySet().forEach(this::find);
  }

  /** {@return the captures of every anonymous class of the program} */
  public static Captures in(Program program) {
    return new Captures(program);
  }

  /**
   * {@return each local that a class captures, and the {@link ClassSymbol} of each instance} They
   * come in the order of their first use. A named class has none.
   */
  public List<Symbol> of(ClassSymbol type) {
    return found.getOrDefault(type, List.of());
  }

  private List<Symbol> find(ClassSymbol type) {
    ClassDefinition definition = anonymous.get(type);
    if (definition != null && found.putIfAbsent(type, List.of()) == null) {
      Set<Symbol> used = new LinkedHashSet<>();
      Set<Symbol> own = new HashSet<>(Set.of(type));
      for (MethodDefinition method : definition.methods()) {
        own.addAll(method.parameters());
        if (method.body() != null) {
          collect(method.body(), used, own);
        }
      }
      used.removeAll(own);
      found.put(type, List.copyOf(used));
    }
    return of(type);
  }

  private void collect(Expression node, Set<Symbol> used, Set<Symbol> own) {
    switch (node) {
      case ReadLocal read -> used.add(read.local());
      case WriteLocal write -> used.add(write.local());
      case This self -> used.add(self.type().symbol());
      case New creation -> used.addAll(find(creation.constructor().owner()));
      case Declare declare -> own.add(declare.local());
      case Lambda lambda -> own.addAll(lambda.parameters());
      case Try attempt -> attempt.catches().forEach(handler -> own.add(handler.variable()));
      default -> {}
    }
    Trees.forEachChild(node, child -> collect(child, used, own));
  }
}

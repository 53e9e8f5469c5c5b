package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.Lambda;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.ast.Expression.ReadField;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.Expression.Try;
import marcel.semantic.ast.Expression.WriteField;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.ast.Trees;
import marcel.semantic.build.ScriptBinding;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Where the locals of a body are assigned, which says how long a fact about one lasts. */
final class Writes {
  private final Function<ClassSymbol, List<Expression>> anonymousBodies;
  private final Map<LocalSymbol, Local> locals = new HashMap<>();
  private final IdentityHashMap<Expression, Integer> closures = new IdentityHashMap<>();
  private final List<List<Local>> openLoops = new ArrayList<>();
  private int position;
  private int depth;

  private static final class Local {
    int depth;
    int loops;
    int lastWrite;
    boolean isWrittenInClosure;
  }

  /** {@code anonymousBodies} gives the code of an anonymous class, and none for another. */
  Writes(Function<ClassSymbol, List<Expression>> anonymousBodies) {
    this.anonymousBodies = anonymousBodies;
  }

  /** Notes a body, with its lambdas and anonymous classes. */
  void scan(Expression node) {
    if (node instanceof Lambda lambda) {
      closures.put(node, ++position);
      depth++;
      lambda.parameters().forEach(this::declare);
      scan(lambda.body());
      depth--;
    } else if (node instanceof Loop loop) {
      openLoops.add(new ArrayList<>());
      scan(loop.body());
      // A write in a loop also comes after all else in it.
      position++;
      openLoops.removeLast().forEach(local -> local.lastWrite = position);
    } else {
      if (node instanceof Declare declare) {
        declare(declare.local());
      } else if (node instanceof Try attempt) {
        attempt.catches().forEach(handler -> declare(handler.variable()));
      }
      Trees.forEachChild(node, this::scan);
      if (node instanceof WriteLocal write) {
        write(locals.computeIfAbsent(write.local(), _ -> new Local()));
      } else if (node instanceof New creation) {
        closures.put(node, ++position);
        depth++;
        anonymousBodies.apply(creation.constructor().owner()).forEach(this::scan);
        depth--;
      }
    }
  }

  private void declare(LocalSymbol symbol) {
    Local local = new Local();
    local.depth = depth;
    local.loops = openLoops.size();
    locals.put(symbol, local);
  }

  private void write(Local local) {
    local.lastWrite = ++position;
    local.isWrittenInClosure |= depth > local.depth;
    if (openLoops.size() > local.loops) {
      openLoops.get(local.loops).add(local);
    }
  }

  /** {@return whether a lambda assigns it, and so might at any time} */
  boolean isWrittenInClosure(LocalSymbol symbol) {
    Local local = locals.get(symbol);
    return local != null && local.isWrittenInClosure;
  }

  boolean isNeverWritten(LocalSymbol symbol) {
    Local local = locals.get(symbol);
    return local == null || local.lastWrite == 0;
  }

  /** {@return whether it may be assigned once this lambda or anonymous object has been made} */
  boolean isWrittenAfter(LocalSymbol symbol, Expression closure) {
    Local local = locals.get(symbol);
    return local != null && local.lastWrite > closures.getOrDefault(closure, 0);
  }

  /** {@return what a piece of code assigns} The compiler's own temporaries do not count. */
  static Set<Path> in(Expression code) {
    Set<Path> assigned = new HashSet<>();
    collect(code, assigned);
    return assigned;
  }

  /** {@return the symbol that stands for a script variable, which has none of its own} */
  static FieldSymbol global(String name) {
    return new FieldSymbol(CoreTypes.BINDING.symbol(), name);
  }

  private static void collect(Expression node, Set<Path> assigned) {
    Path path = null;
    if (node instanceof WriteLocal write && !write.local().isTemporary()) {
      path = Path.of(write.local());
    } else if (node instanceof WriteField write) {
      path = pathOf(write.receiver(), write.field());
    } else if (node instanceof Call call && call.arguments().size() == 2) {
      String name = ScriptBinding.variableOf(call);
      path = name == null ? null : Path.of(global(name));
    }
    if (path != null) {
      assigned.add(path);
    }
    Trees.forEachChild(node, child -> collect(child, assigned));
  }

  private static @Nullable Path pathOf(@Nullable Expression receiver, FieldSymbol field) {
    Path start = null;
    if (receiver instanceof This self) {
      start = Path.of(self.type().symbol());
    } else if (receiver instanceof ReadLocal read) {
      start = Path.of(read.local());
    } else if (receiver instanceof ReadField read) {
      start = pathOf(read.receiver(), read.field());
    } else if (receiver instanceof Convert step) {
      return pathOf(step.value(), field);
    }
    return receiver == null ? Path.of(field) : start == null ? null : start.then(field);
  }
}

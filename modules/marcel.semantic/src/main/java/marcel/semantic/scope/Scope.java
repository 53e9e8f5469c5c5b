package marcel.semantic.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.build.Exit;
import marcel.semantic.declare.TypeScope;
import marcel.semantic.lookup.Releases;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the meaning of a piece of code depends on. Declaring a variable makes a new one.
 *
 * @param site the member around the code
 * @param frame the innermost function or lambda
 * @param variables the innermost variable, which links to those before it
 * @param loop the innermost loop in that frame
 * @param async whether tasks can be started
 * @param facts what tests have shown, and no assignment has undone
 * @param release the newest release whose library members are looked at
 */
public record Scope(
    Site site,
    Frame frame,
    @Nullable Variable variables,
    @Nullable LoopExits loop,
    Async async,
    List<Fact> facts,
    int release) {

  /** A local in scope; a final one with a constant initialiser is that constant. */
  public record Variable(
      LocalSymbol symbol,
      Mutability mutability,
      @Nullable Constant constant,
      Frame frame,
      @Nullable Variable previous) {}

  public enum Mutability {
    ASSIGNABLE,
    /** Final, with no initialiser. */
    ONCE,
    NEVER
  }

  /** A loop, with its label if it has one, and the loop around it in the same frame. */
  public record LoopExits(
      @Nullable String label, Exit toEnd, Exit toNextPass, @Nullable LoopExits outer) {}

  public enum Async {
    NO,
    /** In an async function, or a lambda in any async context. */
    YES,
    /** Directly in an async block, which cannot be left by {@code return}. */
    BLOCK
  }

  public static Scope of(Site site, Frame frame) {
    return new Scope(site, frame, null, null, Async.NO, List.of(), Releases.FIRST);
  }

  /** {@return the scope of an expression that is in no function} */
  public static Scope ofInitializer(Site site) {
    return of(site, new Frame(Frame.Kind.INITIALIZER, Primitive.VOID));
  }

  /** {@return the class whose code this is, and whose rights it has} */
  public ClassSymbol user() {
    return site.owner().symbol();
  }

  public @Nullable Variable find(String name) {
    Variable variable = variables;
    while (variable != null && !variable.symbol().name().equals(name)) {
      variable = variable.previous();
    }
    return variable;
  }

  public boolean has(LocalSymbol symbol) {
    Variable variable = find(symbol.name());
    return variable != null && variable.symbol().equals(symbol);
  }

  public @Nullable LoopExits loopNamed(String label) {
    LoopExits around = loop;
    while (around != null && !label.equals(around.label())) {
      around = around.outer();
    }
    return around;
  }

  public Scope with(LocalSymbol symbol) {
    return with(symbol, Mutability.ASSIGNABLE, null);
  }

  public Scope with(LocalSymbol symbol, Mutability mutability, @Nullable Constant constant) {
    Variable variable = new Variable(symbol, mutability, constant, frame, variables);
    return new Scope(site, frame, variable, loop, async, facts, release);
  }

  public Scope inLoop(LoopExits exits) {
    return new Scope(site, frame, variables, exits, async, facts, release);
  }

  public Scope inLambda(Frame lambda) {
    return new Scope(
        site, lambda, variables, null, async == Async.NO ? Async.NO : Async.YES, facts, release);
  }

  /**
   * {@return the scope of a member of the anonymous class that is declared here} Its fields hide
   * locals.
   */
  public Scope inAnonymous(Site member, Frame own) {
    Deque<Variable> visible = new ArrayDeque<>();
    for (Variable local = variables; local != null; local = local.previous()) {
      if (member.owner().info().members().field(local.symbol().name()) == null) {
        visible.addFirst(local);
      }
    }
    Variable chain = null;
    for (Variable local : visible) {
      chain =
          new Variable(local.symbol(), local.mutability(), local.constant(), local.frame(), chain);
    }
    Site inside =
        new Site(member.owner(), member.method(), member.self(), member.typeParameters(), site);
    return new Scope(inside, own, chain, null, Async.NO, facts, Releases.FIRST);
  }

  /** {@return the script whose variables this code may use, if it is in one} */
  public ClassSymbol script() {
    return site.outermost().owner().symbol();
  }

  public Scope in(Async context) {
    return new Scope(site, frame, variables, loop, context, facts, release);
  }

  /**
   * {@return this scope where several paths that began in it meet again} What they declared has
   * gone, and only what all of them know is known.
   *
   * @param ends the scope at the end of each path that gets there
   */
  public Scope afterAny(List<Scope> ends) {
    if (ends.isEmpty()) {
      return this;
    }
    List<Fact> shared = ends.getFirst().facts;
    for (int i = 1; i < ends.size() && !shared.isEmpty(); i++) {
      shared = new ArrayList<>(shared);
      shared.retainAll(ends.get(i).facts);
    }
    return knowing(shared);
  }

  /** {@return this scope with these facts in place of its own} */
  public Scope knowing(List<Fact> others) {
    return facts.isEmpty() && others.isEmpty()
        ? this
        : new Scope(site, frame, variables, loop, async, List.copyOf(others), release);
  }

  /** {@return this scope, for one look-up that may find members of that release} */
  public Scope seeing(int newest) {
    return newest == release ? this : new Scope(site, frame, variables, loop, async, facts, newest);
  }

  /** {@return the scope of the types that are written here} */
  public TypeScope types() {
    return new TypeScope(user(), site.typeParameters(), site.self() == Site.Own.NONE);
  }
}

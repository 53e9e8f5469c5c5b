package marcel.semantic.flow.nullness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.New;
import marcel.semantic.build.ScriptBinding;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Finds the {@link SourceForms} of a node. */
final class FormIndex {
  private record Key(Span span, Type type, Class<?> kind) {
    static Key of(Expression node) {
      return new Key(node.span(), node.type(), node.getClass());
    }
  }

  private final Set<LocalSymbol> typed = new HashSet<>();
  private final Set<LocalSymbol> tested = new HashSet<>();
  private final Map<Key, KnownType> stated = new HashMap<>();
  private final Map<Key, KnownType.OfClass> created = new HashMap<>();
  private final Set<SourceForms.Converted> converted = new HashSet<>();
  private final Set<Span> safe = new HashSet<>();
  private final Map<Span, SourceForms.Complete> complete = new HashMap<>();
  private final Map<Span, SourceForms.Global> globals = new HashMap<>();
  private final Map<Span, MethodSymbol> variants = new HashMap<>();
  final List<SourceForms.TypeTest> typeTests = new ArrayList<>();
  final List<SourceForms.Overrider> overriders = new ArrayList<>();

  FormIndex(SourceForms forms) {
    for (SourceForms.Form form : forms.all()) {
      switch (form) {
        case SourceForms.Typed it -> typed.add(it.variable());
        case SourceForms.Tested it -> tested.add(it.variable());
        case SourceForms.Stated it -> stated.put(Key.of(it.value()), it.type());
        case SourceForms.Created it -> created.put(Key.of(it.creation()), it.type());
        case SourceForms.Converted it -> converted.add(it);
        case SourceForms.Safe it -> safe.add(it.result());
        case SourceForms.Complete it -> complete.put(it.whole(), it);
        case SourceForms.TypeTest it -> typeTests.add(it);
        case SourceForms.Global it -> globals.put(it.access(), it);
        case SourceForms.Variant it -> variants.put(it.call(), it.general());
        case SourceForms.Overrider it -> overriders.add(it);
      }
    }
  }

  /** {@return the type that a test was written with, if that has type arguments} */
  @Nullable KnownType testedWithWildcards(Expression.InstanceOf test) {
    for (SourceForms.TypeTest written : typeTests) {
      if (written.type() instanceof KnownType.OfClass named
          && !named.arguments().isEmpty()
          && named.erasure().equals(test.tested())
          && test.span().touches(written.span().start())) {
        return named;
      }
    }
    return null;
  }

  boolean isTyped(LocalSymbol variable) {
    return typed.contains(variable);
  }

  boolean isTested(LocalSymbol variable) {
    return tested.contains(variable);
  }

  @Nullable KnownType stated(Expression value) {
    return stated.isEmpty() ? null : stated.get(Key.of(value));
  }

  KnownType.@Nullable OfClass created(New creation) {
    return created.get(Key.of(creation));
  }

  boolean isConverted(Span value, Type type) {
    return converted.contains(new SourceForms.Converted(value, Numbers.boxed(type)));
  }

  boolean isSafe(Expression result) {
    return safe.contains(result.span());
  }

  SourceForms.@Nullable Complete complete(Span whole) {
    return complete.get(whole);
  }

  /** {@return the script variable that a call reads or writes; null for any other call} */
  SourceForms.@Nullable Global global(Call call) {
    return ScriptBinding.variableOf(call) == null ? null : globals.get(call.span());
  }

  MethodSymbol general(Call call) {
    MethodSymbol general = variants.get(call.span());
    return general != null && general.parameterTypes().equals(call.method().parameterTypes())
        ? general
        : call.method();
  }
}

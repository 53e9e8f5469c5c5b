package marcel.tooling.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.Index;
import marcel.semantic.index.FileLinks;
import marcel.semantic.notes.Link;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Symbol;
import marcel.semantic.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/** Everything that one file declares or uses, from the index's references and links. */
final class FileMentions {
  /** In some class, calls of {@code inherited} reach {@code method}. */
  record Overriding(Origin method, Origin inherited) {}

  private final SymbolTable table;
  private final Origins origins;
  private final Source source;
  private final List<Token> tokens;
  private final NavigableMap<Integer, Token> words = new TreeMap<>();
  private final Set<Mention> all = new LinkedHashSet<>();
  private final Map<Span, List<Mention>> spelled = new LinkedHashMap<>();
  private final List<Overriding> overridings = new ArrayList<>();

  FileMentions(Analysis analysis, Origins origins, Cst.File tree) {
    this.table = analysis.program().symbols();
    this.origins = origins;
    this.source = tree.source();
    this.tokens = Lexer.lex(source).artifact().all();
    for (Token token : tokens) {
      if (token.kind() == TokenKind.NAME || token.kind().category() == TokenKind.Category.KEYWORD) {
        words.put(token.span().start(), token);
      }
    }
    for (Index.Reference reference : analysis.index().references(source)) {
      add(reference.span(), reference.symbol());
    }
    origins.all().forEach(this::addDeclaration);
    addLinks(FileLinks.of(analysis, source));
  }

  private void addDeclaration(Symbol symbol, Origin origin) {
    if (origin instanceof Origin.Written(Location name) && name.source().equals(source)) {
      add(name.span(), symbol);
    }
  }

  private void addLinks(List<Link> links) {
    Map<String, Origin> scriptVariables = new HashMap<>();
    for (Link link : links) {
      if (link instanceof Link.ScriptVariable variable && variable.declares()) {
        Location name = new Location(source, variable.span());
        scriptVariables.putIfAbsent(name.text(), new Origin.Written(name));
      }
    }
    for (Link link : links) {
      switch (link) {
        case Link.Inert inert -> add(inert.span(), inert.symbol());
        case Link.NamedArgument argument -> addArgument(argument);
        case Link.TypeParameter parameter -> addTypeParameter(parameter);
        case Link.Label(Span span, Cst.Name label) ->
            add(span, new Meaning.OfLabel(label.text()), Origins.of(source, label, label.text()));
        case Link.Overriding pair ->
            overridings.add(
                new Overriding(
                    origins.of(pair.method(), source), origins.of(pair.inherited(), source)));
        case Link.ScriptVariable variable -> {
          String name = source.text(variable.span());
          add(
              variable.span(),
              new Meaning.OfVariable(name, variable.type(), Meaning.Role.SCRIPT_VARIABLE),
              scriptVariables.getOrDefault(name, new Origin.Library(name)));
        }
      }
    }
  }

  private void addArgument(Link.NamedArgument argument) {
    String name = source.text(argument.span());
    MethodInfo method = table.find(argument.method());
    if (method == null) {
      return;
    }
    MethodSignature signature =
        Objects.requireNonNullElseGet(
            table.signature(method.symbol()), () -> MethodSignature.of(method));
    for (int i = 0; i < method.parameters().size(); i++) {
      if (method.parameters().get(i).name().equals(name)) {
        add(
            argument.span(),
            new Meaning.OfVariable(name, signature.parameters().get(i), Meaning.Role.PARAMETER),
            origins.ofParameter(argument.method(), name));
      }
    }
  }

  private void addTypeParameter(Link.TypeParameter link) {
    Cst.Name name = link.declaration().name();
    add(
        link.span(),
        new Meaning.OfTypeParameter(name.text(), source.text(link.declaration().span())),
        Origins.of(source, name, name.text()));
  }

  private void add(Span span, Symbol symbol) {
    Meaning meaning = meaningOf(symbol);
    if (meaning == null) {
      return;
    }
    Origin origin = origins.of(symbol, source);
    if (meaning instanceof Meaning.OfClass(ClassInfo type) && isWord(span)) {
      addClass(span, type);
    } else if (meaning.isConstructor()) {
      Span word = nameOfConstructor(span);
      record(new Mention(new Location(source, word), meaning, origin, isWord(word)));
    } else {
      add(span, meaning, origin);
    }
  }

  private void add(Span span, Meaning meaning, Origin origin) {
    Location place = new Location(source, span);
    boolean isSpelled =
        isWord(span)
            && (place.text().equals(meaning.name())
                || Accessor.of(meaning).filter(found -> found.serves(place.text())).isPresent());
    record(new Mention(place, meaning, origin, isSpelled));
  }

  /** The word may be an import's alias, or name several classes, as {@code Outer$Inner} does. */
  private void addClass(Span span, ClassInfo type) {
    ClassInfo outer = type.outer() == null ? null : table.find(type.outer());
    int start = span.start();
    if (outer != null && source.text(span).endsWith("$" + type.simpleName())) {
      start = span.end() - type.simpleName().length();
      addClass(new Span(span.start(), start - 1), outer);
    }
    Location place = new Location(source, new Span(start, span.end()));
    record(new Mention(place, new Meaning.OfClass(type), origins.of(type.symbol(), source), true));
  }

  /** {@return the {@code this} or {@code super} of a delegation, or the last name of a type} */
  private Span nameOfConstructor(Span use) {
    Token word = words.get(use.start());
    while (word != null
        && word.span().end() < use.end()
        && source.text().charAt(word.span().end()) == '.') {
      word = words.get(word.span().end() + 1);
    }
    return word == null ? use : word.span();
  }

  private boolean isWord(Span span) {
    Token word = words.get(span.start());
    return word != null && word.span().equals(span);
  }

  private void record(Mention mention) {
    if (all.add(mention) && mention.isSpelled()) {
      spelled.computeIfAbsent(mention.place().span(), _ -> new ArrayList<>()).add(mention);
    }
  }

  private @Nullable Meaning meaningOf(Symbol symbol) {
    return switch (symbol) {
      case ClassSymbol type ->
          Optional.ofNullable(table.find(type)).map(Meaning.OfClass::new).orElse(null);
      case FieldSymbol field ->
          Optional.ofNullable(table.find(field)).map(Meaning.OfField::new).orElse(null);
      case MethodSymbol method ->
          Optional.ofNullable(table.find(method)).map(Meaning.OfMethod::new).orElse(null);
      case LocalSymbol local ->
          new Meaning.OfVariable(
              local.name(),
              local.knownType(),
              origins.isParameter(new Location(source, local.span()))
                  ? Meaning.Role.PARAMETER
                  : Meaning.Role.LOCAL);
    };
  }

  /** {@return what the name at an offset stands for; of two names that touch it, the later} */
  List<Mention> at(int offset) {
    return spelled.keySet().stream()
        .filter(span -> span.touches(offset))
        .max(Comparator.comparingInt(Span::start))
        .map(this::of)
        .orElse(List.of());
  }

  List<Mention> of(Span name) {
    return spelled.getOrDefault(name, List.of());
  }

  Collection<Mention> all() {
    return all;
  }

  /** {@return for each name that has a meaning, its mentions} */
  Collection<List<Mention>> byName() {
    return spelled.values();
  }

  List<Overriding> overridings() {
    return overridings;
  }

  List<Token> tokens() {
    return tokens;
  }
}

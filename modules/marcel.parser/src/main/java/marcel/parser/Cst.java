package marcel.parser;

import java.util.List;
import marcel.lexer.Source;
import marcel.lexer.Span;
import org.jspecify.annotations.Nullable;

/**
 * A node of the concrete syntax tree, which says what was written and resolves nothing.
 *
 * <p>Nodes are immutable values. Where the text is broken the tree holds an {@link Invalid} node or
 * a {@linkplain Name#isMissing() missing name}, and the parser has reported why.
 */
public sealed interface Cst {
  /** {@return the text that this node covers} */
  Span span();

  /**
   * {@return the nodes directly inside this one, in the order in which they start}
   *
   * <p>Siblings overlap in two places only: both readings of a {@link LocalOrCall} cover the same
   * text, and a {@link Delegation} written as a first statement lies within the body's braces.
   */
  default List<Cst> children() {
    return Children.of(this);
  }

  // Files

  /** A whole source: its header, then members and statements in the order written. */
  record File(
      Source source,
      @Nullable QualifiedName packageName,
      List<Dumbbell> dumbbells,
      List<Import> imports,
      List<Item> items,
      Span span)
      implements Cst {
    /** Copies the lists. */
    public File {
      dumbbells = List.copyOf(dumbbells);
      imports = List.copyOf(imports);
      items = List.copyOf(items);
    }
  }

  /** {@code dumbbell 'group:artifact:version'}. */
  record Dumbbell(String coordinate, Span span) implements Cst {}

  /** An import; {@code name} leaves out a final {@code .*}. */
  record Import(ImportKind kind, QualifiedName name, @Nullable Name alias, Span span)
      implements Cst {}

  /** The forms of {@code import}. */
  enum ImportKind {
    TYPE,
    WILDCARD,
    STATIC,
    STATIC_WILDCARD,
    EXTENSION
  }

  /** One identifier. */
  record Name(String text, Span span) implements Cst {
    /** {@return whether the name is yet to be typed, as after the dot of an unfinished line} */
    public boolean isMissing() {
      return text.isEmpty();
    }

    /** {@return whether this is {@code #name}, which only a fragment holds} */
    public boolean isHole() {
      return text.startsWith("#");
    }
  }

  /** Names joined by dots; never empty. */
  record QualifiedName(List<Name> parts, Span span) implements Cst {
    /** Copies the list. */
    public QualifiedName {
      parts = List.copyOf(parts);
    }

    /** {@return the last name} */
    public Name last() {
      return parts.getLast();
    }

    /** {@return the names with dots between them} */
    public String text() {
      StringBuilder text = new StringBuilder(parts.getFirst().text());
      for (Name part : parts.subList(1, parts.size())) {
        text.append('.').append(part.text());
      }
      return text.toString();
    }
  }

  /** What may stand at the top level of a file. */
  sealed interface Item extends Cst {}

  /** Text that could not be parsed, in place of any kind of node. */
  record Invalid(Span span) implements Member, Statement, Expression, Type {}

  // Types

  /** A type as written. */
  sealed interface Type extends Cst {}

  /** A type that is a keyword. */
  record KeywordType(TypeKeyword keyword, Span span) implements Type {}

  /** The keywords that name types; {@code boolean} is {@link #BOOL}. */
  enum TypeKeyword {
    VOID,
    BOOL,
    BYTE,
    SHORT,
    CHAR,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    DYNOBJ
  }

  /** A class, with any type arguments; {@code list<int>} has the name {@code list}. */
  record NamedType(QualifiedName name, List<Type> arguments, Span span) implements Type {
    /** Copies the list. */
    public NamedType {
      arguments = List.copyOf(arguments);
    }
  }

  /** {@code element[]}. */
  record ArrayType(Type element, Span span) implements Type {}

  /** {@code type?}. */
  record NullableType(Type type, Span span) implements Type {}

  /** A type argument {@code ?}, {@code ? extends upper} or {@code ? super lower}. */
  record WildcardType(@Nullable Type upper, @Nullable Type lower, Span span) implements Type {}

  // Members

  /** A declaration in a class, or at the top level of a file. */
  sealed interface Member extends Item {}

  /** The annotations and modifiers before a member; the span is empty if there are none. */
  record Modifiers(List<Annotation> annotations, List<Modifier> keywords, Span span)
      implements Cst {
    /** Copies the lists. */
    public Modifiers {
      annotations = List.copyOf(annotations);
      keywords = List.copyOf(keywords);
    }

    /** {@return whether {@code keyword} is among them} */
    public boolean has(ModifierKeyword keyword) {
      for (Modifier modifier : keywords) {
        if (modifier.keyword() == keyword) {
          return true;
        }
      }
      return false;
    }
  }

  /** One modifier. */
  record Modifier(ModifierKeyword keyword, Span span) implements Cst {}

  /** The words that modify a member. */
  enum ModifierKeyword {
    PUBLIC,
    PROTECTED,
    INTERNAL,
    PRIVATE,
    STATIC,
    FINAL,
    ABSTRACT,
    OVERRIDE,
    ASYNC,
    INLINE
  }

  /** {@code @name(arguments)}; a lone value has no name. */
  record Annotation(QualifiedName name, List<Argument> arguments, Span span) implements Cst {
    /** Copies the list. */
    public Annotation {
      arguments = List.copyOf(arguments);
    }
  }

  /**
   * A class, interface, enum or extension class. The types that an interface extends are its {@code
   * interfaces}; {@code extended} is the type after {@code for}; only an enum has constants.
   */
  record ClassDeclaration(
      Modifiers modifiers,
      ClassKind kind,
      Name name,
      @Nullable Type superclass,
      List<Type> interfaces,
      @Nullable Type extended,
      List<Name> constants,
      List<Member> members,
      Span span)
      implements Member {
    /** Copies the lists. */
    public ClassDeclaration {
      interfaces = List.copyOf(interfaces);
      constants = List.copyOf(constants);
      members = List.copyOf(members);
    }
  }

  /** The keywords that declare a type. */
  enum ClassKind {
    CLASS,
    INTERFACE,
    ENUM,
    EXTENSION
  }

  /** A {@code fun}; with no {@code result}, its type is inferred. */
  record Function(
      Modifiers modifiers,
      @Nullable Type result,
      Name name,
      List<Parameter> parameters,
      List<Type> thrown,
      @Nullable Body body,
      Span span)
      implements Member {
    /** Copies the lists. */
    public Function {
      parameters = List.copyOf(parameters);
      thrown = List.copyOf(thrown);
    }
  }

  /** What follows a function's header. */
  sealed interface Body extends Cst {}

  /** {@code -> statement}. */
  record ArrowBody(Statement statement, Span span) implements Body {}

  /**
   * A constructor; {@code name} is the keyword. Its call of {@code this} or {@code super} is {@code
   * delegation}, whether it follows a colon or is the first statement, and is not in the body.
   */
  record Constructor(
      Modifiers modifiers,
      Name name,
      List<Parameter> parameters,
      List<Type> thrown,
      @Nullable Delegation delegation,
      @Nullable Block body,
      Span span)
      implements Member {
    /** Copies the lists. */
    public Constructor {
      parameters = List.copyOf(parameters);
      thrown = List.copyOf(thrown);
    }
  }

  /** {@code super(arguments)} or {@code this(arguments)}. */
  record Delegation(boolean toSuper, List<Argument> arguments, Span span) implements Cst {
    /** Copies the list. */
    public Delegation {
      arguments = List.copyOf(arguments);
    }
  }

  /** A parameter; {@code this.name} has no type. For {@code T... name} the type is {@code T}. */
  record Parameter(
      List<Annotation> annotations,
      @Nullable Type type,
      boolean variadic,
      Name name,
      @Nullable Expression defaultValue,
      Span span)
      implements Cst {
    /** Copies the list. */
    public Parameter {
      annotations = List.copyOf(annotations);
    }
  }

  /** A field; with no type it is an {@code Object}, unless {@code inferred} by {@code def}. */
  record Field(
      Modifiers modifiers,
      @Nullable Type type,
      boolean inferred,
      Name name,
      @Nullable Expression initializer,
      Span span)
      implements Member {}

  // Statements

  /** A statement. */
  sealed interface Statement extends Item {}

  /** <code>{ statements }</code>. */
  record Block(List<Statement> statements, Span span) implements Statement, Body {
    /** Copies the list. */
    public Block {
      statements = List.copyOf(statements);
    }
  }

  /** A lone {@code ;} where a statement is required. */
  record Empty(Span span) implements Statement {}

  /** An expression that stands alone. */
  record ExpressionStatement(Expression expression, Span span) implements Statement {}

  /** What a loop or declaration binds. */
  sealed interface Binder extends Cst {}

  /**
   * A variable being introduced. It has no type after {@code def}, as {@code _} among {@link
   * Bindings}, or as an untyped lambda parameter.
   */
  record Variable(@Nullable Type type, Name name, Span span) implements Binder {}

  /** {@code (T a, _, U b)}. */
  record Bindings(List<Variable> variables, Span span) implements Binder {
    /** Copies the list. */
    public Bindings {
      variables = List.copyOf(variables);
    }
  }

  /** The declaration of a local; as a {@link Condition} it has an initialiser. */
  record Local(boolean isFinal, Variable variable, @Nullable Expression initializer, Span span)
      implements Statement, Condition {}

  /**
   * {@code File f} or {@code out.println f}: a declaration if the first part names a type, else a
   * call. Only the checker can tell, so both readings are kept.
   */
  record LocalOrCall(Local local, Call call, Span span) implements Statement {}

  /** {@code def (T a, U b) = value}. */
  record Destructuring(Bindings bindings, Expression value, Span span) implements Statement {}

  /** What stands in the parentheses of {@code if}, {@code while} and {@code switch}. */
  sealed interface Condition extends Cst {}

  /** {@code if (condition) then else otherwise}. */
  record If(Condition condition, Statement then, @Nullable Statement otherwise, Span span)
      implements Statement {}

  /** {@code while (condition) body}. */
  record While(Condition condition, Statement body, Span span) implements Statement {}

  /** {@code do body while (condition)}; with no condition the body runs once. */
  record Do(Statement body, @Nullable Expression condition, Span span) implements Statement {}

  /** {@code for (binder in source) body}. */
  record ForIn(Binder binder, Expression source, Statement body, Span span) implements Statement {}

  /** {@code for (start; condition; steps) body}; the start is one local, or expressions. */
  record For(
      List<Statement> start,
      @Nullable Expression condition,
      List<Expression> steps,
      Statement body,
      Span span)
      implements Statement {
    /** Copies the lists. */
    public For {
      start = List.copyOf(start);
      steps = List.copyOf(steps);
    }
  }

  /** {@code try (resources) body}, its {@code catch} clauses and its {@code finally}. */
  record Try(
      List<Local> resources,
      Statement body,
      List<Catch> catches,
      @Nullable Statement finalizer,
      Span span)
      implements Statement {
    /** Copies the lists. */
    public Try {
      resources = List.copyOf(resources);
      catches = List.copyOf(catches);
    }
  }

  /** {@code catch (A | B name) body}. */
  record Catch(List<Type> types, Name name, Statement body, Span span) implements Cst {
    /** Copies the list. */
    public Catch {
      types = List.copyOf(types);
    }
  }

  /** {@code return value}. */
  record Return(@Nullable Expression value, Span span) implements Statement {}

  /** {@code throw exception}; an expression only after {@code ?:}. */
  record Throw(Expression exception, Span span) implements Statement, Expression {}

  /** {@code break}. */
  record Break(Span span) implements Statement {}

  /** {@code continue}. */
  record Continue(Span span) implements Statement {}

  // Expressions

  /** An expression. */
  sealed interface Expression extends Condition {}

  /**
   * A literal, whose value is null or a {@code Boolean}, {@code Character}, {@code Integer}, {@code
   * Long}, {@code Float}, {@code Double} or {@code String}, with escapes applied. The digits of
   * {@code -2147483648} hold the minimum value, which negation leaves alone.
   */
  record Literal(@Nullable Object value, Span span) implements Expression {}

  /** A string that interpolates: literal texts and expressions, in order. */
  record Template(List<Expression> parts, Span span) implements Expression {
    /** Copies the list. */
    public Template {
      parts = List.copyOf(parts);
    }
  }

  /** {@code r/pattern/flags}, with {@code \/} already a slash. */
  record Regex(String pattern, String flags, Span span) implements Expression {}

  /** A bare name: a variable, a property, or the start of a type or package. */
  record Identifier(String name, Span span) implements Expression {}

  /**
   * {@code #name} in a fragment: the place of an expression that a transformation supplies. Any
   * other hole is a {@linkplain Name#isHole() name}: of a type, say, or of a field or parameter
   * that has no type.
   */
  record Hole(String name, Span span) implements Expression {}

  /** {@code this}. */
  record This(Span span) implements Expression {}

  /** {@code super}. */
  record Super(Span span) implements Expression {}

  /** {@code (expression)}. */
  record Parenthesized(Expression expression, Span span) implements Expression {}

  /** {@code type.class}. */
  record ClassLiteral(Type type, Span span) implements Expression {}

  /** {@code receiver.name}, or {@code receiver?.name} if safe. */
  record Select(Expression receiver, boolean safe, Name name, Span span) implements Expression {}

  /** {@code receiver.@name} or {@code @name}: the field, whatever accessors exist. */
  record DirectField(@Nullable Expression receiver, boolean safe, Name name, Span span)
      implements Expression {}

  /** {@code receiver[indexes]}, or {@code receiver?[indexes]} if safe. */
  record Index(Expression receiver, boolean safe, List<Expression> indexes, Span span)
      implements Expression {
    /** Copies the list. */
    public Index {
      indexes = List.copyOf(indexes);
    }
  }

  /**
   * <code>receiver.name&lt;cast&gt;(arguments) { trailing }</code>, with or without parentheses.
   */
  record Call(
      @Nullable Expression receiver,
      boolean safe,
      Name name,
      @Nullable Type cast,
      List<Argument> arguments,
      @Nullable Lambda trailing,
      Span span)
      implements Expression {
    /** Copies the list. */
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** An argument of a call or annotation, by position or by name. */
  record Argument(@Nullable Name name, Expression value, Span span) implements Cst {}

  /** <code>new type(arguments) { trailing }</code>. */
  record New(Type type, List<Argument> arguments, @Nullable Lambda trailing, Span span)
      implements Expression {
    /** Copies the list. */
    public New {
      arguments = List.copyOf(arguments);
    }
  }

  /** {@code new element[a][b][]}: the sizes, then as many empty brackets as {@code unsized}. */
  record NewArray(Type element, List<Expression> sizes, int unsized, Span span)
      implements Expression {
    /** Copies the list. */
    public NewArray {
      sizes = List.copyOf(sizes);
    }
  }

  /** <code>{ parameters -&gt; body }</code>; with no arrow, the parameter is implicit. */
  record Lambda(boolean hasArrow, List<Variable> parameters, List<Statement> body, Span span)
      implements Expression {
    /** Copies the lists. */
    public Lambda {
      parameters = List.copyOf(parameters);
      body = List.copyOf(body);
    }
  }

  /** {@code [a, b]}. */
  record ListLiteral(List<Expression> elements, Span span) implements Expression {
    /** Copies the list. */
    public ListLiteral {
      elements = List.copyOf(elements);
    }
  }

  /** {@code [key: value]} or {@code [:]}. */
  record MapLiteral(List<MapEntry> entries, Span span) implements Expression {
    /** Copies the list. */
    public MapLiteral {
      entries = List.copyOf(entries);
    }
  }

  /** One entry; a key that is a bare {@link Identifier}, even a keyword, means its own text. */
  record MapEntry(Expression key, Expression value, Span span) implements Cst {}

  /** An iterable operation. It has no source of its own only on the right of a {@link Chain}. */
  sealed interface Operation extends Expression {
    /** {@return the variable that takes each element} */
    Variable variable();

    /** {@return what follows {@code in}} */
    @Nullable Expression source();
  }

  /** {@code [for variable in source -> mapping if filter]}. */
  record Comprehension(
      Variable variable,
      @Nullable Expression source,
      @Nullable Expression mapping,
      @Nullable Expression filter,
      Span span)
      implements Operation {}

  /** {@code when variable in source -> predicate}, or with {@code |>} or {@code &>}. */
  record Search(
      SearchKind kind,
      Variable variable,
      @Nullable Expression source,
      Expression predicate,
      Span span)
      implements Operation {}

  /** The arrows {@code ->}, {@code |>} and {@code &>}. */
  enum SearchKind {
    FIND,
    ANY,
    ALL
  }

  /** {@code source >> operation}, or {@code source >> !operation} if negated. */
  record Chain(Expression source, boolean negated, Operation operation, Span span)
      implements Expression {}

  /** <code>when { branches }</code>. */
  record When(List<Branch> branches, Span span) implements Expression {
    /** Copies the list. */
    public When {
      branches = List.copyOf(branches);
    }
  }

  /** <code>switch (subject) { branches }</code>. */
  record Switch(Condition subject, List<Branch> branches, Span span) implements Expression {
    /** Copies the list. */
    public Switch {
      branches = List.copyOf(branches);
    }
  }

  /** {@code labels -> body}; the {@code else} branch has no labels. */
  record Branch(List<Expression> labels, Statement body, Span span) implements Cst {
    /** Copies the list. */
    public Branch {
      labels = List.copyOf(labels);
    }
  }

  /** <code>async { body }</code>. */
  record Async(Block body, Span span) implements Expression {}

  /** A prefix or postfix operator and its operand. */
  record Unary(UnaryOperator operator, Expression operand, Span span) implements Expression {}

  /** {@code left operator right}. */
  record Binary(
      BinaryOperator operator, Expression left, Expression right, Span operatorSpan, Span span)
      implements Expression {}

  /** {@code from..to}, either end of which may be excluded. */
  record Range(Expression from, boolean excludesFrom, Expression to, boolean excludesTo, Span span)
      implements Expression {}

  /** {@code value as type}. */
  record As(Expression value, Type type, Span span) implements Expression {}

  /** {@code value instanceof type}, or {@code !instanceof} if negated. */
  record InstanceOf(Expression value, boolean negated, Type type, Span span)
      implements Expression {}

  /** {@code condition ? then : otherwise}. */
  record Ternary(Expression condition, Expression then, Expression otherwise, Span span)
      implements Expression {}

  /** {@code value ?: fallback}. */
  record Elvis(Expression value, Expression fallback, Span span) implements Expression {}

  /** {@code target = value}, or {@code target operator= value}. The target is not yet judged. */
  record Assignment(
      Expression target, @Nullable BinaryOperator operator, Expression value, Span span)
      implements Expression {}
}

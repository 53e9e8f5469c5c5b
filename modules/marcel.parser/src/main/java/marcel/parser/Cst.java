package marcel.parser;

import java.util.ArrayList;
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

  /**
   * A whole source: its header, then members and statements in the order written.
   *
   * @param source the text that was parsed
   * @param packageName the name after {@code package}, if any
   * @param dumbbells its dependencies
   * @param imports its imports
   * @param items its members and statements
   * @param span the text that it covers
   */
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

    /**
     * {@return a copy with other imports}
     *
     * @param imports what the copy has
     */
    public File withImports(List<Import> imports) {
      return new File(source, packageName, dumbbells, imports, items, span);
    }

    /**
     * {@return a copy with other members and statements}
     *
     * @param items what the copy has
     */
    public File withItems(List<? extends Item> items) {
      return new File(source, packageName, dumbbells, imports, List.copyOf(items), span);
    }
  }

  /**
   * {@code dumbbell 'group:artifact:version'}.
   *
   * @param coordinate the text between the quotes
   * @param span the text that it covers
   */
  record Dumbbell(String coordinate, Span span) implements Cst {}

  /**
   * An import; {@code name} leaves out a final {@code .*}.
   *
   * @param kind which form it has
   * @param name what is imported
   * @param alias the name after {@code as}, if any
   * @param span the text that it covers
   */
  record Import(ImportKind kind, QualifiedName name, @Nullable Name alias, Span span)
      implements Cst {}

  /** The forms of {@code import}. */
  enum ImportKind {
    /** {@code import a.B}. */
    TYPE,
    /** {@code import a.*}. */
    WILDCARD,
    /** {@code import static a.B.c}. */
    STATIC,
    /** {@code import static a.B.*}. */
    STATIC_WILDCARD,
    /** {@code import extension a.B}. */
    EXTENSION
  }

  /**
   * One identifier.
   *
   * @param text its characters
   * @param span the text that it covers
   */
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

  /**
   * Names joined by dots; never empty.
   *
   * @param parts its parts, in order
   * @param span the text that it covers
   */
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

  /**
   * Text that could not be parsed, in place of any kind of node.
   *
   * @param span the text that it covers
   */
  record Invalid(Span span) implements Member, Statement, Expression, Type {}

  // Types

  /** A type as written. */
  sealed interface Type extends Cst {}

  /**
   * A type that is a keyword.
   *
   * @param keyword the word
   * @param span the text that it covers
   */
  record KeywordType(TypeKeyword keyword, Span span) implements Type {}

  /** The keywords that name types; {@code boolean} is {@link #BOOL}. */
  enum TypeKeyword {
    /** {@code void}. */
    VOID,
    /** {@code bool}. */
    BOOL,
    /** {@code byte}. */
    BYTE,
    /** {@code short}. */
    SHORT,
    /** {@code char}. */
    CHAR,
    /** {@code int}. */
    INT,
    /** {@code long}. */
    LONG,
    /** {@code float}. */
    FLOAT,
    /** {@code double}. */
    DOUBLE,
    /** {@code dynobj}. */
    DYNOBJ
  }

  /**
   * A class, with any type arguments; {@code list<int>} has the name {@code list}.
   *
   * @param name its name
   * @param arguments its type arguments
   * @param span the text that it covers
   */
  record NamedType(QualifiedName name, List<Type> arguments, Span span) implements Type {
    /** Copies the list. */
    public NamedType {
      arguments = List.copyOf(arguments);
    }
  }

  /**
   * {@code element[]}.
   *
   * @param element the type of the elements
   * @param span the text that it covers
   */
  record ArrayType(Type element, Span span) implements Type {}

  /**
   * {@code type?}.
   *
   * @param type the type as written
   * @param span the text that it covers
   */
  record NullableType(Type type, Span span) implements Type {}

  /**
   * A type argument {@code ?}, {@code ? extends upper} or {@code ? super lower}.
   *
   * @param upper the type after {@code extends}, if any
   * @param lower the type after {@code super}, if any
   * @param span the text that it covers
   */
  record WildcardType(@Nullable Type upper, @Nullable Type lower, Span span) implements Type {}

  /**
   * The type parameters of a function, with its result type: {@code <T> List<T>}. It stands only as
   * the {@code result} of a {@link Function}.
   *
   * @param parameters the type parameters; never empty
   * @param result the result type, if written
   * @param span the text that it covers
   */
  record GenericResult(List<TypeParameter> parameters, @Nullable Type result, Span span)
      implements Type {
    /** Copies the list. */
    public GenericResult {
      parameters = List.copyOf(parameters);
    }
  }

  // Members

  /** A declaration in a class, or at the top level of a file. */
  sealed interface Member extends Item {}

  /**
   * {@code T} or {@code T extends A & B}, among the members of a {@link ClassDeclaration} or in a
   * {@link GenericResult}.
   *
   * @param name its name
   * @param bounds the types after {@code extends}
   * @param span the text that it covers
   */
  record TypeParameter(Name name, List<Type> bounds, Span span) implements Member {
    /** Copies the list. */
    public TypeParameter {
      bounds = List.copyOf(bounds);
    }
  }

  /**
   * The annotations and modifiers before a member; the span is empty if there are none.
   *
   * @param annotations its annotations
   * @param keywords its modifiers
   * @param span the text that it covers
   */
  record Modifiers(List<Annotation> annotations, List<Modifier> keywords, Span span)
      implements Cst {
    /** Copies the lists. */
    public Modifiers {
      annotations = List.copyOf(annotations);
      keywords = List.copyOf(keywords);
    }

    /**
     * {@return whether a modifier is among them}
     *
     * @param keyword the modifier
     */
    public boolean has(ModifierKeyword keyword) {
      for (Modifier modifier : keywords) {
        if (modifier.keyword() == keyword) {
          return true;
        }
      }
      return false;
    }

    /**
     * {@return a copy with other annotations}
     *
     * @param annotations what the copy has
     */
    public Modifiers withAnnotations(List<Annotation> annotations) {
      return new Modifiers(annotations, keywords, span);
    }

    /**
     * {@return a copy that has this modifier once} A visibility takes the place of any other.
     *
     * @param added the modifier
     */
    public Modifiers with(Modifier added) {
      List<Modifier> all = new ArrayList<>(keywords);
      boolean isVisibility = isVisibility(added.keyword());
      all.removeIf(
          old -> isVisibility ? isVisibility(old.keyword()) : old.keyword() == added.keyword());
      all.add(isVisibility ? 0 : all.size(), added);
      return new Modifiers(annotations, all, span);
    }

    /**
     * {@return a copy without a modifier}
     *
     * @param keyword the modifier
     */
    public Modifiers without(ModifierKeyword keyword) {
      List<Modifier> rest = new ArrayList<>(keywords);
      rest.removeIf(old -> old.keyword() == keyword);
      return new Modifiers(annotations, rest, span);
    }

    private static boolean isVisibility(ModifierKeyword keyword) {
      return keyword == ModifierKeyword.PUBLIC
          || keyword == ModifierKeyword.PROTECTED
          || keyword == ModifierKeyword.INTERNAL
          || keyword == ModifierKeyword.PRIVATE;
    }
  }

  /**
   * One modifier.
   *
   * @param keyword the word
   * @param span the text that it covers
   */
  record Modifier(ModifierKeyword keyword, Span span) implements Cst {}

  /** The words that modify a member. */
  enum ModifierKeyword {
    /** {@code public}. */
    PUBLIC,
    /** {@code protected}. */
    PROTECTED,
    /** {@code internal}. */
    INTERNAL,
    /** {@code private}. */
    PRIVATE,
    /** {@code static}. */
    STATIC,
    /** {@code final}. */
    FINAL,
    /** {@code abstract}. */
    ABSTRACT,
    /** {@code override}. */
    OVERRIDE,
    /** {@code async}. */
    ASYNC,
    /** {@code inline}. */
    INLINE,
    /** {@code sealed}. */
    SEALED,
    /** {@code synchronized}. */
    SYNCHRONIZED,
    /** {@code volatile}. */
    VOLATILE,
    /** {@code transient}. */
    TRANSIENT
  }

  /**
   * {@code @name(arguments)}; a lone value has no name.
   *
   * @param name its name
   * @param arguments its arguments
   * @param span the text that it covers
   */
  record Annotation(QualifiedName name, List<Argument> arguments, Span span) implements Cst {
    /** Copies the list. */
    public Annotation {
      arguments = List.copyOf(arguments);
    }
  }

  /**
   * A class, interface, enum, annotation or extension class. The types that an interface extends
   * are its {@code interfaces}; {@code extended} is the type after {@code for}; only an enum has
   * constants.
   *
   * @param modifiers its annotations and modifiers
   * @param kind which form it has
   * @param name its name
   * @param superclass the class that it extends, if any
   * @param interfaces the interfaces that it lists
   * @param extended the type after {@code for}, if any
   * @param constants the constants of an enum
   * @param members its type parameters, then what its braces declare
   * @param span the text that it covers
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
    /** Copies the lists, and moves any type parameters to the front of the members. */
    public ClassDeclaration {
      interfaces = List.copyOf(interfaces);
      constants = List.copyOf(constants);
      members = withTypeParametersFirst(members);
    }

    private static List<Member> withTypeParametersFirst(List<Member> members) {
      List<Member> ordered = new ArrayList<>(members.size());
      int parameters = 0;
      for (Member member : members) {
        ordered.add(member instanceof TypeParameter ? parameters++ : ordered.size(), member);
      }
      return List.copyOf(ordered);
    }

    /** {@return the type parameters, which are the first of the members} */
    public List<TypeParameter> typeParameters() {
      List<TypeParameter> parameters = new ArrayList<>();
      for (Member member : members) {
        if (!(member instanceof TypeParameter parameter)) {
          break;
        }
        parameters.add(parameter);
      }
      return List.copyOf(parameters);
    }

    /**
     * {@return the arguments of one of an enum's constants, which are among the members}
     *
     * @param constant its name
     */
    public List<Argument> argumentsOf(Name constant) {
      for (Member member : members) {
        if (member instanceof ConstantArguments given && given.constant().equals(constant.text())) {
          return given.arguments();
        }
      }
      return List.of();
    }

    /**
     * {@return the annotations of an enum's constant}
     *
     * @param constant one of {@link #constants}
     */
    public List<Annotation> annotationsOf(Name constant) {
      for (Member member : members) {
        if (member instanceof ConstantAnnotations given
            && given.constant().equals(constant.text())) {
          return given.annotations();
        }
      }
      return List.of();
    }

    /**
     * {@return a copy with other annotations and modifiers}
     *
     * @param modifiers what the copy has
     */
    public ClassDeclaration withModifiers(Modifiers modifiers) {
      return new ClassDeclaration(
          modifiers, kind, name, superclass, interfaces, extended, constants, members, span);
    }

    /**
     * {@return a copy with another name}
     *
     * @param name what the copy has
     */
    public ClassDeclaration withName(Name name) {
      return new ClassDeclaration(
          modifiers, kind, name, superclass, interfaces, extended, constants, members, span);
    }

    /**
     * {@return a copy with another superclass, or none}
     *
     * @param superclass what the copy has
     */
    public ClassDeclaration withSuperclass(@Nullable Type superclass) {
      return new ClassDeclaration(
          modifiers, kind, name, superclass, interfaces, extended, constants, members, span);
    }

    /**
     * {@return a copy with other interfaces}
     *
     * @param interfaces what the copy has
     */
    public ClassDeclaration withInterfaces(List<? extends Type> interfaces) {
      return new ClassDeclaration(
          modifiers,
          kind,
          name,
          superclass,
          List.copyOf(interfaces),
          extended,
          constants,
          members,
          span);
    }

    /**
     * {@return a copy with other members, among which are its type parameters}
     *
     * @param members what the copy has
     */
    public ClassDeclaration withMembers(List<? extends Member> members) {
      return new ClassDeclaration(
          modifiers,
          kind,
          name,
          superclass,
          interfaces,
          extended,
          constants,
          List.copyOf(members),
          span);
    }
  }

  /**
   * The annotations before an enum's constant, among the members of its {@link ClassDeclaration}.
   *
   * @param constant the constant's name
   * @param annotations its annotations
   * @param span the text that it covers
   */
  record ConstantAnnotations(String constant, List<Annotation> annotations, Span span)
      implements Member {
    /** Copies the list. */
    public ConstantAnnotations {
      annotations = List.copyOf(annotations);
    }
  }

  /**
   * The parentheses after an enum's constant, among the members of its {@link ClassDeclaration}.
   *
   * @param constant the constant's name
   * @param arguments its arguments
   * @param span the text that it covers
   */
  record ConstantArguments(String constant, List<Argument> arguments, Span span) implements Member {
    /** Copies the list. */
    public ConstantArguments {
      arguments = List.copyOf(arguments);
    }
  }

  /** The keywords that declare a type. */
  enum ClassKind {
    /** {@code class}. */
    CLASS,
    /** {@code interface}. */
    INTERFACE,
    /** {@code enum}. */
    ENUM,
    /** {@code extension class}. */
    EXTENSION,
    /** {@code @interface}, whose elements are written as fields. */
    ANNOTATION
  }

  /**
   * A {@code fun}; with no {@link #resultType()}, its type is inferred.
   *
   * @param modifiers its annotations and modifiers
   * @param result its result type, if written; a {@link GenericResult} if it has type parameters
   * @param name its name
   * @param parameters its parameters
   * @param thrown the exceptions that it declares
   * @param body its code
   * @param span the text that it covers
   */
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

    /** {@return the type parameters} */
    public List<TypeParameter> typeParameters() {
      return result instanceof GenericResult generic ? generic.parameters() : List.of();
    }

    /** {@return the result type without the type parameters; null if none is written} */
    public @Nullable Type resultType() {
      return result instanceof GenericResult generic ? generic.result() : result;
    }

    /**
     * {@return a copy with other annotations and modifiers}
     *
     * @param modifiers what the copy has
     */
    public Function withModifiers(Modifiers modifiers) {
      return new Function(modifiers, result, name, parameters, thrown, body, span);
    }

    /**
     * {@return a copy with another result, which holds its type parameters too}
     *
     * @param result what the copy has
     */
    public Function withResult(@Nullable Type result) {
      return new Function(modifiers, result, name, parameters, thrown, body, span);
    }

    /**
     * {@return a copy with another name}
     *
     * @param name what the copy has
     */
    public Function withName(Name name) {
      return new Function(modifiers, result, name, parameters, thrown, body, span);
    }

    /**
     * {@return a copy with other parameters}
     *
     * @param parameters what the copy has
     */
    public Function withParameters(List<Parameter> parameters) {
      return new Function(modifiers, result, name, parameters, thrown, body, span);
    }

    /**
     * {@return a copy with other declared exceptions}
     *
     * @param thrown what the copy has
     */
    public Function withThrown(List<? extends Type> thrown) {
      return new Function(modifiers, result, name, parameters, List.copyOf(thrown), body, span);
    }

    /**
     * {@return a copy with another body, or none}
     *
     * @param body what the copy has
     */
    public Function withBody(@Nullable Body body) {
      return new Function(modifiers, result, name, parameters, thrown, body, span);
    }
  }

  /** What follows a function's header. */
  sealed interface Body extends Cst {}

  /**
   * {@code -> statement}.
   *
   * @param statement the statement after the arrow
   * @param span the text that it covers
   */
  record ArrowBody(Statement statement, Span span) implements Body {}

  /**
   * A constructor; {@code name} is the keyword. Its call of {@code this} or {@code super} is {@code
   * delegation}, whether it follows a colon or is the first statement, and is not in the body.
   *
   * @param modifiers its annotations and modifiers
   * @param name its name
   * @param parameters its parameters
   * @param thrown the exceptions that it declares
   * @param delegation its call of another constructor, if any
   * @param body its code
   * @param span the text that it covers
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

    /**
     * {@return a copy with other annotations and modifiers}
     *
     * @param modifiers what the copy has
     */
    public Constructor withModifiers(Modifiers modifiers) {
      return new Constructor(modifiers, name, parameters, thrown, delegation, body, span);
    }

    /**
     * {@return a copy with other parameters}
     *
     * @param parameters what the copy has
     */
    public Constructor withParameters(List<Parameter> parameters) {
      return new Constructor(modifiers, name, parameters, thrown, delegation, body, span);
    }

    /**
     * {@return a copy with another body, or none}
     *
     * @param body what the copy has
     */
    public Constructor withBody(@Nullable Block body) {
      return new Constructor(modifiers, name, parameters, thrown, delegation, body, span);
    }
  }

  /**
   * {@code super(arguments)} or {@code this(arguments)}.
   *
   * @param toSuper whether it calls the superclass
   * @param arguments its arguments
   * @param span the text that it covers
   */
  record Delegation(boolean toSuper, List<Argument> arguments, Span span) implements Cst {
    /** Copies the list. */
    public Delegation {
      arguments = List.copyOf(arguments);
    }
  }

  /**
   * A parameter; {@code this.name} has no type. For {@code T... name} the type is {@code T}.
   *
   * @param annotations its annotations
   * @param type the type as written
   * @param variadic whether its type ends in {@code ...}
   * @param name its name
   * @param defaultValue the value after {@code =}, if any
   * @param span the text that it covers
   */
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

    /**
     * {@return a copy with other annotations}
     *
     * @param annotations what the copy has
     */
    public Parameter withAnnotations(List<Annotation> annotations) {
      return new Parameter(annotations, type, variadic, name, defaultValue, span);
    }

    /**
     * {@return a copy with another type, or none}
     *
     * @param type what the copy has
     */
    public Parameter withType(@Nullable Type type) {
      return new Parameter(annotations, type, variadic, name, defaultValue, span);
    }

    /**
     * {@return a copy with another name}
     *
     * @param name what the copy has
     */
    public Parameter withName(Name name) {
      return new Parameter(annotations, type, variadic, name, defaultValue, span);
    }

    /**
     * {@return a copy with another default value, or none}
     *
     * @param defaultValue what the copy has
     */
    public Parameter withDefaultValue(@Nullable Expression defaultValue) {
      return new Parameter(annotations, type, variadic, name, defaultValue, span);
    }
  }

  /**
   * A field; with no type it is an {@code Object}, unless {@code inferred} by {@code def}.
   *
   * @param modifiers its annotations and modifiers
   * @param type the type as written
   * @param inferred whether it is declared with {@code def}
   * @param name its name
   * @param initializer the value after {@code =}, if any
   * @param span the text that it covers
   */
  record Field(
      Modifiers modifiers,
      @Nullable Type type,
      boolean inferred,
      Name name,
      @Nullable Expression initializer,
      Span span)
      implements Member {
    /**
     * {@return a copy with other annotations and modifiers}
     *
     * @param modifiers what the copy has
     */
    public Field withModifiers(Modifiers modifiers) {
      return new Field(modifiers, type, inferred, name, initializer, span);
    }

    /**
     * {@return a copy with a written type}
     *
     * @param type what the copy has
     */
    public Field withType(Type type) {
      return new Field(modifiers, type, false, name, initializer, span);
    }

    /**
     * {@return a copy with another name}
     *
     * @param name what the copy has
     */
    public Field withName(Name name) {
      return new Field(modifiers, type, inferred, name, initializer, span);
    }

    /**
     * {@return a copy with another initialiser, or none}
     *
     * @param initializer what the copy has
     */
    public Field withInitializer(@Nullable Expression initializer) {
      return new Field(modifiers, type, inferred, name, initializer, span);
    }
  }

  // Statements

  /** A statement. */
  sealed interface Statement extends Item {}

  /**
   * <code>{ statements }</code>.
   *
   * @param statements its statements
   * @param span the text that it covers
   */
  record Block(List<Statement> statements, Span span) implements Statement, Body {
    /** Copies the list. */
    public Block {
      statements = List.copyOf(statements);
    }
  }

  /**
   * A lone {@code ;} where a statement is required.
   *
   * @param span the text that it covers
   */
  record Empty(Span span) implements Statement {}

  /**
   * An expression that stands alone.
   *
   * @param expression the expression
   * @param span the text that it covers
   */
  record ExpressionStatement(Expression expression, Span span) implements Statement {}

  /** What a loop or declaration binds. */
  sealed interface Binder extends Cst {}

  /**
   * A variable being introduced. It has no type after {@code def}, or as a lone name in a loop, an
   * operation, {@link Bindings} or the parameters of a lambda.
   *
   * @param type the type as written
   * @param name its name
   * @param span the text that it covers
   */
  record Variable(@Nullable Type type, Name name, Span span) implements Binder {}

  /**
   * {@code (T a, _, U b)}.
   *
   * @param variables its variables, in order
   * @param span the text that it covers
   */
  record Bindings(List<Variable> variables, Span span) implements Binder {
    /** Copies the list. */
    public Bindings {
      variables = List.copyOf(variables);
    }
  }

  /**
   * The declaration of a local; as a {@link Condition} it has an initialiser.
   *
   * @param isFinal whether it is {@code final}
   * @param variable the variable that it declares
   * @param initializer the value after {@code =}, if any
   * @param span the text that it covers
   */
  record Local(boolean isFinal, Variable variable, @Nullable Expression initializer, Span span)
      implements Statement, Condition {}

  /**
   * {@code T a = 1, b = 2}: several locals of one type.
   *
   * @param isFinal whether they are {@code final}
   * @param type the type as written; none after {@code def}
   * @param declarators the names with their values; never empty
   * @param span the text that it covers
   */
  record Locals(boolean isFinal, @Nullable Type type, List<Declarator> declarators, Span span)
      implements Statement {
    /** Copies the list. */
    public Locals {
      declarators = List.copyOf(declarators);
    }

    /** {@return a declaration for each name; they share the node of the type} */
    public List<Local> locals() {
      List<Local> locals = new ArrayList<>();
      for (Declarator declarator : declarators) {
        Variable variable = new Variable(type, declarator.name(), declarator.name().span());
        locals.add(new Local(isFinal, variable, declarator.initializer(), declarator.span()));
      }
      return List.copyOf(locals);
    }
  }

  /**
   * One name among {@link Locals}.
   *
   * @param name its name
   * @param initializer the value after {@code =}, if any
   * @param span the text that it covers
   */
  record Declarator(Name name, @Nullable Expression initializer, Span span) implements Cst {}

  /**
   * {@code File f} or {@code out.println f}: a declaration if the first part names a type, else a
   * call. Only the checker can tell, so both readings are kept.
   *
   * @param local the reading as a declaration
   * @param call the reading as a call
   * @param span the text that it covers
   */
  record LocalOrCall(Local local, Call call, Span span) implements Statement {}

  /**
   * {@code def (T a, U b) = value}.
   *
   * @param bindings the variables that take the elements
   * @param value the value
   * @param span the text that it covers
   */
  record Destructuring(Bindings bindings, Expression value, Span span) implements Statement {}

  /**
   * {@code @SuppressWarnings('code') T name = value}, inside a block. At the top level of a script,
   * an annotation makes a {@link Field}.
   *
   * @param annotation the annotation
   * @param declaration a {@link Local}, {@link Locals} or {@link Destructuring}
   * @param span the text that it covers
   */
  record AnnotatedLocal(Annotation annotation, Statement declaration, Span span)
      implements Statement {}

  /** What stands in the parentheses of {@code if}, {@code while} and {@code switch}. */
  sealed interface Condition extends Cst {}

  /**
   * {@code if (condition) then else otherwise}.
   *
   * @param condition what is tested
   * @param then what follows if the condition holds
   * @param otherwise what follows if it does not
   * @param span the text that it covers
   */
  record If(Condition condition, Statement then, @Nullable Statement otherwise, Span span)
      implements Statement {}

  /**
   * {@code while (condition) body}.
   *
   * @param condition what is tested
   * @param body its code
   * @param span the text that it covers
   */
  record While(Condition condition, Statement body, Span span) implements Statement {}

  /**
   * {@code do body while (condition)}; with no condition the body runs once.
   *
   * @param body its code
   * @param condition what is tested
   * @param span the text that it covers
   */
  record Do(Statement body, @Nullable Expression condition, Span span) implements Statement {}

  /**
   * {@code for (binder in source) body}.
   *
   * @param binder what takes each element
   * @param source what is iterated
   * @param body its code
   * @param span the text that it covers
   */
  record ForIn(Binder binder, Expression source, Statement body, Span span) implements Statement {}

  /**
   * {@code for (start; condition; steps) body}; the start is one declaration, or expressions.
   *
   * @param start what runs once, first
   * @param condition what is tested
   * @param steps what runs after each pass
   * @param body its code
   * @param span the text that it covers
   */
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

  /**
   * {@code label: loop}.
   *
   * @param label the name by which jumps refer to the loop
   * @param loop a {@link While}, {@link Do}, {@link For} or {@link ForIn}
   * @param span the text that it covers
   */
  record LabeledLoop(Name label, Statement loop, Span span) implements Statement {}

  /**
   * {@code try (resources) body}, its {@code catch} clauses and its {@code finally}.
   *
   * @param resources the locals that it closes
   * @param body its code
   * @param catches its handlers
   * @param finalizer what follows {@code finally}, if anything
   * @param span the text that it covers
   */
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

  /**
   * {@code catch (A | B name) body}.
   *
   * @param types the types that it catches
   * @param name its name
   * @param body its code
   * @param span the text that it covers
   */
  record Catch(List<Type> types, Name name, Statement body, Span span) implements Cst {
    /** Copies the list. */
    public Catch {
      types = List.copyOf(types);
    }
  }

  /**
   * {@code return value}.
   *
   * @param value the value
   * @param span the text that it covers
   */
  record Return(@Nullable Expression value, Span span) implements Statement {}

  /**
   * {@code throw exception}; an expression only after {@code ?:}.
   *
   * @param exception what is thrown
   * @param span the text that it covers
   */
  record Throw(Expression exception, Span span) implements Statement, Expression {}

  /**
   * {@code break}.
   *
   * @param span the text that it covers
   */
  record Break(Span span) implements Statement {}

  /**
   * {@code continue}.
   *
   * @param span the text that it covers
   */
  record Continue(Span span) implements Statement {}

  /**
   * {@code break label}.
   *
   * @param label the label of the loop that it leaves
   * @param span the text that it covers
   */
  record LabeledBreak(Name label, Span span) implements Statement {}

  /**
   * {@code continue label}.
   *
   * @param label the label of the loop that goes on
   * @param span the text that it covers
   */
  record LabeledContinue(Name label, Span span) implements Statement {}

  /**
   * {@code assert condition : message}, or with a comma. An assertion that also reads as a call,
   * such as {@code assert a == b}, has the tree of that call instead.
   *
   * @param condition what is tested
   * @param message what explains a failure, if anything
   * @param span the text that it covers
   */
  record Assert(Expression condition, @Nullable Expression message, Span span)
      implements Statement {}

  // Expressions

  /** An expression. */
  sealed interface Expression extends Condition {}

  /**
   * A literal, whose value is null or a {@code Boolean}, {@code Character}, {@code Integer}, {@code
   * Long}, {@code Float}, {@code Double} or {@code String}, with escapes applied. The digits of
   * {@code -2147483648} hold the minimum value, which negation leaves alone.
   *
   * @param value the value
   * @param span the text that it covers
   */
  record Literal(@Nullable Object value, Span span) implements Expression {}

  /**
   * A string that interpolates: literal texts and expressions, in order.
   *
   * @param parts its parts, in order
   * @param span the text that it covers
   */
  record Template(List<Expression> parts, Span span) implements Expression {
    /** Copies the list. */
    public Template {
      parts = List.copyOf(parts);
    }
  }

  /**
   * {@code r/pattern/flags}, with {@code \/} already a slash.
   *
   * @param pattern the text between the slashes
   * @param flags the letters after the last slash
   * @param span the text that it covers
   */
  record Regex(String pattern, String flags, Span span) implements Expression {}

  /**
   * A bare name: a variable, a property, or the start of a type or package.
   *
   * @param name its name
   * @param span the text that it covers
   */
  record Identifier(String name, Span span) implements Expression {}

  /**
   * {@code #name} in a fragment: the place of an expression that a transformation supplies. Any
   * other hole is a {@linkplain Name#isHole() name}: of a type, say, or of a field or parameter
   * that has no type.
   *
   * @param name its name
   * @param span the text that it covers
   */
  record Hole(String name, Span span) implements Expression {}

  /**
   * {@code this}.
   *
   * @param span the text that it covers
   */
  record This(Span span) implements Expression {}

  /**
   * {@code super}.
   *
   * @param span the text that it covers
   */
  record Super(Span span) implements Expression {}

  /**
   * {@code (expression)}.
   *
   * @param expression the expression
   * @param span the text that it covers
   */
  record Parenthesized(Expression expression, Span span) implements Expression {}

  /**
   * {@code type.class}.
   *
   * @param type the type as written
   * @param span the text that it covers
   */
  record ClassLiteral(Type type, Span span) implements Expression {}

  /**
   * {@code receiver.name}, or {@code receiver?.name} if safe.
   *
   * @param receiver what it is applied to
   * @param safe whether a null receiver gives null
   * @param name its name
   * @param span the text that it covers
   */
  record Select(Expression receiver, boolean safe, Name name, Span span) implements Expression {}

  /**
   * {@code receiver.@name} or {@code @name}: the field, whatever accessors exist.
   *
   * @param receiver what it is applied to
   * @param safe whether a null receiver gives null
   * @param name its name
   * @param span the text that it covers
   */
  record DirectField(@Nullable Expression receiver, boolean safe, Name name, Span span)
      implements Expression {}

  /**
   * {@code receiver[indexes]}, or {@code receiver?[indexes]} if safe.
   *
   * @param receiver what it is applied to
   * @param safe whether a null receiver gives null
   * @param indexes what the brackets hold
   * @param span the text that it covers
   */
  record Index(Expression receiver, boolean safe, List<Expression> indexes, Span span)
      implements Expression {
    /** Copies the list. */
    public Index {
      indexes = List.copyOf(indexes);
    }
  }

  /**
   * <code>receiver.name&lt;cast&gt;(arguments) { trailing }</code>, with or without parentheses.
   *
   * @param receiver what it is applied to
   * @param safe whether a null receiver gives null
   * @param name its name
   * @param cast the type between angle brackets, if any
   * @param arguments its arguments
   * @param trailing the lambda after the arguments, if any
   * @param span the text that it covers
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

  /**
   * An argument of a call or annotation, by position or by name.
   *
   * @param name its label, if any
   * @param value the value
   * @param span the text that it covers
   */
  record Argument(@Nullable Name name, Expression value, Span span) implements Cst {}

  /**
   * <code>new type(arguments) { trailing }</code>.
   *
   * @param type the type as written
   * @param arguments its arguments
   * @param trailing the lambda after the arguments, if any
   * @param span the text that it covers
   */
  record New(Type type, List<Argument> arguments, @Nullable Lambda trailing, Span span)
      implements Expression {
    /** Copies the list. */
    public New {
      arguments = List.copyOf(arguments);
    }
  }

  /**
   * <code>new type(arguments) { members }</code>. With empty braces it is a {@link New} instead.
   *
   * @param type the class that it extends, or the interface that it implements
   * @param arguments the arguments of that class's constructor
   * @param members what its braces declare
   * @param span the text that it covers
   */
  record AnonymousClass(Type type, List<Argument> arguments, List<Member> members, Span span)
      implements Expression {
    /** Copies the lists. */
    public AnonymousClass {
      arguments = List.copyOf(arguments);
      members = List.copyOf(members);
    }
  }

  /**
   * {@code new element[a][b][]}: the sizes, then as many empty brackets as {@code unsized}.
   *
   * @param element the type of the elements
   * @param sizes the sizes of the first dimensions
   * @param unsized the number of further dimensions
   * @param span the text that it covers
   */
  record NewArray(Type element, List<Expression> sizes, int unsized, Span span)
      implements Expression {
    /** Copies the list. */
    public NewArray {
      sizes = List.copyOf(sizes);
    }
  }

  /**
   * {@code receiver::name} or {@code type::name}; exactly one of the two is there. It is the type
   * before {@code new}, and where no expression could look the same, as in {@code int[]::clone}.
   *
   * @param receiver a value, or a dotted name that may be a type
   * @param type what can only be a type
   * @param name the method's name, or {@code new}
   * @param span the text that it covers
   */
  record MethodReference(@Nullable Expression receiver, @Nullable Type type, Name name, Span span)
      implements Expression {
    /** {@return whether it refers to a constructor} */
    public boolean isConstructor() {
      return name.text().equals("new");
    }
  }

  /**
   * An annotation as another's value. One that also reads as a {@link DirectField}, such as <code>
   * &#64;B</code>, has that tree instead.
   *
   * @param annotation the annotation
   * @param span the text that it covers
   */
  record AnnotationValue(Annotation annotation, Span span) implements Expression {}

  /**
   * <code>{ parameters -&gt; body }</code>; with no arrow, the parameter is implicit.
   *
   * @param hasArrow whether an arrow is written
   * @param parameters its parameters
   * @param body its code
   * @param span the text that it covers
   */
  record Lambda(boolean hasArrow, List<Variable> parameters, List<Statement> body, Span span)
      implements Expression {
    /** Copies the lists. */
    public Lambda {
      parameters = List.copyOf(parameters);
      body = List.copyOf(body);
    }
  }

  /**
   * {@code [a, b]}.
   *
   * @param elements its elements
   * @param span the text that it covers
   */
  record ListLiteral(List<Expression> elements, Span span) implements Expression {
    /** Copies the list. */
    public ListLiteral {
      elements = List.copyOf(elements);
    }
  }

  /**
   * {@code [key: value]} or {@code [:]}.
   *
   * @param entries its entries
   * @param span the text that it covers
   */
  record MapLiteral(List<MapEntry> entries, Span span) implements Expression {
    /** Copies the list. */
    public MapLiteral {
      entries = List.copyOf(entries);
    }
  }

  /**
   * One entry; a key that is a bare {@link Identifier}, even a keyword, means its own text.
   *
   * @param key what stands before the colon
   * @param value the value
   * @param span the text that it covers
   */
  record MapEntry(Expression key, Expression value, Span span) implements Cst {}

  /** An iterable operation. It has no source of its own only on the right of a {@link Chain}. */
  sealed interface Operation extends Expression {
    /** {@return the variable that takes each element} */
    Variable variable();

    /** {@return what follows {@code in}} */
    @Nullable Expression source();
  }

  /**
   * {@code [for variable in source -> mapping if filter]}.
   *
   * @param variable the variable that it declares
   * @param source what is iterated
   * @param mapping what each element becomes, if anything else
   * @param filter the condition after {@code if}, if any
   * @param span the text that it covers
   */
  record Comprehension(
      Variable variable,
      @Nullable Expression source,
      @Nullable Expression mapping,
      @Nullable Expression filter,
      Span span)
      implements Operation {}

  /**
   * {@code when variable in source -> predicate}, or with {@code |>} or {@code &>}.
   *
   * @param kind which form it has
   * @param variable the variable that it declares
   * @param source what is iterated
   * @param predicate what is tested of each element
   * @param span the text that it covers
   */
  record Search(
      SearchKind kind,
      Variable variable,
      @Nullable Expression source,
      Expression predicate,
      Span span)
      implements Operation {}

  /** The arrows {@code ->}, {@code |>} and {@code &>}. */
  enum SearchKind {
    /** The first element that matches. */
    FIND,
    /** Whether any element matches. */
    ANY,
    /** Whether all elements match. */
    ALL
  }

  /**
   * {@code source >> operation}, or {@code source >> !operation} if negated.
   *
   * @param source what is iterated
   * @param negated whether {@code !} inverts it
   * @param operation what is done with the elements
   * @param span the text that it covers
   */
  record Chain(Expression source, boolean negated, Operation operation, Span span)
      implements Expression {}

  /**
   * <code>when { branches }</code>.
   *
   * @param branches its branches, in order
   * @param span the text that it covers
   */
  record When(List<Branch> branches, Span span) implements Expression {
    /** Copies the list. */
    public When {
      branches = List.copyOf(branches);
    }
  }

  /**
   * <code>switch (subject) { branches }</code>.
   *
   * @param subject what the labels are matched against
   * @param branches its branches, in order
   * @param span the text that it covers
   */
  record Switch(Condition subject, List<Branch> branches, Span span) implements Expression {
    /** Copies the list. */
    public Switch {
      branches = List.copyOf(branches);
    }
  }

  /**
   * {@code labels -> body}; the {@code else} branch has no labels.
   *
   * @param labels what stands before the arrow
   * @param body its code
   * @param span the text that it covers
   */
  record Branch(List<Expression> labels, Statement body, Span span) implements Cst {
    /** Copies the list. */
    public Branch {
      labels = List.copyOf(labels);
    }
  }

  /**
   * {@code T name if guard}, as a label in a {@link Switch}. A pattern that also reads as an
   * expression, as {@code T name} does, has the tree of that expression instead.
   *
   * @param variable the type that is tested, and the name, which may be {@code _}
   * @param guard the condition after {@code if}, if any
   * @param span the text that it covers
   */
  record TypePattern(Variable variable, @Nullable Expression guard, Span span)
      implements Expression {}

  /**
   * {@code in container}, or {@code !in} if negated, as a label in a {@link Switch}.
   *
   * @param negated whether {@code !} inverts it
   * @param container where the subject is looked for
   * @param span the text that it covers
   */
  record InPattern(boolean negated, Expression container, Span span) implements Expression {}

  /**
   * <code>async { body }</code>.
   *
   * @param body its code
   * @param span the text that it covers
   */
  record Async(Block body, Span span) implements Expression {}

  /**
   * A prefix or postfix operator and its operand.
   *
   * @param operator the operator
   * @param operand what it applies to
   * @param span the text that it covers
   */
  record Unary(UnaryOperator operator, Expression operand, Span span) implements Expression {}

  /**
   * {@code left operator right}.
   *
   * @param operator the operator
   * @param left the first operand
   * @param right the second operand
   * @param operatorSpan the text of the operator
   * @param span the text that it covers
   */
  record Binary(
      BinaryOperator operator, Expression left, Expression right, Span operatorSpan, Span span)
      implements Expression {}

  /**
   * {@code from..to}, either end of which may be excluded.
   *
   * @param from the first bound
   * @param excludesFrom whether the first bound is left out
   * @param to the last bound
   * @param excludesTo whether the last bound is left out
   * @param span the text that it covers
   */
  record Range(Expression from, boolean excludesFrom, Expression to, boolean excludesTo, Span span)
      implements Expression {}

  /**
   * {@code value as type}.
   *
   * @param value the value
   * @param type the type as written
   * @param span the text that it covers
   */
  record As(Expression value, Type type, Span span) implements Expression {}

  /**
   * {@code value instanceof type}, or {@code !instanceof} if negated.
   *
   * @param value the value
   * @param negated whether {@code !} inverts it
   * @param type the type as written
   * @param span the text that it covers
   */
  record InstanceOf(Expression value, boolean negated, Type type, Span span)
      implements Expression {}

  /**
   * {@code value instanceof T name}, or {@code !instanceof} if negated. Directly inside a {@link
   * ListLiteral}, whose commas are optional, the name starts another element instead.
   *
   * @param value the value
   * @param negated whether {@code !} inverts it
   * @param variable the type that is tested, and the name that takes the value
   * @param span the text that it covers
   */
  record InstanceOfBinding(Expression value, boolean negated, Variable variable, Span span)
      implements Expression {}

  /**
   * {@code condition ? then : otherwise}.
   *
   * @param condition what is tested
   * @param then what follows if the condition holds
   * @param otherwise what follows if it does not
   * @param span the text that it covers
   */
  record Ternary(Expression condition, Expression then, Expression otherwise, Span span)
      implements Expression {}

  /**
   * {@code value ?: fallback}.
   *
   * @param value the value
   * @param fallback what is used in its absence
   * @param span the text that it covers
   */
  record Elvis(Expression value, Expression fallback, Span span) implements Expression {}

  /**
   * {@code target = value}, or {@code target operator= value}. The target is not yet judged.
   *
   * @param target what is assigned
   * @param operator the operator before {@code =}, if any
   * @param value the value
   * @param span the text that it covers
   */
  record Assignment(
      Expression target, @Nullable BinaryOperator operator, Expression value, Span span)
      implements Expression {}
}

package marcel.fuzz.generator.constructs;

import java.util.ArrayList;
import java.util.List;
import marcel.fuzz.generator.choices.Choices;
import marcel.fuzz.generator.choices.Recipe;
import marcel.fuzz.generator.model.Declared;
import marcel.fuzz.generator.model.Method;
import marcel.fuzz.generator.model.Place;
import marcel.fuzz.generator.model.Property;

/** The state of one program while it is written, and the constructs, which call on each other. */
public final class Generator {
  final Choices choices;

  /** What the program has declared so far. */
  public final List<Method> methods = new ArrayList<>();

  public final List<Property> properties = new ArrayList<>();
  public final List<Declared> declared = new ArrayList<>();

  /** Static fields and constants, under their qualified names. */
  public final List<Place> globals = new ArrayList<>();

  /** Static methods of the twin that have no counterpart in the Marcel text. */
  public final StringBuilder twinMembers = new StringBuilder();

  final AnonymousClasses anonymousClasses = new AnonymousClasses(this);
  final Assertions assertions = new Assertions(this);
  final Assignments assignments = new Assignments(this);
  public final Asyncs asyncs = new Asyncs(this);
  final BigNumbers bigNumbers = new BigNumbers(this);
  final Bodies bodies = new Bodies(this);
  final Branches branches = new Branches(this);
  public final Calls calls = new Calls(this);
  final Chains chains = new Chains(this);
  final Conditionals conditionals = new Conditionals(this);
  final Conditions conditions = new Conditions(this);
  final Containers containers = new Containers(this);
  final Conversions conversions = new Conversions(this);
  final CoveringLabels coveringLabels = new CoveringLabels(this);
  public final Dynamics dynamics = new Dynamics(this);
  final Expressions expressions = new Expressions(this);
  public final Fields fields = new Fields(this);
  final FillingLoops fillingLoops = new FillingLoops(this);
  public final Functions functions = new Functions(this);
  final IterableOperations iterableOperations = new IterableOperations(this);
  final JumpingOperands jumpingOperands = new JumpingOperands(this);
  public final Lambdas lambdas = new Lambdas(this);
  final Library library = new Library(this);
  public final Literals literals = new Literals(this);
  public final Locals locals = new Locals(this);
  public final Locks locks = new Locks(this);
  final Loops loops = new Loops(this);
  final Memberships memberships = new Memberships(this);
  public final MethodReferences methodReferences = new MethodReferences(this);
  public final Operators operators = new Operators(this);
  public final Overloads overloads = new Overloads(this);
  public final Overrides overrides = new Overrides(this);
  final Places places = new Places(this);
  public final Prelude prelude = new Prelude(this);
  final Sources sources = new Sources(this);
  public final Statements statements = new Statements(this);
  final Strings strings = new Strings(this);
  public final Tries tries = new Tries(this);
  final TypeArguments typeArguments = new TypeArguments(this);
  final TypePatterns typePatterns = new TypePatterns(this);
  public final Types types = new Types(this);

  private int temporaries;

  public Generator(Recipe recipe) {
    choices = new Choices(recipe);
  }

  /** A new name for a variable or label of the twin. */
  public String temporary() {
    return "t$" + ++temporaries;
  }
}

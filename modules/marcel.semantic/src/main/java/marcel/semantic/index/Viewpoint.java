package marcel.semantic.index;

import java.util.List;
import java.util.function.Predicate;
import marcel.lexer.Source;
import marcel.semantic.Analysis;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.KnownType;

/**
 * A place in a file that has been checked. It answers from the index and by the checker's own rules
 * of lookup, so what it offers is what would compile there. Each question takes the names that are
 * wanted, since a class must be read before it can be offered. One instance is for one thread.
 */
public interface Viewpoint {
  /** {@return the view from an offset in one of the analysis's sources} */
  static Viewpoint at(Analysis analysis, Source source, int offset) {
    return new ScopeViewpoint(analysis, source, offset);
  }

  /** {@return the variables, properties and functions that need no receiver, nearest first} */
  List<Offer> inScope(Predicate<String> wanted);

  /** {@return the classes that need no package} */
  List<Offer> classes(Predicate<String> wanted);

  /** {@return the type parameters that a type may name} */
  List<Offer> typeParameters(Predicate<String> wanted);

  /** {@return the labels that a jump may name, if this is the place of its label} */
  List<Offer> labels(Predicate<String> wanted);

  /** {@return what may follow a value that is known as this type, and a dot} */
  List<Offer> onValue(KnownType type, Predicate<String> wanted);

  /** {@return what may follow {@code super} and a dot} */
  List<Offer> onSuper(Predicate<String> wanted);

  /** {@return what may follow the name of a class and a dot} */
  List<Offer> onClass(ClassSymbol type, Predicate<String> wanted);

  /** {@return what may follow a package's name and a dot; for the empty name, the top packages} */
  List<Offer> inPackage(String packageName, Predicate<String> wanted);

  /** {@return the constructors that {@code new} may call} */
  List<Offer.Method> constructors(ClassSymbol type);
}

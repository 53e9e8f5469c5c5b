package marcel.codegen.emit;

import java.lang.classfile.TypeAnnotation.TargetInfo;
import java.lang.classfile.TypeAnnotation.TypePathComponent;
import java.util.ArrayList;
import java.util.List;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSignature;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.symbol.Type;

/**
 * Finds each {@code ?} in a declaration, as the place of a type annotation. In {@code fun
 * List<String?> names()} that is the result, and from there the path to type argument 0.
 */
final class NullablePlaces {
  private static final int SUPERCLASS = 65_535;

  record Place(TargetInfo target, List<TypePathComponent> path) {}

  private final SymbolTable symbols;
  private final List<Place> found = new ArrayList<>(0);

  private NullablePlaces(SymbolTable symbols) {
    this.symbols = symbols;
  }

  static List<Place> of(ClassInfo type, SymbolTable symbols) {
    NullablePlaces places = new NullablePlaces(symbols);
    ClassSignature signature = Signatures.declared(type, symbols);
    if (signature != null) {
      places.inBounds(signature.typeParameters(), true);
      for (KnownType.OfClass parent : signature.supertypes()) {
        int index = type.interfaces().indexOf(parent.symbol());
        places.inWhole(
            TargetInfo.ofClassExtends(index < 0 ? SUPERCLASS : index),
            parent.withNullness(Nullness.UNKNOWN),
            parent.erasure());
      }
    }
    return places.found;
  }

  static List<Place> of(FieldInfo field, SymbolTable symbols) {
    NullablePlaces places = new NullablePlaces(symbols);
    KnownType type = Signatures.declared(field, symbols);
    if (type != null) {
      places.inWhole(TargetInfo.ofField(), type, field.type());
    }
    return places.found;
  }

  static List<Place> of(MethodInfo method, SymbolTable symbols) {
    NullablePlaces places = new NullablePlaces(symbols);
    MethodSignature signature = Signatures.declared(method, symbols);
    if (signature != null) {
      places.inBounds(signature.typeParameters(), false);
      places.inWhole(TargetInfo.ofMethodReturn(), signature.result(), method.result());
      int hidden = CompiledForms.hiddenByEnum(method);
      for (int i = hidden; i < signature.parameters().size(); i++) {
        places.inWhole(
            TargetInfo.ofMethodFormalParameter(i - hidden),
            signature.parameters().get(i),
            method.parameterTypes().get(i));
      }
    }
    return places.found;
  }

  private void inBounds(List<KnownType.Variable> variables, boolean areOfClass) {
    for (int i = 0; i < variables.size(); i++) {
      List<KnownType> bounds = Signatures.boundsOf(variables.get(i));
      int first = Signatures.skipsClass(bounds, symbols) ? 1 : 0;
      for (int j = 0; j < bounds.size(); j++) {
        inWhole(
            areOfClass
                ? TargetInfo.ofClassTypeParameterBound(i, first + j)
                : TargetInfo.ofMethodTypeParameterBound(i, first + j),
            bounds.get(j),
            bounds.get(j).erasure());
      }
    }
  }

  /** Java sees an inferred type as its erasure, so there only the value itself can be marked. */
  private void inWhole(TargetInfo target, KnownType known, Type erased) {
    if (erased.isReference()) {
      KnownType seen =
          Signatures.isWritten(known, erased)
              ? known
              : KnownType.of(erased).withNullness(known.nullness());
      in(seen, new Place(target, List.of()));
    }
  }

  private void in(KnownType type, Place place) {
    Place own = place;
    switch (type) {
      case KnownType.OfClass named -> own = inArguments(named, place);
      case KnownType.OfArray array -> in(array.element(), then(place, TypePathComponent.ARRAY));
      case KnownType.Unknown unknown -> {
        KnownType bound = unknown.lower() != null ? unknown.lower() : unknown.upper();
        if (bound != null) {
          in(bound, then(place, TypePathComponent.WILDCARD));
        }
        return;
      }
      case KnownType.Plain _, KnownType.Variable _, KnownType.Intersection _ -> {}
    }
    if (type.nullness() == Nullness.NULLABLE) {
      found.add(own);
    }
  }

  /** {@return the place of the class itself} A path reaches an inner class from its outermost. */
  private Place inArguments(KnownType.OfClass type, Place outermost) {
    if (type.outer() != null) {
      inArguments(type.outer(), outermost);
    }
    Place own = outermost;
    for (int steps = outerObjects(type.symbol(), symbols); steps > 0; steps--) {
      own = then(own, TypePathComponent.INNER_TYPE);
    }
    for (int i = 0; i < type.arguments().size(); i++) {
      in(
          type.arguments().get(i),
          then(own, TypePathComponent.of(TypePathComponent.Kind.TYPE_ARGUMENT, i)));
    }
    return own;
  }

  /** {@return how many objects enclose one of this class} */
  static int outerObjects(ClassSymbol type, SymbolTable symbols) {
    int count = 0;
    ClassInfo info = type.binaryName().indexOf('$') < 0 ? null : symbols.find(type);
    while (info != null && info.outer() != null && info.isInner()) {
      count++;
      info = symbols.find(info.outer());
    }
    return count;
  }

  private static Place then(Place place, TypePathComponent step) {
    List<TypePathComponent> path = new ArrayList<>(place.path());
    path.add(step);
    return new Place(place.target(), path);
  }
}

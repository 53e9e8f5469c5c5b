package marcel.semantic.classfile;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassSignature;
import java.lang.classfile.MethodModel;
import java.lang.classfile.MethodSignature;
import java.lang.classfile.Signature;
import java.lang.classfile.attribute.SignatureAttribute;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodSymbol;
import org.jspecify.annotations.Nullable;

/**
 * What erasure must not lose. For one, a lambda passed as a {@code Function<T, Long>} must give a
 * {@code Long}, although the erased method says {@code Object}.
 */
public final class GenericSignatures {
  private final ClassFiles classFiles;
  private final Map<MethodSymbol, Optional<MethodSignature>> ofMethods = new ConcurrentHashMap<>();
  private final Map<ClassSymbol, Optional<ClassSignature>> ofClasses = new ConcurrentHashMap<>();

  public GenericSignatures(ClassFiles classFiles) {
    this.classFiles = classFiles;
  }

  /**
   * {@return the class that a parameter of {@code callee} names as the result of its interface's
   * {@code functional} method, or null if it names none}
   */
  public @Nullable ClassType named(MethodSymbol callee, int parameter, MethodSymbol functional) {
    try {
      MethodSignature signature = signature(callee);
      int at =
          signature == null
              ? -1
              : signature.arguments().size() - callee.parameterTypes().size() + parameter;
      if (signature != null
          && at >= 0
          && signature.arguments().get(at) instanceof Signature.ClassTypeSig type) {
        return resultIn(type, Map.of(), functional);
      }
      // An interface with no type parameters may still extend Supplier<Long>.
      return callee.parameterTypes().get(parameter) instanceof ClassType plain
              && !plain.symbol().equals(functional.owner())
              && Signature.parseFrom(Descriptors.of(plain)) instanceof Signature.ClassTypeSig type
          ? resultIn(type, Map.of(), functional)
          : null;
    } catch (IllegalArgumentException malformed) {
      // The JVM ignores a malformed signature too.
      return null;
    }
  }

  /** {@return whether a parameter's type is a type variable, which an implementation may choose} */
  public boolean isTypeVariable(MethodSymbol method, int parameter) {
    try {
      MethodSignature signature = signature(method);
      return signature != null
          && parameter < signature.arguments().size()
          && signature.arguments().get(parameter) instanceof Signature.TypeVarSig;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private @Nullable ClassType resultIn(
      Signature.ClassTypeSig type, Map<String, ClassType> around, MethodSymbol functional) {
    ClassSymbol symbol = erase(type).symbol();
    ClassSignature declared = ofClasses.computeIfAbsent(symbol, this::read).orElse(null);
    if (declared == null) {
      return null;
    }
    Map<String, ClassType> arguments = bind(declared.typeParameters(), type.typeArgs(), around);
    if (symbol.equals(functional.owner())) {
      MethodSignature method = signature(functional);
      return method == null ? null : resolve(method.result(), arguments);
    }
    for (Signature.ClassTypeSig parent : declared.superinterfaceSignatures()) {
      ClassType result = resultIn(parent, arguments, functional);
      if (result != null) {
        return result;
      }
    }
    return null;
  }

  private static Map<String, ClassType> bind(
      List<Signature.TypeParam> parameters,
      List<Signature.TypeArg> given,
      Map<String, ClassType> around) {
    Map<String, ClassType> arguments = new HashMap<>();
    for (int i = 0; i < Math.min(parameters.size(), given.size()); i++) {
      if (given.get(i) instanceof Signature.TypeArg.Bounded bounded) {
        ClassType argument = resolve(bounded.boundType(), around);
        if (argument != null) {
          arguments.put(parameters.get(i).identifier(), argument);
        }
      }
    }
    return arguments;
  }

  private static @Nullable ClassType resolve(Signature type, Map<String, ClassType> arguments) {
    if (type instanceof Signature.TypeVarSig variable) {
      return arguments.get(variable.identifier());
    }
    return type instanceof Signature.ClassTypeSig named ? erase(named) : null;
  }

  private static ClassType erase(Signature.ClassTypeSig type) {
    return (ClassType) Descriptors.type(type.classDesc().descriptorString());
  }

  private @Nullable MethodSignature signature(MethodSymbol symbol) {
    return ofMethods.computeIfAbsent(symbol, this::read).orElse(null);
  }

  private Optional<ClassSignature> read(ClassSymbol symbol) {
    ClassModel model = classFiles.model(symbol);
    if (model == null) {
      return Optional.empty();
    }
    synchronized (model) {
      return model.findAttribute(Attributes.signature()).map(SignatureAttribute::asClassSignature);
    }
  }

  private Optional<MethodSignature> read(MethodSymbol symbol) {
    ClassModel owner = classFiles.model(symbol.owner());
    if (owner == null) {
      return Optional.empty();
    }
    synchronized (owner) {
      for (MethodModel method : owner.methods()) {
        if (method.methodName().equalsString(symbol.name())
            && Descriptors.parameters(method.methodType().stringValue())
                .equals(symbol.parameterTypes())) {
          Optional<SignatureAttribute> generic = method.findAttribute(Attributes.signature());
          if (generic.isPresent()) {
            return Optional.of(generic.get().asMethodSignature());
          }
        }
      }
    }
    return Optional.empty();
  }
}

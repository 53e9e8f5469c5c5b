package marcel.lang.methods;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says which extension classes extend which types, so that the compiler never scans for them. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ExtensionIndex {
  /** One entry for each receiver type. */
  Entry[] value();

  /** The classes that have a method whose first parameter is exactly {@code receiver}. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({})
  @interface Entry {
    /** {@return the type that is extended} */
    Class<?> receiver();

    /** {@return the classes that hold its extension methods} */
    Class<?>[] classes();

    /** {@return for each class, the names of its methods between spaces} The build adds them. */
    String[] methods() default {};
  }
}

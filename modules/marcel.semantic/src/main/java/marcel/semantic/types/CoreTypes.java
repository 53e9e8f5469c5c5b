package marcel.semantic.types;

import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;

/** The classes of the JDK and the standard library that rules of the language mention. */
public final class CoreTypes {
  public static final ClassType OBJECT = ClassType.OBJECT;
  public static final ClassType STRING = ClassType.STRING;
  public static final ArrayType OBJECTS = new ArrayType(OBJECT);
  public static final ArrayType STRINGS = new ArrayType(STRING);
  public static final ClassType AUTO_CLOSEABLE = ClassType.of("java.lang.AutoCloseable");
  public static final ClassType CHAR_SEQUENCE = ClassType.of("java.lang.CharSequence");
  public static final ClassType CLASS = ClassType.of("java.lang.Class");
  public static final ClassType CLONEABLE = ClassType.of("java.lang.Cloneable");
  public static final ClassType COMPARABLE = ClassType.of("java.lang.Comparable");
  public static final ClassType ENUM = ClassType.of("java.lang.Enum");
  public static final ClassType ITERABLE = ClassType.of("java.lang.Iterable");
  public static final ClassType NUMBER = ClassType.of("java.lang.Number");
  public static final ClassType RECORD = ClassType.of("java.lang.Record");
  public static final ClassType THROWABLE = ClassType.of("java.lang.Throwable");
  public static final ClassType OVERRIDE = ClassType.of("java.lang.Override");
  public static final ClassType ANNOTATION = ClassType.of("java.lang.annotation.Annotation");
  public static final ClassType REPEATABLE = ClassType.of("java.lang.annotation.Repeatable");
  public static final ClassType RETENTION = ClassType.of("java.lang.annotation.Retention");
  public static final ClassType TARGET = ClassType.of("java.lang.annotation.Target");
  public static final ClassType CLOSEABLE = ClassType.of("java.io.Closeable");
  public static final ClassType SERIALIZABLE = ClassType.of("java.io.Serializable");
  public static final ClassType BIG_DECIMAL = ClassType.of("java.math.BigDecimal");
  public static final ClassType BIG_INTEGER = ClassType.of("java.math.BigInteger");
  public static final ClassType PATH = ClassType.of("java.nio.file.Path");
  public static final ClassType JAVA_FILES = ClassType.of("java.nio.file.Files");
  public static final ClassType ARRAYS = ClassType.of("java.util.Arrays");
  public static final ClassType ARRAY_LIST = ClassType.of("java.util.ArrayList");
  public static final ClassType COLLECTION = ClassType.of("java.util.Collection");
  public static final ClassType HASH_SET = ClassType.of("java.util.HashSet");
  public static final ClassType ITERATOR = ClassType.of("java.util.Iterator");
  public static final ClassType LINKED_HASH_MAP = ClassType.of("java.util.LinkedHashMap");
  public static final ClassType LIST = ClassType.of("java.util.List");
  public static final ClassType MAP = ClassType.of("java.util.Map");
  public static final ClassType MAP_ENTRY = ClassType.of("java.util.Map$Entry");
  public static final ClassType OBJECT_METHODS = ClassType.of("java.util.Objects");
  public static final ClassType RANDOM_ACCESS = ClassType.of("java.util.RandomAccess");
  public static final ClassType SET = ClassType.of("java.util.Set");
  public static final ClassType CALLABLE = ClassType.of("java.util.concurrent.Callable");
  public static final ClassType FUTURE = ClassType.of("java.util.concurrent.Future");
  public static final ClassType MATCHER = ClassType.of("java.util.regex.Matcher");
  public static final ClassType PATTERN = ClassType.of("java.util.regex.Pattern");

  public static final ClassType FILES = ClassType.of("marcel.io.Files");
  public static final ClassType BINDING = ClassType.of("marcel.lang.Binding");
  public static final ClassType DELEGABLE = ClassType.of("marcel.lang.Delegable");
  public static final ClassType DYNOBJ = ClassType.of("marcel.lang.DynamicObject");
  public static final ClassType TIME_EXTENSIONS =
      ClassType.of("marcel.lang.extensions.TimeExtensions");
  public static final ClassType LAMBDA = ClassType.of("marcel.lang.lambda.Lambda");
  public static final ClassType SCRIPT = ClassType.of("marcel.lang.Script");
  public static final ClassType EXTENSION_CLASS =
      ClassType.of("marcel.lang.compile.ExtensionClass");
  public static final ClassType LOSSLESS = ClassType.of("marcel.lang.compile.Lossless");
  public static final ClassType SINCE = ClassType.of("marcel.lang.compile.Since");
  public static final ClassType BY_TYPE = ClassType.of("marcel.lang.compile.ByType");
  public static final ClassType PAIR = ClassType.of("marcel.lang.compile.Pair");
  public static final ClassType SPLICED = ClassType.of("marcel.lang.compile.Spliced");
  public static final ClassType BOXES = ClassType.of("marcel.lang.runtime.Boxes");
  public static final ClassType ARRAY_CONVERSIONS =
      ClassType.of("marcel.lang.runtime.ArrayConversions");
  public static final ClassType ELEMENTS = ClassType.of("marcel.lang.runtime.Elements");
  public static final ClassType OPTIONALS = ClassType.of("marcel.lang.runtime.Optionals");
  public static final ClassType PRINTING = ClassType.of("marcel.lang.runtime.Printing");
  public static final ClassType ASYNC = ClassType.of("marcel.util.concurrent.Async");
  public static final ClassType THREADMILL = ClassType.of("marcel.util.concurrent.Threadmill");

  private CoreTypes() {}

  /** {@return the library's interface for lambdas of this many objects} */
  public static ClassType lambda(int parameters) {
    return ClassType.of("marcel.lang.lambda.Lambda" + parameters);
  }
}

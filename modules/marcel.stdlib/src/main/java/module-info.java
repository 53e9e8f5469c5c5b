/** What compiled Marcel programs call at run time. */
module marcel.stdlib {
  requires static org.jspecify;
  requires org.eclipse.collections.api;
  requires org.eclipse.collections.impl;

  exports marcel.io;
  exports marcel.lang;
  exports marcel.lang.compile;
  exports marcel.lang.dynamic;
  exports marcel.lang.extensions;
  exports marcel.lang.lambda;
  exports marcel.lang.methods;
  exports marcel.lang.runtime;
  exports marcel.util;
  exports marcel.util.concurrent;
  exports marcel.util.function;
  exports marcel.util.primitives.collections;
  exports marcel.util.primitives.collections.lists;
  exports marcel.util.primitives.collections.sets;
  exports marcel.util.primitives.iterable;
  exports marcel.util.primitives.iterators;
}

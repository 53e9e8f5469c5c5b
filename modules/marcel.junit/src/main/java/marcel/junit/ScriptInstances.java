package marcel.junit;

import marcel.lang.Script;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstanceFactory;
import org.junit.jupiter.api.extension.TestInstanceFactoryContext;
import org.junit.jupiter.api.extension.TestInstancePostProcessor;
import org.junit.platform.commons.support.ReflectionSupport;

/** Makes a script for a test, and runs its statements, which give its variables their values. */
public final class ScriptInstances implements TestInstanceFactory, TestInstancePostProcessor {
  /** For JUnit. */
  public ScriptInstances() {}

  /** JUnit would refuse a script, since it has two constructors. */
  @Override
  public Object createTestInstance(TestInstanceFactoryContext factory, ExtensionContext context) {
    return ReflectionSupport.newInstance(factory.getTestClass());
  }

  @Override
  public void postProcessTestInstance(Object instance, ExtensionContext context) {
    ((Script) instance).run(new String[0]);
  }
}

package marcel.maven;

import java.io.IOException;
import marcel.maven.worker.Job;
import marcel.maven.worker.Result;
import org.apache.maven.plugin.MojoFailureException;

/** One version of the compiler, on one JDK. */
interface Compiler {
  /** Adds whatever makes this compiler's output differ from another's. */
  void identify(Fingerprint fingerprint) throws IOException;

  Result compile(Job job) throws IOException, MojoFailureException;
}

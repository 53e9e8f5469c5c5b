package marcel.fuzz.release;

import java.nio.file.Path;
import marcel.fuzz.Finding;

/** Gives a program to both compilers, and leaves it to a subclass to judge what they make. */
abstract class Comparison {
  final Version release;
  final Version checkout;
  private final Path scratch;

  Comparison(Version release, Version checkout, Path scratch) {
    this.release = release;
    this.checkout = checkout;
    this.scratch = scratch;
  }

  final Verdict of(Subject subject) {
    Product before;
    try {
      before = subject.compile(release.compiler(), scratch);
    } catch (RuntimeException | AssertionError | VirtualMachineError _) {
      return Verdict.Agrees.REFUSED;
    }
    if (before.firstError().isPresent() && !judgesErrors()) {
      return Verdict.Agrees.REFUSED;
    }
    Product now;
    try {
      now = subject.compile(checkout.compiler(), scratch);
    } catch (RuntimeException | AssertionError | VirtualMachineError e) {
      return new Verdict.Differs(Finding.crash(e));
    }
    if (before.firstError().isEmpty() && now.firstError().isPresent()) {
      return new Verdict.Differs(
          "it no longer compiles: " + now.firstError().get(), now.diagnostics());
    }
    return judge(before, now);
  }

  /** Whether a program that the release refuses is compared too. */
  abstract boolean judgesErrors();

  abstract Verdict judge(Product before, Product now);

  static String sideBySide(String before, String now) {
    return "release:  " + before + "\ncheckout: " + now;
  }
}

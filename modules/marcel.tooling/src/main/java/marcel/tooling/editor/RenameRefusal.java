package marcel.tooling.editor;

/** Why a name cannot be changed, in a sentence for the user. */
public final class RenameRefusal extends Exception {
  private static final long serialVersionUID = 1;

  RenameRefusal(String reason) {
    super(reason);
  }
}

package marcel.packaging.android;

import marcel.codegen.linkage.Reference;
import marcel.codegen.linkage.Use;

/**
 * A use that would not link on Android.
 *
 * @param use where it is
 * @param lacking what Android lacks: the member, or its whole type
 */
public record MissingReference(Use use, Reference lacking) {}

package marcel.packaging.android;

import marcel.codegen.outline.Reference;
import marcel.codegen.outline.Use;

/**
 * A use that would not link on Android.
 *
 * @param use where it is
 * @param lacking what Android lacks: the member, or its whole type
 */
public record Gap(Use use, Reference lacking) {}

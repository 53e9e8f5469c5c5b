/**
 * Expands Java source templates, so that code which Java forces to repeat for each primitive type
 * is written once. {@link marcel.build.templates.TemplateExpander} is the entry point, {@code
 * Template} describes the notation and {@code Traits} where its variables come from.
 */
@NullMarked
package marcel.build.templates;

import org.jspecify.annotations.NullMarked;

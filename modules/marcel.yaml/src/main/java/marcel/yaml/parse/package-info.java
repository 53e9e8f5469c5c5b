/**
 * The syntax of YAML 1.2: text to {@link marcel.yaml.parse.Node}s, by recursive descent, in linear
 * time. It is ours because SnakeYAML and SnakeYAML Engine both refuse valid text, such as {@code
 * [::1]}, misread some, and take quadratic time over a long word.
 *
 * <p>It also takes the few invalid forms that parsers of YAML 1.1 take and that can mean only one
 * thing. Each is explained where it is let through.
 *
 * <p>A level of nesting takes only two calls, so that the deepest that is allowed fits the stack.
 */
@NullMarked
package marcel.yaml.parse;

import org.jspecify.annotations.NullMarked;

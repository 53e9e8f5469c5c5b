/**
 * Annotations that record in a class file what Marcel source says and the JVM cannot: default
 * values and extension classes. Java code may use them to offer the same to Marcel callers.
 */
@NullMarked
package marcel.lang.compile;

import org.jspecify.annotations.NullMarked;

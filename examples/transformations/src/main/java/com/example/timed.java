package com.example;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Prints to standard error how long each call of a function takes. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface timed {
  /** What the report calls the function; its name by default. */
  String value() default "";
}

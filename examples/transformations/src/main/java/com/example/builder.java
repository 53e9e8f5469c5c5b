package com.example;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a class a nested {@code Builder}, and a static {@code builder()} that makes one. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface builder {}

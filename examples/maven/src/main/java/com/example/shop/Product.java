package com.example.shop;

/** A Java class, which the Marcel code of this project uses like any other. */
public record Product(String name, int cents) {}

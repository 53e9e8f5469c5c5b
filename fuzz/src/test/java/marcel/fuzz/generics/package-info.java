/** Generic expressions in Marcel and in Java, with javac as the judge of their types. */
package marcel.fuzz.generics;

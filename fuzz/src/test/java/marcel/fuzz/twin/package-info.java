/** Compiles Java twins with javac, and gives them the few rules that Java itself lacks. */
package marcel.fuzz.twin;

/** Prints a syntax tree as source, for the round trip. It keeps no comments and no layout. */
package marcel.fuzz.printer;

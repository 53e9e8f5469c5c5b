/** The random choices behind one program, and the recipe that repeats them. */
package marcel.fuzz.generator.choices;

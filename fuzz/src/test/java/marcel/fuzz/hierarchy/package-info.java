/**
 * Random class hierarchies, part Java and part Marcel, held against twins that are all Java. Start
 * at {@code Hierarchies}. Only {@code MixedBuild} calls the compiler.
 */
package marcel.fuzz.hierarchy;

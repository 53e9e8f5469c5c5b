/** Class files that never reach the disk: from javac, and into a loader. */
package marcel.fuzz.memory;

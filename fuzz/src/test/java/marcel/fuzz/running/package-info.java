/** Runs programs that nobody has read: in a process apart, and within a budget of steps. */
package marcel.fuzz.running;

/** Holds the checkout against the release. {@code bin/compatibility} runs it. */
package marcel.fuzz.release;

/**
 * The second layer of typing: what is known of each checked value, and what follows from that. The
 * typed tree itself stays erased. Start at {@code SecondReading}.
 */
@NullMarked
package marcel.semantic.known;

import org.jspecify.annotations.NullMarked;

/**
 * Tests the promise of strict checking, on programs that use null and narrowing both rightly and
 * wrongly. Start reading at {@link marcel.fuzz.nulls.Soundness}.
 */
package marcel.fuzz.nulls;

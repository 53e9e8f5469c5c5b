/** Lists what some modules export, and finds what a later build of them has broken. */
package marcel.distribution.api;

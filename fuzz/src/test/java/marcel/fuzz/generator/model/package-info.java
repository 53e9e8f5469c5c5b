/** What the generator knows of the code that it has written: types, members, scopes and text. */
package marcel.fuzz.generator.model;

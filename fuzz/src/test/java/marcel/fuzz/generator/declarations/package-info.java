/** What stands only at the top of a file: classes, interfaces, enums and families of functions. */
package marcel.fuzz.generator.declarations;

package com.example.types;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.Analysis;
import marcel.semantic.Checker;
import marcel.semantic.ClassLookup;
import marcel.semantic.ClassPath;
import marcel.semantic.Declarations;
import marcel.semantic.Declarer;
import marcel.semantic.Environment;
import marcel.semantic.Index;

/** Prints each expression of a Marcel file with its type. Exits with 1 if the file has errors. */
public final class TypePrinter {
  private TypePrinter() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 2) {
      System.err.println("usage: TypePrinter FILE STDLIB_JAR [JAR...]");
      System.exit(2);
    }
    Source source = Source.of(args[0], Files.readString(Path.of(args[0])));
    List<Path> jars = Arrays.stream(args).skip(1).map(Path::of).toList();

    // The stdlib is data here: the checker reads its class files and loads none of them.
    boolean broken;
    try (ClassPath libraries = ClassPath.open(jars)) {
      Environment environment = Environment.of(ClassLookup.jdk().or(libraries));
      Diagnosed<Cst.File> parsed = Parser.parse(source);
      Diagnosed<Declarations> declared = Declarer.declare(List.of(parsed.artifact()), environment);
      Diagnosed<Analysis> checked = Checker.check(declared.artifact());
      printTypes(source, checked.artifact().index());

      // Each stage accepts what the last one made of broken text, and reports only its own errors.
      List<Diagnosed<?>> stages = List.of(parsed, declared, checked);
      for (Diagnosed<?> stage : stages) {
        stage.diagnostics().forEach(diagnostic -> System.err.println(diagnostic.render()));
      }
      broken = stages.stream().anyMatch(Diagnosed::hasErrors);
    }
    System.exit(broken ? 1 : 0);
  }

  private static void printTypes(Source source, Index index) {
    for (Index.Typed expression : index.expressions(source)) {
      int start = expression.span().start();
      String text = source.text(expression.span()).replaceAll("\\s+", " ");
      System.out.printf(
          "%d:%d %s : %s%n", source.line(start), source.column(start), text, expression.type());
    }
  }
}

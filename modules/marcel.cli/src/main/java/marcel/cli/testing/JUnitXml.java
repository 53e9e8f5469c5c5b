package marcel.cli.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes results in the XML form that CI servers read, with a suite for each file. */
final class JUnitXml {
  private final Document document;

  private JUnitXml(Document document) {
    this.document = document;
  }

  static void write(Map<String, List<TestCase>> files, String name, Terminal terminal)
      throws CommandFailure {
    Path target = terminal.resolve(name).toAbsolutePath();
    try {
      Path folder = target.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(target, bytesOf(files));
    } catch (IOException e) {
      throw CommandFailure.failed("cannot write " + name + ": " + CommandFailure.reason(e));
    }
  }

  private static byte[] bytesOf(Map<String, List<TestCase>> files) {
    // The default factories, since a test's class path may bring others.
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      new JUnitXml(document).addSuites(files);
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.INDENT, "yes");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      writer.transform(new DOMSource(document), new StreamResult(bytes));
      return bytes.toByteArray();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("the JDK cannot write XML", e);
    }
  }

  private void addSuites(Map<String, List<TestCase>> files) {
    Element root = add(document, "testsuites");
    setTotals(root, files.values().stream().flatMap(List::stream).toList());
    files.forEach(
        (file, tests) -> {
          Element suite = add(root, "testsuite");
          suite.setAttribute("name", legal(file));
          setTotals(suite, tests);
          tests.forEach(test -> addCase(suite, file, test));
        });
  }

  private static void setTotals(Element element, List<TestCase> tests) {
    element.setAttribute("tests", String.valueOf(tests.size()));
    element.setAttribute("failures", count(tests, TestCase.Status.FAILURE));
    element.setAttribute("errors", count(tests, TestCase.Status.ERROR));
    element.setAttribute("skipped", count(tests, TestCase.Status.SKIPPED));
    element.setAttribute(
        "time", seconds(tests.stream().map(TestCase::time).reduce(Duration.ZERO, Duration::plus)));
  }

  private void addCase(Element suite, String file, TestCase test) {
    Element element = add(suite, "testcase");
    String owner = ownerOf(file, test);
    element.setAttribute("classname", legal(owner));
    element.setAttribute("name", legal(test.name().isEmpty() ? owner : test.name()));
    element.setAttribute("file", legal(file));
    element.setAttribute("time", seconds(test.time()));
    if (test.status() != TestCase.Status.PASSED) {
      Element verdict = add(element, test.status().name().toLowerCase(Locale.ROOT));
      verdict.setAttribute("message", legal(test.message()));
      verdict.setTextContent(legal(test.detail()));
    }
  }

  /** Servers tell tests apart by this name, so the folders stand where a package would. */
  private static String ownerOf(String file, TestCase test) {
    List<String> parts = new ArrayList<>();
    Path.of(file).normalize().forEach(part -> parts.add(part.toString()));
    if (!test.className().isEmpty()) {
      parts.set(parts.size() - 1, test.simpleClassName());
    }
    return String.join(".", parts);
  }

  private Element add(Node parent, String tag) {
    Element child = document.createElement(tag);
    parent.appendChild(child);
    return child;
  }

  private static String count(List<TestCase> tests, TestCase.Status status) {
    return String.valueOf(tests.stream().filter(test -> test.status() == status).count());
  }

  private static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
  }

  /** XML cannot hold some characters even escaped, so those are spelled as in source. */
  private static String legal(String text) {
    StringBuilder legal = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> legal.append(isLegal(c) ? Character.toString(c) : String.format("\\u%04x", c)));
    return legal.toString();
  }

  private static boolean isLegal(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }
}

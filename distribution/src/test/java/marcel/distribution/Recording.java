package marcel.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import marcel.distribution.User.Outcome;
import marcel.distribution.api.Exports;
import marcel.distribution.api.Listing;

/** Has the release make all that {@link Release#RECORDED} holds: {@code DISTRIBUTION SCRATCH}. */
final class Recording {
  private final Path release;
  private final User user;
  private final Path made;

  private Recording(Path release, Path scratch) throws IOException {
    this.release = release;
    this.user = new User(scratch.resolve("home"));
    this.made = Files.createDirectories(scratch.resolve("recorded"));
    user.environment.put("MARCEL_AOT", "off");
    user.environment.put("JAVA_OPTS", "-Djava.properties.date=recorded");
  }

  public static void main(String[] args) throws Exception {
    Recording recording =
        new Recording(Path.of(args[0]).toAbsolutePath(), Path.of(args[1]).toRealPath());
    recording.api();
    recording.library();
    recording.transformation();
    recording.home();
    if (Files.exists(Release.RECORDED)) {
      try (Stream<Path> old = Files.walk(Release.RECORDED)) {
        for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    Checkout.copy(recording.made, Release.RECORDED);
  }

  private void api() throws IOException {
    Path folder = Files.createDirectories(made.resolve("api"));
    for (Map.Entry<String, Listing> module :
        Exports.of(Exports.jarsOf(release), Exports.Detail.BRIEF).entrySet()) {
      Files.writeString(folder.resolve(module.getKey() + ".txt"), module.getValue().text());
    }
  }

  private void library() throws Exception {
    String jar = made.resolve("depot.jar").toString();
    run("marcl", "compile", "-o", jar, source("depot"));
    Files.writeString(made.resolve("tour.out"), succeed(Release.tour(user, Path.of(jar), release)));
    Files.writeString(made.resolve("client.out"), run("marcl", "-cp", jar, source("client.mcl")));
  }

  private void transformation() throws Exception {
    Path classes = user.home.resolve("audit");
    Checkout.copy(Release.SOURCES.resolve("audit/META-INF"), classes.resolve("META-INF"));
    List<String> arguments = new ArrayList<>(List.of("-d", classes.toString()));
    arguments.addAll(List.of("-p", release + "/lib", "--add-modules", "marcel.transform"));
    Checkout.list(Release.SOURCES.resolve("audit/example/audit"), ".java")
        .forEach(file -> arguments.add(file.toString()));
    tool("javac", arguments);
    String jar = made.resolve("audit.jar").toString();
    String date = "--date=2025-01-01T00:00:00Z";
    tool("jar", List.of("--create", "--no-manifest", date, "-f", jar, "-C", classes + "", "."));
    Files.writeString(made.resolve("audited.out"), run("marcl", "-cp", jar, source("audited.mcl")));
  }

  /** A library of each origin, a fixed and a changing set, the shell's script and its history. */
  private void home() throws Exception {
    Checkout.copy(Release.SOURCES.resolve("home"), user.home.resolve("sources"));
    user.useRepository("remote");
    publish("remote", "units", "");
    publish("remote", "prices", "units");
    user.write(
        "remote/shop/prices/maven-metadata.xml",
        "<metadata><versioning><versions><version>1.0</version></versions></versioning></metadata>");
    publish(".m2/repository", "labels", "");
    Path pom = user.write("greeting.pom", pom("greeting", "units"));
    run("dumbbell", "install", "--pom", pom.toString(), jar("greeting"), "shop:greeting:1.0");
    run("dumbbell", "install", jar("shouting"), "shop:greeting:1.0:loud");
    for (String script : List.of("fixed", "changing")) {
      Files.writeString(made.resolve(script + ".out"), run("marcl", "sources/" + script + ".mcl"));
    }
    Files.writeString(
        made.resolve("list.out"),
        run("dumbbell", "list").replace(user.home.toString(), StoredHome.HOME));

    Checkout.copy(
        user.home.resolve("sources/init.mcl"), user.home.resolve(".marcel/marshell/init.mcl"));
    String keys = Files.readString(user.home.resolve("sources/typed.txt")).replace('\n', '\r');
    succeed(Typist.type(user, release.resolve("bin/marshell"), keys));
    StoredHome.pack(user.home, made.resolve("home"));
  }

  private void publish(String repository, String artifact, String dependency) throws Exception {
    String stem = "%s/shop/%s/1.0/%2$s-1.0".formatted(repository, artifact);
    user.write(stem + ".pom", pom(artifact, dependency));
    Files.copy(Path.of(jar(artifact)), user.home.resolve(stem + ".jar"));
  }

  private static String pom(String artifact, String dependency) {
    String coordinate = "<groupId>shop</groupId><artifactId>%s</artifactId><version>1.0</version>";
    String dependencies =
        "<dependencies><dependency>" + coordinate + "</dependency></dependencies>";
    return "<project><modelVersion>4.0.0</modelVersion>%s%s</project>\n"
        .formatted(
            coordinate.formatted(artifact),
            dependency.isEmpty() ? "" : dependencies.formatted(dependency));
  }

  /** A jar with the one class {@code shop.NAME}, which can tell its name. */
  private String jar(String name) throws Exception {
    String text = "package shop\nclass %s { static fun String name() -> '%1$s' }\n".formatted(name);
    Path jar = user.home.resolve(name + ".jar");
    run("marcl", "compile", "-o", jar.toString(), user.write(name + ".mcl", text).toString());
    return jar.toString();
  }

  private static String source(String name) {
    return Release.SOURCES.resolve(name).toString();
  }

  private String run(String command, String... arguments) throws Exception {
    return succeed(user.run(release.resolve("bin").resolve(command), arguments));
  }

  private static String succeed(Outcome outcome) {
    if (outcome.status() != 0) {
      throw new IllegalStateException("the release failed:\n" + outcome.out() + outcome.err());
    }
    return outcome.out();
  }

  private static void tool(String name, List<String> arguments) {
    String[] words = arguments.toArray(String[]::new);
    if (ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words) != 0) {
      throw new IllegalStateException(name + " failed");
    }
  }
}

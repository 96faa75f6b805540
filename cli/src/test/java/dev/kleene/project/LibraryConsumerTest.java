package dev.kleene.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kleene.Pattern;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Another project, with nothing but the library: its jar under {@code mvn verify}. */
class LibraryConsumerTest {
  private static final String APPLICATION =
      """
      package app;

      import dev.kleene.Matcher;
      import dev.kleene.Pattern;

      public final class Main {
        private Main() {}

        public static void main(String[] arguments) throws Exception {
          Matcher matcher = Pattern.compile("(?<=v)(?<major>[0-9]+)").matcher("v17");
          System.out.print(Matcher.class.getMethod("find").invoke(matcher));
          System.out.print(" " + matcher.group("major") + " " + Pattern.class.getModule().getName());
        }
      }
      """;

  @TempDir Path project;
  private String library;
  private String classes;
  private String main;

  @BeforeEach
  void layOut() throws Exception {
    library =
        Path.of(Pattern.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    classes = Files.createDirectory(project.resolve("classes")).toString();
    main = write("Main.java", APPLICATION);
  }

  private String write(String name, String source) throws Exception {
    return Files.writeString(project.resolve(name), source).toString();
  }

  @Test
  void runsFromTheClassPath() throws Exception {
    assertEquals("", Tools.javac("-Xlint:all", "-cp", library, "-d", classes, main));
    String path = library + File.pathSeparator + classes;
    assertEquals(
        "true 17 null", Tools.output(new ProcessBuilder(Tools.JAVA, "-cp", path, "app.Main")));
  }

  @Test
  void runsFromTheModulePath() throws Exception {
    String module = write("module-info.java", "module app { requires dev.kleene; }");
    assertEquals(
        "", Tools.javac("-Xlint:all", "-p", library, "-cp", classes, "-d", classes, module, main));
    String path = library + File.pathSeparator + classes;
    assertEquals(
        "true 17 dev.kleene",
        Tools.output(new ProcessBuilder(Tools.JAVA, "-p", path, "-m", "app/app.Main")));

    String prying = write("Pry.java", "package app; class Pry { dev.kleene.internal.ast.Node n; }");
    String refusal = Tools.javac("-p", library, "-cp", classes, "-d", classes, module, prying);
    assertTrue(refusal.contains("does not export it"), refusal);
  }

  @Test
  void exportsOnlyTheApi() {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of(library)).find("dev.kleene").orElseThrow().descriptor();
    assertEquals(
        Set.of("dev.kleene", "dev.kleene.audit", "dev.kleene.automata", "dev.kleene.grammar"),
        module.exports().stream()
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet()));
  }
}

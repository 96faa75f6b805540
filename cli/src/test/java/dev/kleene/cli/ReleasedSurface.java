package dev.kleene.cli;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.kleene.cli.command.Arguments;
import dev.kleene.cli.command.Flag;
import dev.kleene.cli.command.Usage;
import dev.kleene.cli.command.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Lists what programs and scripts can rely on, one fact a line. An addition adds lines; anything
 * that would break a caller takes a line away.
 */
public final class ReleasedSurface {
  private ReleasedSurface() {}

  /** Writes the listings for a release into a folder. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[0], "api.txt"), api());
    Files.write(Path.of(arguments[0], "flags.txt"), flags());
  }

  static SortedSet<String> api() throws IOException {
    List<String> exported = exportedPackages();
    SortedSet<String> facts = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(exported)) {
      if (exported.contains(type.getPackageName()) && isVisible(type.reflect())) {
        facts.addAll(facts(type.reflect()));
      }
    }
    return facts;
  }

  private static List<String> exportedPackages() throws IOException {
    for (URL url : Collections.list(ClassLoader.getSystemResources("module-info.class"))) {
      try (InputStream in = url.openStream()) {
        ModuleDescriptor module = ModuleDescriptor.read(in);
        if (module.name().equals("dev.kleene")) {
          return module.exports().stream()
              .filter(export -> !export.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .toList();
        }
      }
    }
    throw new AssertionError("the module dev.kleene is not on the class path");
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static List<String> facts(Class<?> type) {
    return Stream.of(
            Stream.of(type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class"),
            supertypes(type).map(parent -> "is a " + parent.getTypeName()),
            Arrays.stream(type.getFields()).map(ReleasedSurface::field),
            Arrays.stream(type.getConstructors()).map(created -> "new" + parameters(created)),
            methods(type).flatMap(ReleasedSurface::method),
            subclassing(type))
        .flatMap(facts -> facts)
        .map(fact -> (type.getName() + ": " + fact).replace("java.lang.", ""))
        .toList();
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
        .filter(parent -> parent != Object.class && isVisible(parent))
        .filter(parent -> !parent.getPackageName().equals("java.lang.constant"));
  }

  /** Those inherited from the JDK follow from the supertypes, and differ between its versions. */
  private static Stream<Method> methods(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getDeclaringClass().getName().startsWith("dev.kleene"))
        .filter(
            method ->
                !List.of("equals", "hashCode", "toString").contains(method.getName())
                    || method.getParameterCount() > (method.getName().equals("equals") ? 1 : 0));
  }

  /** Callers' classes hold copies of constants, so a constant's value is part of it. */
  private static String field(Field field) {
    String fact = staticOf(field) + field.getGenericType().getTypeName() + " " + field.getName();
    boolean constant =
        Modifier.isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    try {
      return constant ? fact + " = " + field.get(null) : fact;
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  /** Compiled callers link to the erased result; source code needs the generic one. */
  private static Stream<String> method(Method method) {
    String signature = " " + method.getName() + parameters(method);
    return Stream.of(method.getReturnType(), method.getGenericReturnType())
        .map(result -> staticOf(method) + result.getTypeName() + signature);
  }

  private static String staticOf(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String parameters(Executable executable) {
    return Arrays.stream(executable.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(joining(", ", "(", executable.isVarArgs() ? "...)" : ")"))
        + Arrays.stream(executable.getExceptionTypes())
            .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
            .map(thrown -> " throws " + thrown.getName())
            .collect(joining());
  }

  /** A new abstract method breaks whoever implements the type. */
  private static Stream<String> subclassing(Class<?> type) {
    boolean open =
        !type.isSealed()
            && !Modifier.isFinal(type.getModifiers())
            && (type.isInterface() || type.getConstructors().length > 0);
    List<String> required =
        methods(type)
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(method -> method.getName() + parameters(method))
            .sorted()
            .toList();
    return open ? Stream.of("a subtype implements " + required) : Stream.empty();
  }

  static SortedSet<String> flags() {
    SortedSet<String> facts = new TreeSet<>();
    for (Commands.Section section : Commands.sections()) {
      for (Commands.Entry entry : section.entries()) {
        facts.addAll(facts(entry.name(), Commands.create(entry.name()).usage()));
      }
    }
    return facts;
  }

  static SortedSet<String> facts(String command, Usage usage) {
    SortedSet<String> facts = new TreeSet<>();
    for (Flag flag : usage.flags()) {
      String value = !flag.takesValue() ? "" : flag.valueIsOptional() ? "[=VALUE]" : " VALUE";
      flag.letters().chars().forEach(letter -> facts.add(command + " -" + (char) letter + value));
      for (String name : flag.names()) {
        for (int length = 1; length <= name.length(); length++) {
          String abbreviation = "--" + name.substring(0, length);
          if (means(abbreviation, flag, usage)) {
            facts.add(command + " --" + name + value + ", or " + abbreviation);
          }
        }
        flag.choices().forEach(choice -> facts.add(command + " --" + name + "=" + choice));
      }
    }
    return facts;
  }

  private static boolean means(String word, Flag flag, Usage usage) {
    try {
      return Arguments.parse(usage, List.of(word, "1")).has(flag);
    } catch (UsageException ambiguous) {
      return false;
    }
  }
}

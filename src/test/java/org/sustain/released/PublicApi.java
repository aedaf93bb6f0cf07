package org.sustain.released;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sustain.Main;

/**
 * Lists what other programs may rely on, and finds what has since been broken. A listing has each
 * type's name and, indented below it, one fact on each line.
 */
public final class PublicApi {
  private static final String INDENT = "  ";
  private static final String EXTENSIBLE = "can be extended";
  private static final String ABSTRACT = "abstract ";

  private PublicApi() {}

  /** Prints the listing of the Sustain that is on the class path. */
  public static void main(String[] arguments) throws IOException, URISyntaxException {
    Path source = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      System.out.print(listing(typesIn(jar.getPath(""))));
    }
  }

  static String listing(List<Class<?>> types) {
    StringBuilder text = new StringBuilder();
    for (Class<?> type : types) {
      if (isVisible(type) && !isInternal(type)) {
        text.append(type.getName()).append('\n');
        facts(type, true).forEach(fact -> text.append(INDENT).append(fact).append('\n'));
      }
    }
    return text.toString();
  }

  /** A sentence for each promise of the listing that today's types break. */
  static List<String> broken(String listing, Function<String, Optional<Class<?>>> today) {
    List<String> broken = new ArrayList<>();
    parse(listing)
        .forEach(
            (name, promised) -> {
              Optional<Set<String>> found =
                  today.apply(name).filter(PublicApi::isVisible).map(type -> facts(type, false));
              if (found.isEmpty()) {
                broken.add(name + " is gone");
                return;
              }
              promised.stream()
                  .filter(fact -> !fact.startsWith(ABSTRACT) && !found.get().contains(fact))
                  .forEach(fact -> broken.add(name + " has lost: " + fact));
              found.get().stream()
                  .filter(fact -> fact.startsWith(ABSTRACT) && promised.contains(EXTENSIBLE))
                  .filter(fact -> !promised.contains(fact))
                  .forEach(fact -> broken.add(name + " has gained: " + fact));
            });
    return broken;
  }

  static Optional<Class<?>> load(String name) {
    try {
      return Optional.of(Class.forName(name, false, PublicApi.class.getClassLoader()));
    } catch (ClassNotFoundException gone) {
      return Optional.empty();
    }
  }

  private static List<Class<?>> typesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve("org/sustain"))) {
      return files
          .map(file -> file.toString().replace('/', '.'))
          .filter(name -> name.endsWith(".class") && !name.startsWith("org.sustain.ui."))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .<Class<?>>map(name -> load(name).orElseThrow())
          .toList();
    }
  }

  private static Map<String, Set<String>> parse(String listing) {
    Map<String, Set<String>> types = new LinkedHashMap<>();
    Set<String> facts = new TreeSet<>();
    for (String line : listing.lines().toList()) {
      if (line.startsWith(INDENT)) {
        facts.add(line.strip());
      } else {
        facts = new TreeSet<>();
        types.put(line, facts);
      }
    }
    return types;
  }

  /**
   * Inherited members count, so that one may move to a supertype.
   *
   * @param promisedOnly whether to leave out what is marked internal
   */
  private static SortedSet<String> facts(Class<?> type, boolean promisedOnly) {
    Predicate<AnnotatedElement> kept = element -> !promisedOnly || !isInternal(element);
    SortedSet<String> facts = new TreeSet<>();
    facts.add("is " + kind(type));
    Stream.of(type.getDeclaredConstructors())
        .filter(constructor -> isVisible(constructor) && kept.test(constructor))
        .forEach(constructor -> facts.add(describe(constructor)));
    for (Class<?> owner : lineage(type).toList()) {
      if (owner != type && owner != Object.class && isVisible(owner) && kept.test(owner)) {
        facts.add("extends " + name(owner));
      }
      if (owner.getName().startsWith("org.sustain.")) {
        Stream.of(owner.getDeclaredFields())
            .filter(field -> isVisible(field) && kept.test(field))
            .forEach(field -> facts.add(describe(field)));
        Stream.of(owner.getDeclaredMethods())
            .filter(method -> isVisible(method) && kept.test(method))
            .filter(method -> owner == type || !owner.isInterface() || !isStatic(method))
            .forEach(method -> facts.add(describe(method)));
      }
    }
    // Every object has these, whether or not its class spells them out.
    facts.removeAll(List.of("boolean equals(Object)", "int hashCode()", "String toString()"));
    if (isExtensible(type)) {
      facts.add(EXTENSIBLE);
      Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> facts.add(ABSTRACT + describe(method)));
    }
    return facts;
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    return Modifier.isAbstract(type.getModifiers()) && !type.isEnum()
        ? "an abstract class"
        : "a class";
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .filter(Objects::nonNull)
            .flatMap(PublicApi::lineage));
  }

  private static boolean isExtensible(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(PublicApi::isVisible));
  }

  private static String describe(Field field) {
    return modifiers(field) + name(field.getGenericType()) + " " + field.getName();
  }

  private static String describe(Constructor<?> constructor) {
    return modifiers(constructor) + "new" + parameters(constructor);
  }

  private static String describe(Method method) {
    return modifiers(method)
        + name(method.getGenericReturnType())
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String parameters(Executable executable) {
    List<Type> thrown = List.of(executable.getGenericExceptionTypes());
    return "("
        + names(List.of(executable.getGenericParameterTypes()))
        + (executable.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + names(thrown));
  }

  private static String modifiers(Member member) {
    return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
        + (isStatic(member) ? "static " : "");
  }

  private static String names(Collection<Type> types) {
    return types.stream().map(PublicApi::name).collect(joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\b(org\\.sustain|java\\.lang|java\\.util)\\.", "");
  }

  private static boolean isStatic(Member member) {
    return Modifier.isStatic(member.getModifiers());
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic() && isVisible(member.getModifiers());
  }

  static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** By name, for a release may be older than the annotation. */
  static boolean isInternal(AnnotatedElement element) {
    return Stream.of(element.getAnnotations())
            .anyMatch(mark -> mark.annotationType().getName().equals("org.sustain.text.Internal"))
        || (element instanceof Class<?> type
            && isInternal(
                type.getEnclosingClass() == null ? type.getPackage() : type.getEnclosingClass()));
  }
}

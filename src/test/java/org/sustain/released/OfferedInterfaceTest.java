package org.sustain.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sustain.Main;
import org.sustain.text.Internal;

/**
 * The offered interface is every public type and member outside the window that is not internal.
 */
class OfferedInterfaceTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static final List<JavaClass> OFFERED =
      PRODUCT.stream().filter(OfferedInterfaceTest::isOffered).toList();

  @Test
  void noOfferedSignatureNamesAnInternalType() {
    assertThat(OFFERED).isNotEmpty();
    assertThat(
            OFFERED.stream()
                .flatMap(OfferedInterfaceTest::members)
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(OfferedInterfaceTest::isHidden))
                .map(member -> member.getOwner().getSimpleName() + "." + member.getName()))
        .as("members to mark @Internal")
        .isEmpty();
    // An internal interface may be implemented: callers need never name it, and no release lists
    // it.
    assertThat(
            OFFERED.stream()
                .flatMap(type -> type.getRawSuperclass().stream())
                .filter(OfferedInterfaceTest::isHidden))
        .as("internal superclasses")
        .isEmpty();
  }

  /** So that no type is promised for good merely because another package needed it. */
  @Test
  void anOfferedTypeWasReleasedOrIsReachedFromOneThatWasOrFromTheApi() throws IOException {
    Set<String> released = new HashSet<>();
    try (Stream<Path> releases = Files.list(Path.of("src/test/resources/released"))) {
      for (Path release : releases.toList()) {
        released.addAll(Files.readAllLines(release.resolve("api.txt")));
      }
    }
    Queue<JavaClass> toVisit = new ArrayDeque<>();
    OFFERED.stream()
        .filter(
            type ->
                released.contains(type.getName())
                    || type.getPackageName().equals("org.sustain.api"))
        .forEach(toVisit::add);
    Set<JavaClass> reached = new HashSet<>();
    while (!toVisit.isEmpty()) {
      JavaClass type = toVisit.remove();
      if (isOffered(type) && reached.add(type)) {
        members(type).forEach(member -> toVisit.addAll(member.getAllInvolvedRawTypes()));
        supertypes(type).forEach(toVisit::add);
        toVisit.addAll(type.getSubclasses());
      }
    }

    assertThat(OFFERED.stream().filter(type -> !reached.contains(type)).map(JavaClass::getName))
        .as("types to mark @Internal")
        .isEmpty();
  }

  private static boolean isOffered(JavaClass type) {
    return type.getName().startsWith("org.sustain.")
        && !type.getName().startsWith("org.sustain.ui.")
        && PublicApi.isVisible(type.reflect())
        && !PublicApi.isInternal(type.reflect());
  }

  private static boolean isHidden(JavaClass type) {
    return type.getName().startsWith("org.sustain.") && !isOffered(type);
  }

  private static Stream<JavaMember> members(JavaClass type) {
    return type.getMembers().stream()
        .filter(
            member ->
                member.getModifiers().contains(JavaModifier.PUBLIC)
                    || member.getModifiers().contains(JavaModifier.PROTECTED))
        .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(member -> !member.isAnnotatedWith(Internal.class));
  }

  private static Stream<JavaClass> supertypes(JavaClass type) {
    return Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
        .map(JavaType::getAllInvolvedRawTypes)
        .flatMap(Set::stream);
  }
}

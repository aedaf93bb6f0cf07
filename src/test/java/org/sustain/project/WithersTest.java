package org.sustain.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** {@link Copy} takes a component's name as text, which the compiler cannot check. */
class WithersTest {
  private final Set<String> tried = new HashSet<>();

  @Test
  void givingARecordItsOwnValueAgainChangesNothingElse() throws ReflectiveOperationException {
    for (long seed = 0; seed < 30; seed++) {
      visit(RandomProjects.of(seed));
    }

    assertThat(tried)
        .contains(
            "Project.withName",
            "Component.withOffers",
            "Maintenance.withDue",
            "Position.withComponent",
            "Operations.withCrews",
            "StrategyLine.withSupplier");
  }

  private void visit(Object value) throws ReflectiveOperationException {
    if (value instanceof Optional<?> optional) {
      visit(optional.stream().toList());
    } else if (value instanceof Map<?, ?> map) {
      visit(map.values());
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        visit(item);
      }
    } else if (value instanceof Record owner
        && owner.getClass().getPackage().equals(Project.class.getPackage())) {
      for (RecordComponent component : owner.getClass().getRecordComponents()) {
        Object own = component.getAccessor().invoke(owner);
        giveAgain(owner, component, own);
        visit(own);
      }
    }
  }

  private void giveAgain(Record owner, RecordComponent component, Object own)
      throws ReflectiveOperationException {
    for (Method method : owner.getClass().getMethods()) {
      if (method.getName().equalsIgnoreCase("with" + component.getName())
          && method.getParameterCount() == 1
          && method.getParameterTypes()[0].equals(component.getType())) {
        String name = owner.getClass().getSimpleName() + "." + method.getName();
        assertThat(method.invoke(owner, own)).as(name).isEqualTo(owner);
        tried.add(name);
      }
    }
  }
}

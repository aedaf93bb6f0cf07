package org.sustain.project;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** Copies a record with one component changed, so that no wither can forget a newer component. */
final class Copy {
  private static final ClassValue<Copy> OF_TYPE =
      new ClassValue<>() {
        @Override
        protected Copy computeValue(Class<?> type) {
          return new Copy(type);
        }
      };

  private final List<String> names = new ArrayList<>();
  private final List<Method> accessors = new ArrayList<>();
  private final Constructor<?> canonical;

  private Copy(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < types.length; i++) {
      names.add(components[i].getName());
      accessors.add(components[i].getAccessor());
      types[i] = components[i].getType();
    }
    try {
      canonical = type.getDeclaredConstructor(types);
    } catch (NoSuchMethodException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @SuppressWarnings("unchecked") // The copy is made by the original's own class.
  static <T extends Record> T with(T original, String component, Object value) {
    return (T) OF_TYPE.get(original.getClass()).copy(original, component, value);
  }

  private Object copy(Record original, String component, Object value) {
    int changed = names.indexOf(component);
    if (changed < 0) {
      throw new IllegalArgumentException(original.getClass() + " has no " + component);
    }
    try {
      Object[] values = new Object[names.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = i == changed ? value : accessors.get(i).invoke(original);
      }
      return canonical.newInstance(values);
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException(fault);
    }
  }
}

package org.sustain.charts;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sustain.project.Component;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Internal;

/** Passes the positions whose id or component's name contains some text, in any case. */
@Internal
public final class PositionFilter implements Predicate<Position> {
  private final String text;
  private final Set<String> components;

  public PositionFilter(Project project, String text) {
    this.text = text.strip().toLowerCase(Locale.ROOT);
    this.components =
        project.components().stream()
            .filter(part -> matches(part.label()))
            .map(Component::id)
            .collect(Collectors.toSet());
  }

  @Override
  public boolean test(Position position) {
    return matches(position.id()) || components.contains(position.component());
  }

  private boolean matches(String name) {
    return name.toLowerCase(Locale.ROOT).contains(text);
  }
}

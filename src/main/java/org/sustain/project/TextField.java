package org.sustain.project;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.sustain.text.Internal;

/** Some text. An optional one that is not given is its fallback, which is usually empty. */
@Internal
public record TextField<T>(About about, Kind kind, String fallback, Access<T, String> access)
    implements Descriptor<T>, Accessible<T, String> {

  /** What the text is for. */
  public enum Kind {
    /** What others know its owner by. */
    ID,
    /** The id of something else. */
    REFERENCE,
    LINE,
    PARAGRAPH
  }

  @Override
  public boolean isSet(T owner) {
    return !get(owner).equals(fallback);
  }

  @Override
  public <R> R accept(Visitor<T, R> visitor) {
    return visitor.text(this);
  }

  @Override
  public <H> TextField<H> within(Function<H, T> part, BiFunction<H, T, H> withPart) {
    return new TextField<>(about, kind, fallback, access.within(part, withPart));
  }
}

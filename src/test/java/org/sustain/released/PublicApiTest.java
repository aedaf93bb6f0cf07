package org.sustain.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sustain.text.Internal;

/** Shows that the check of released members notices each kind of break. Its types stand in. */
@SuppressWarnings("unused")
public class PublicApiTest {
  /** As released. */
  public record Pump(int age) implements Serializable {
    public static final int LIMIT = 1;

    public static int count() {
      return 0;
    }

    @Internal
    public void shared() {}
  }

  /** Gains a component the allowed way. */
  public record GrownPump(int age, int stock) implements Serializable {
    public static final int LIMIT = 2;

    public GrownPump(int age) {
      this(age, 0);
    }

    public static int count() {
      return 0;
    }
  }

  /** Breaks every promise but one. */
  public record BrokenPump(int age, int stock) {
    static final int LIMIT = 1;

    public int count() {
      return 0;
    }
  }

  /** As released. */
  public interface Listener {
    void started();

    default void ended() {}
  }

  /** Asks less of those who implement it. */
  public interface EasierListener {
    default void started() {}

    default void ended() {}

    default void paused() {}
  }

  /** Asks more of them. */
  public interface HarderListener {
    void started();

    void ended();

    void paused();
  }

  /** Outside the promise, with all that it holds. */
  @Internal
  public interface Shared {
    /** Not marked itself. */
    record Inner() {}
  }

  private static List<String> broken(Class<?> released, Class<?> today) {
    return PublicApi.broken(PublicApi.listing(List.of(released)), name -> Optional.of(today))
        .stream()
        .map(sentence -> sentence.substring(released.getName().length() + 1))
        .toList();
  }

  @Test
  void additionsBreakNothing() {
    assertThat(broken(Pump.class, GrownPump.class)).isEmpty();
    assertThat(broken(Listener.class, EasierListener.class)).isEmpty();
  }

  @Test
  void constructorsFieldsSupertypesAndStaticnessAreHeld() {
    assertThat(broken(Pump.class, BrokenPump.class))
        .containsExactlyInAnyOrder(
            "has lost: new(int)",
            "has lost: static int LIMIT",
            "has lost: static int count()",
            "has lost: extends java.io.Serializable");
  }

  @Test
  void aNewlyAbstractMethodIsABreak() {
    assertThat(broken(Listener.class, HarderListener.class))
        .containsExactly("has gained: abstract void ended()", "has gained: abstract void paused()");
  }

  @Test
  void aMissingTypeIsABreak() {
    assertThat(PublicApi.broken("org.sustain.Missing\n  is a class\n", PublicApi::load))
        .containsExactly("org.sustain.Missing is gone");
  }

  @Test
  void whatIsInternalIsNotListed() {
    assertThat(PublicApi.listing(List.of(Shared.class, Shared.Inner.class))).isEmpty();
    assertThat(PublicApi.listing(List.of(Pump.class))).contains("age()").doesNotContain("shared");
  }
}

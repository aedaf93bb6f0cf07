package org.sustain.plot;

/** Something on a chart that the pointer has taken hold of. */
@FunctionalInterface
public interface Drag<T> {
  void moveTo(Pointer<T> pointer);

  /** The pointer has let go, after at least one move. */
  default void drop(Pointer<T> pointer) {}

  /**
   * Whether it moves only sideways, so that a drag which starts up or down pans the chart instead.
   */
  default boolean isSideways() {
    return false;
  }
}

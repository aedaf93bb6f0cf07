package org.sustain.acquisition;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The supplier choices behind a point of a frontier. A merged point shares those of the points that
 * it came from.
 */
sealed interface ChoiceTree {

  default void writeTo(int[] choices) {
    // A k-out-of-n block makes a chain as long as the block, too deep for recursion.
    Deque<ChoiceTree> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      ChoiceTree next = pending.pop();
      if (next instanceof Choice choice) {
        choices[choice.position()] = choice.option();
      } else if (next instanceof Both both) {
        pending.push(both.first());
        pending.push(both.second());
      }
    }
  }

  record Nothing() implements ChoiceTree {}

  record Choice(int position, int option) implements ChoiceTree {}

  record Both(ChoiceTree first, ChoiceTree second) implements ChoiceTree {}
}

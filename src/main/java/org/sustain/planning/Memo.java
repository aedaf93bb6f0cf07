package org.sustain.planning;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers the last answer, so that an edit solves again only what it affects. */
final class Memo<Q, A> {
  private @Nullable Q question;
  private @Nullable A answer;

  A solve(Q asked, Function<Q, A> solver) {
    if (answer == null || !asked.equals(question)) {
      answer = solver.apply(asked);
      question = asked;
    }
    return answer;
  }
}

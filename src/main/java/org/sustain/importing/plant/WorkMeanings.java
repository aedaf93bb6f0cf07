package org.sustain.importing.plant;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What each work order did to its part, once its type and its words are marked. */
final class WorkMeanings {
  private final Map<String, Work> marks = new LinkedHashMap<>();
  private final IdentityHashMap<Job.Wording, Work> known = new IdentityHashMap<>();

  WorkMeanings(List<WorkWord> words, PlantAnswers answers) {
    words.forEach(
        word -> marks.put(word.key(), answers.marks().getOrDefault(word.key(), word.mark())));
  }

  Work of(Job job) {
    return known.computeIfAbsent(job.wording(), this::of);
  }

  Work of(WorkWord word) {
    return mark(word.isType(), word.text());
  }

  private Work of(Job.Wording wording) {
    Work type = mark(true, wording.type());
    Set<Work> said =
        wording.words().stream().map(word -> mark(false, word)).collect(Collectors.toSet());
    if (type == Work.NEITHER || said.isEmpty()) {
      return type;
    }
    boolean renewed = said.contains(Work.RENEWAL);
    boolean upkeep = said.contains(Work.MAINTENANCE) || said.contains(Work.NEITHER);
    boolean failed =
        type == Work.FAILURE
            || (wording.type().equals(WorkWords.NO_TYPE) && said.contains(Work.FAILURE));
    if (upkeep && !renewed) {
      // "Seized, checked and repaired" is still a breakdown, but "Check for leaks" alone is none.
      return type == Work.FAILURE && said.contains(Work.FAILURE)
          ? Work.FAILURE
          : said.contains(Work.MAINTENANCE) ? Work.MAINTENANCE : Work.NEITHER;
    }
    return failed ? Work.FAILURE : renewed ? Work.RENEWAL : type;
  }

  private Work mark(boolean isType, String text) {
    return marks.getOrDefault(WorkWord.key(isType, text), Work.NEITHER);
  }
}

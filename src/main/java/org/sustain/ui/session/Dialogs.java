package org.sustain.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions that view models ask the user. Tests answer them without a toolkit. */
public interface Dialogs {
  /** A kind of file, by its name and its extensions without the dot. */
  record FileType(String name, List<String> extensions) {
    public FileType(String name, String... extensions) {
      this(name, List.of(extensions));
    }
  }

  Optional<Path> chooseToOpen(String title, FileType type);

  /** None if the user cancels. */
  default List<Path> chooseSeveral(String title, FileType type) {
    return chooseToOpen(title, type).stream().toList();
  }

  /** The file ends in one of the types' extensions. */
  Optional<Path> chooseToSave(String title, String suggestedName, FileType... types);

  /** The answer chosen, or nothing if the user cancels. The first answer is the default. */
  Optional<String> ask(String question, String detail, String... answers);

  void tell(String heading, String text);

  void error(String heading, String text);
}

package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TerminalFaultsTest {
  private final PrintWriter out = new PrintWriter(new StringWriter());
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    return Commands.run(arguments, project -> Optional.empty(), out, new PrintWriter(err));
  }

  @Test
  void failsIfTheAnswerCannotBeWritten() {
    out.close();
    assertThat(run("triggers", "--help")).isEqualTo(1);
    assertThat(err.toString()).contains("could not be written", "standard output");
  }

  @Test
  void explainsANameThatTheLocaleCouldNotSpell() {
    String garbled = "K" + Character.toString(0xFFFD).repeat(2) + "hler.json";
    assertThat(run("plan", garbled)).isEqualTo(2);
    assertThat(err.toString()).contains("K??hler.json", "LC_ALL=C.UTF-8");
  }
}

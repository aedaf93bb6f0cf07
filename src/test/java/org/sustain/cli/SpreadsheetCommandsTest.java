package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Project;
import org.sustain.project.Validation;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

class SpreadsheetCommandsTest {
  private record Run(int status, String out, String err) {}

  @TempDir Path folder;

  /** Words that end in an extension are files in the test's folder. */
  private Run run(String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.of(line.split(" "))
            .map(word -> word.matches(".*\\.[a-z]+") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    int status =
        Commands.run(
            words, project -> Optional.empty(), new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private Project project(String name) {
    return Validation.require(ProjectFile.read(folder.resolve(name)).project());
  }

  @Test
  void createsAProjectAndThenUpdatesIt() throws IOException {
    write("a.csv", "id;shape;scale\npump;2,5;1.200\n");
    Run first = run("import a.csv --into plant.json --time-unit hours");
    assertThat(first.out()).contains("1 new component", "3,600 hours");
    assertThat(project("plant.json").components())
        .containsExactly(Component.of("pump", new Life(2.5, 1200)));
    write("b.txt", "pump 3 x\n");
    Run second = run("import b.txt --into plant.json --as components --columns id,shape --json");
    JsonNode answer = new ObjectMapper().readTree(second.out());
    assertThat(answer.at("/tables/0/updated").asInt()).isEqualTo(1);
    assertThat(answer.at("/notes/0").asText()).contains("Not imported: column C");
    assertThat(project("plant.json").components().get(0).life()).isEqualTo(new Life(3, 1200));
  }

  @Test
  void carriesAProjectThroughAWorkbook() {
    ProjectFile.save(Sample.WHOLE_PLAN.project(), folder.resolve("old.json"));
    assertThat(run("export old.json --out all.xlsx").out()).contains("3 rows of components");
    assertThat(run("import all.xlsx --into new.json --dry-run").status()).isZero();
    assertThat(folder.resolve("new.json")).doesNotExist();
    assertThat(run("import all.xlsx --into new.json --horizon 5000").status()).isZero();
    assertThat(project("new.json").components()).isEqualTo(project("old.json").components());
    assertThat(run("import all.xlsx --as components").out())
        .contains("Not imported: the sheet \"Offers\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,shape,scale/a,x,1    | import t.csv --into p.json                  | Row 2, column B: Shape (k) is "x"
          id;shape;scale/a;2;1,234| import t.csv --into p.json                  | --decimal comma
          a,2,100                 | import t.csv --into p.json                  | --columns
          x,y/a,1                 | import t.csv --into p.json                  | --as
          id,shape,size/a,2,1     | import t.csv --into p.json                  | --map FIELD=COLUMN
          id,shape,size/a,2,1     | import t.csv --into p.json --map scale=9    | no column "9"
          id,shape,size/a,2,1     | import t.csv --into p.json --map big=3      | "big" is not a field
          id,shape,scale          | import t.csv --into p.json                  | no rows
          id,shape,scale/a,2,1    | import t.csv --into p.json --horizon 0      | more than 0
          id,shape,scale/a,2,1    | import t.csv --into p.json --encoding elvish| --encoding UTF-8
          id,shape,scale/a,2,1    | import none.csv --into p.json               | no such file
          id,shape,scale/a,2,1    | export --template --out p.json              | .xlsx or .csv
          id,shape,scale/a,2,1    | export --template --out t.csv               | --only
          id,shape,scale/a,2,1    | export --out t.xlsx                         | --template
          """)
  void refusesBadInputWithTheFix(String table, String line, String expected) throws IOException {
    write("t.csv", table.replace('/', '\n'));
    Run run = run(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(expected).doesNotContain("Exception", "java.", "org.sustain");
    assertThat(folder.resolve("p.json")).doesNotExist();
  }
}

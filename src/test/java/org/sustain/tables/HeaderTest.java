package org.sustain.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.progress.Progress;

class HeaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          id,Life,,Cost,~,shape,scale,planned,failure~a,2,9,5,7~b,3,8,4,6 # id;shape;scale;planned;failure
          id,Planned,,Failure,~,cost,time,cost,time~a,2,9,5,7~b,3,8,4,6   # id;Planned cost;Planned time;Failure cost;Failure time
          id,Lead time,Price~,weeks,EUR~a,2,9~b,3,8                       # id;Lead time (weeks);Price (EUR)
          Pump list,Site A~id,shape,scale~a,2,9~b,3,8                     # id;shape;scale
          id,shape,scale~a,NA,-~b,3,8                                     # id;shape;scale
          id;age~===;===~a;2~---;---~id;age~---;---~b;3~2 rows selected.  # id;age
          """)
  void namesTheColumnsAndKeepsBothRows(String lines, String names) {
    Sheet sheet = TableSource.pasted(lines.replace('~', '\n')).sheet(Map.of(), Progress.NONE);

    assertThat(IntStream.range(0, sheet.columnCount()).mapToObj(sheet::heading))
        .containsExactly(names.split(";", -1));
    assertThat(IntStream.range(0, sheet.rowCount()).mapToObj(row -> sheet.text(row, 0)))
        .containsExactly("a", "b");
  }
}

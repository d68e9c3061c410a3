package dev.gyre.io;

import static dev.gyre.io.Reads.DEFAULTS;
import static dev.gyre.io.Saved.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  @Test
  void cellsHaveTheTextThatTheirOwnerSees() throws IOException {
    String strings =
        "<si><r><t>ri</t></r><r><rPr/><t>ch_x000A_text</t></r><rPh><t>hint</t></rPh></si>";
    String styles =
        "<numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs>";
    String rows =
        "<row r='3'><c r='B3' t='inlineStr'><is><t>From</t></is></c><c t='str'><f>X</f><v>To</v></c></row>"
            + "<row r='4'><c r='B4' t='s'><v>0</v></c><c r='C4'><v>7.0</v></c></row>"
            + "<row r='6'><c r='B6'><v>7</v></c><c r='C6' s='1'><v>7</v></c></row>"
            + "<row r='7'><c r='B7' s='2'><v>43831</v></c><c r='C7'><v>1.2E+10</v></c></row>";
    assertThat(Reads.show(Reads.read(Saved.workbook(strings, styles, "S", rows), DEFAULTS)))
        .isEqualTo("rich\ntext>7 / 7>007 / 2020-01-01>12000000000");
    String broken = rows + "<row r='9'><c r='B9'><v>1</v></c><c r='C9' t='e'><v>#N/A</v></c></row>";
    Reads.refused(Saved.workbook(strings, styles, "S", broken), DEFAULTS, "line 9", "no target");
  }

  @Test
  void theSheetOfArcsIsFoundAndEqualCandidatesAreNotGuessedAt() throws IOException {
    String people = row("id", "age") + row("a", "3");
    String arcs = row("source", "target") + row("a", "b");
    assertThat(
            Reads.show(
                Reads.read(
                    Saved.workbook("", "", "People", people, "Empty", "", "Ties", arcs), DEFAULTS)))
        .isEqualTo("a>b");
    byte[] years = Saved.workbook("", "", "2020", arcs, "2021", arcs + row("b", "c"));
    Reads.refused(years, DEFAULTS, "'2020', '2021'", "--sheet");
    assertThat(Reads.show(Reads.read(years, DEFAULTS.withSheet("2021")))).isEqualTo("a>b / b>c");
    Reads.refused(years, DEFAULTS.withSheet("3"), "no sheet '3'");
  }

  @Test
  void aMatrixMayLeaveItsZerosEmpty() throws IOException {
    String rows = row("", "a", "b", "c") + row("a", "", "2") + row("b", "", "", "3") + row("c");
    assertThat(Reads.show(Reads.read(Saved.workbook("", "", "S", rows), DEFAULTS)))
        .isEqualTo("a>b:2 / b>c:3");
  }
}

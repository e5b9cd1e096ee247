package io.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.grid.GridLabels;
import io.windlass.grid.GridLabels.Place;
import io.windlass.input.InputException;
import io.windlass.log.StudyIdentity;
import io.windlass.study.reader.StudyReader;
import io.windlass.testing.CaseText;
import io.windlass.testing.StudyFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapTablesTest {
    private static final String CASE = CaseText.oneBus(100)
                    .bus(2, 5)
                    .busRow("7 4 0 0 0 0 1")
                    .line(1, 2, 0.1, 60)
                    .line(1, 2, 0.1, 60)
            + "mpc.bus_name = {'Abel'; 'Adams'; 'Gone'};\nmpc.branch_name = {'A1'; 'A2'};\n";

    @TempDir
    Path folder;

    @Test
    void tablesGiveNamesAndPlacesAndTheCaseGivesTheRest() {
        Study study = read("Bus;Name;Longitude;Latitude\n2;Køge;12,18;55,46\n1;;;\n7;Gone;1;1\n", "line,name\n2,Tie\n");

        assertThat(study.gridLabels())
                .isEqualTo(new GridLabels(
                        List.of("Abel", "Køge"), List.of("A1", "Tie"), Map.of(1, new Place(12.18, 55.46)), true));
    }

    @Test
    void theyDoNotDecideWhetherARunMayResume() {
        StudyIdentity drawn =
                StudyIdentity.of(read("bus,x,y\n1,0,0\n", "line,name\n1,Tie\n").provenance());

        assertThat(StudyIdentity.of(StudyReader.read(folder.resolve("study.yaml"), List.of("map="))
                        .provenance()))
                .isEqualTo(drawn);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bus,x,y/9,1,1                          | places.csv:2: Bus 9 is not in the case
            bus,name/1,a/1,b                       | places.csv:3: Bus 1 is listed twice
            bus,x,y/1,3,                           | places.csv:2: The row has only one of x and y
            bus,longitude,latitude/1,33,-113       | degrees north
            bus,longitude,lattitude/1,3,4          | Did you mean latitude?
            bus,longitude,latitude,x,y/1,3,4/2,,,1,1 | places.csv:3: The table has both degrees and x and y
            """)
    void aFaultyTableIsRefusedWithItsLine(String table, String message) {
        assertThatThrownBy(() -> read(table.replace('/', '\n'), "line,name\n1,Tie\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private Study read(String buses, String lines) {
        return StudyReader.read(new StudyFolder(folder, new CaseText())
                .file("case.m", CASE)
                .file("places.csv", buses)
                .file("names.csv", lines)
                .write("map: {buses: places.csv, lines: names.csv}"));
    }
}

package io.windlass.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.grid.Bus;
import io.windlass.grid.DcNetwork;
import io.windlass.grid.Grid;
import io.windlass.grid.Line;
import io.windlass.input.InputException;
import io.windlass.study.LinkTerms;
import io.windlass.study.reader.StudyReader;
import io.windlass.testing.SharedData;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a synthetic grid with a base of 200 MVA, and on RTS-GMLC. */
class RawImportTest {
    /** The marks stand where the versions differ. */
    private static final String GRID = """
            0, 200.0, {version}, 0, 0, 50.0 / a comment
            It's a title
            0
            {system}1,'NORTH, 1/A', 400.0,3,{shunt} 1
            2,'SÜD', 400.0,1,{shunt} 1
            30 'TOWN' 100.0 1 {shunt} 7
            4,'MILL', 20.0,2,{shunt} 7
            5,'DEAD', 20.0,4,{shunt} 7
            0 / END OF BUS DATA
            30,'1',1,,, 100.0, 0, 15.0, 0, 5.0
            30,'2',0,,, 999.0
            5,'1',1,,, 8.0
            0
            {fixed}1,'1', 90.0,0,0,0,1.0,0,{nreg} 100,0,1,0,0,1,1,100, 300.0, 20.0
            4,'W', 30.0,0,0,0,1.0,0,{nreg} 100,0,1,0,0,1,0,100, 50.0, 0.0
            2,'1', 30.0
            0
            1,-2,'1', 0.0, 0.2, 0.0,{name} 100, 110, 120,{rates} 0,0,0,0, 1
            1,2,'2', 0.0, 0.4, 0.0,{name} 50, 50, 50,{rates} 0,0,0,0, 0
            0
            {switches}1,30,0,'1',2,2,1,0,0,2,'SHIFTER',1
            0.0, 0.1, 50.0
            420.0, 0.0, 10.0, 70, 80, 90,{rates} 3
            100.0, 0.0
            2,30,4,'1',1,1,1,0,0,2,'',1
            0.0, 0.3, 200, 0.0, 0.5, 200, 0.0, 0.4, 200
            1.0, 0, 0, 200, 210, 220
            1.0, 0, 0, 150
            1.0, 0, 0, 60
            0
            0 / END OF AREA DATA
            'CABLE',1, 10.0, 100.0, 500.0
            1,1,20,5,0,10,400
            30,1,20,5,0,10,100
            0
            Q
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {30, 32, 33, 34, 35})
    void everyVersionGivesTheSameGrid(int version) throws IOException {
        StudyImport done = imported(text(version));
        Grid grid = done.study().grid();
        assertThat(grid.buses())
                .containsExactly(
                        new Bus(1, 1, 0, 0),
                        new Bus(2, 1, 0, 0),
                        new Bus(30, 7, 120, 0),
                        new Bus(4, 7, 0, 0),
                        new Bus(31, 1, 0, 0));
        // The shifter has 0.1 on 50 MVA and a tap of 1.05. The star has 0.1, 0.2 and 0.3 on 200 MVA.
        assertThat(grid.lines().stream().mapToDouble(Line::mwPerRadian).toArray())
                .containsExactly(new double[] {1000, 500 / 1.05, 2000, 1000, 2000 / 3.0}, within(1e-6));
        assertThat(grid.lines()).extracting(Line::ratingMw).containsExactly(100.0, 70.0, 200.0, 150.0, 60.0);
        assertThat(grid.lines().get(1).shiftRadians()).isCloseTo(Math.toRadians(10), within(1e-12));
        assertThat(grid.generators())
                .extracting(unit -> List.of(unit.row(), unit.minMw(), unit.maxMw()))
                .containsExactly(List.of(1, 20.0, 300.0), List.of(3, 0.0, 9999.0));
        // 200 A through 10 ohms lose 0.4 MW of the 100.
        assertThat(done.study().conditions().period(0, 0).terms(LinkTerms.class))
                .containsExactly(new LinkTerms("CABLE", 0, 2, -100, 100, 0.004));
        assertThat(done.leftOut().toString()).contains("in the source: SHIFTER", "5 DEAD (8 MW)", "4 MILL GW");
        assertThat(folder.resolve("out/grid.m")).content(StandardCharsets.UTF_8).contains("\t100\t110\t120\t");
        assertThat(folder.resolve("out/bus-map.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("1,\"NORTH, 1/A\"", "2,SÜD");
    }

    @Test
    void switchingDevicesShuntsAndDistributedGenerationCount() throws IOException {
        Grid grid = imported(text(34).replace(
                                "0 / SWITCHES", "1,2,'@1',0.0001,500,0,0,0,0,0,0,0,0,0,0,0,1,1,1,2,'COUPLER'\n0")
                        .replace("0 / SHUNTS", "2,'1',1,3.5,40\n2,'2',0,9,0\n0")
                        .replace("15.0, 0, 5.0", "15.0, 0, 5.0, 0, 1, 1, 0, 25.0, 0, 1"))
                .study()
                .grid();
        assertThat(grid.lines().get(1)).isEqualTo(new Line(3, 0, 1, 2e6, 0, 500));
        assertThat(grid.buses()).contains(new Bus(2, 1, 0, 3.5), new Bus(30, 7, 95, 0));
    }

    @Test
    void costsAreAskedForUntilTheTableHasThem() throws IOException {
        StudyImport done = imported(text(33));
        assertThat(done.warnings())
                .anyMatch(warning -> warning.matches(".*Costs are missing for 2 units, in rows 1, 3.*units.csv.*"));
        Path table = folder.resolve("out/units.csv");
        assertThat(table).content(StandardCharsets.UTF_8).startsWith("row,name,fuel,marginalCost");
        Files.writeString(table, "row,marginalCost\n1,20\n2,\n3,\n");
        assertThat(warnings(done)).contains("Costs are missing for 1 unit, in row 3.");
        Files.writeString(table, "row,marginalCost\n1,20\n2,\n3,0\n");
        assertThat(warnings(done)).doesNotContain("Costs are missing");
    }

    private static String warnings(StudyImport done) {
        return StudyReader.inspect(done.studyFile(), List.of())
                .findings()
                .warnings()
                .toString();
    }

    @Test
    void aFileThatIsCutAnywhereIsRefused() {
        String whole = text(33);
        for (int length = 0; length < whole.lastIndexOf('Q'); length += 7) {
            String part = whole.substring(0, length);
            assertThatThrownBy(() -> imported(part))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("grid.raw");
        }
        assertThatThrownBy(() -> imported(whole.substring(0, whole.indexOf("420.0"))))
                .hasMessageContaining("grid.raw:23: The file ends within its transformer data");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aBadFieldIsRefusedWithItsLine() {
        assertThatThrownBy(() -> imported(text(33).replace("0.0, 0.2,", "0.0, O.2,")))
                .hasMessageContaining("grid.raw:19: Field 5, X, is 'O.2'");
        assertThatThrownBy(() -> imported(text(33).replace("1,-2,", "1,9,")))
                .hasMessageContaining("grid.raw:19: Field J is bus 9, which is not in the bus data");
        assertThatThrownBy(() -> imported(text(36))).hasMessageContaining("grid.raw:1: The file has version 36");
    }

    @Test
    void rtsGmlcHasTheFlowsOfItsMatpowerCase() {
        Grid raw = StudyImport.run(SharedData.require("data/rts-gmlc/RTS-GMLC.RAW"), folder.resolve("out"), false)
                .study()
                .grid();
        Grid matpower =
                StudyReader.read(SharedData.require("data/rts-gmlc/RTS_GMLC.m")).grid();
        assertThat(raw.buses()).isEqualTo(matpower.buses());
        Map<String, Double> expectedMw = flowsMw(matpower);
        assertThat(flowsMw(raw))
                .hasSameSizeAs(expectedMw)
                .allSatisfy((ends, mw) -> assertThat(mw).as(ends).isCloseTo(expectedMw.get(ends), within(1e-6)));
    }

    /** By pair of buses, when every bus gives the same and draws its load. */
    private static Map<String, Double> flowsMw(Grid grid) {
        double shareMw =
                grid.buses().stream().mapToDouble(Bus::demandMw).average().orElseThrow();
        double[] mw = new DcNetwork(grid, List.of())
                .flowsMw(grid.buses().stream()
                        .mapToDouble(bus -> shareMw - bus.demandMw())
                        .toArray());
        Map<String, Double> byEnds = new HashMap<>();
        for (int i = 0; i < mw.length; i++) {
            Line line = grid.lines().get(i);
            byEnds.merge(line.fromBus() + "-" + line.toBus(), mw[i], Double::sum);
        }
        return byEnds;
    }

    private static String text(int version) {
        return GRID.replace("{version}", Integer.toString(version))
                .replace("{system}", version >= 34 ? "GENERAL, THRSHZ=0.0001\n0\n@! I,'NAME'\n" : "")
                .replace("{shunt}", version <= 30 ? " 0.0, 0.0," : "")
                .replace("{fixed}", version > 30 ? "0 / SHUNTS\n" : "")
                .replace("{nreg}", version >= 35 ? " 0," : "")
                .replace("{name}", version >= 34 ? " ' '," : "")
                .replace("{rates}", version >= 34 ? " 0,".repeat(9) : "")
                .replace("{switches}", version >= 34 ? "0 / SWITCHES\n" : "");
    }

    /** Saved as PSS/E does on Windows. */
    private StudyImport imported(String text) throws IOException {
        Path file = Files.writeString(
                folder.resolve("grid.raw"), text.replace("\n", "\r\n"), Charset.forName("windows-1252"));
        return StudyImport.run(file, folder.resolve("out"), false);
    }
}

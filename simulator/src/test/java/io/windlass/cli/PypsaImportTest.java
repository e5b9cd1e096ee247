package io.windlass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlass.api.Plan;
import io.windlass.api.Simulation;
import io.windlass.grid.Line;
import io.windlass.importer.StudyImport;
import io.windlass.input.InputException;
import io.windlass.study.LinkTerms;
import io.windlass.study.UnitLabel;
import io.windlass.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a synthetic network whose optimum is worked out by hand, and on SciGRID-DE. */
class PypsaImportTest {
    @TempDir
    Path folder;

    private Path source;

    /** Coal at 10 in the north, gas at 50 in the south, and a line of 60 MW between them. */
    @BeforeEach
    void writeNetwork() throws IOException {
        source = Files.createDirectory(folder.resolve("network"));
        write("snapshots", ",snapshot,objective\n0,2024-03-01 00:00:00,1\n1,2024-03-01 01:00:00,1");
        write("buses", "name,v_nom\nNorth,100\nSüd,100");
        write("lines", "name,bus0,bus1,x,s_nom,s_max_pu\nAxis,North,Süd,10,100,0.6");
        write("generators", "name,bus,carrier,p_nom,marginal_cost\nCoal,North,coal,200,10\nGas,Süd,gas,200,50");
        write("loads", "name,bus\nTown,Süd");
        write("loads-p_set", ",Town\n0,40\n1,100");
    }

    @Test
    void aFullLineSplitsThePricesAndNamesAreKept() {
        StudyImport done = imported();
        Plan plan = Simulation.load(done.studyFile()).solve();
        assertThat(plan.objective()).isCloseTo(40 * 10 + 60 * 10 + 40 * 50, within(1e-2));
        assertThat(plan.prices().get(2)).containsExactly(new double[] {10, 50}, within(1e-3));
        assertThat(done.study().unitLabels()).extracting(UnitLabel::name).containsExactly("Coal", "Gas");
        assertThat(folder.resolve("out/bus-map.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("2,Süd");
        assertThat(done.leftOut()).isEmpty();
    }

    @Test
    void aStoreAndALinkRelieveTheLine() throws IOException {
        write("storage_units", "name,bus,p_nom,max_hours,efficiency_store,efficiency_dispatch\nPump,Süd,10,2,0.8,0.5");
        write("links", "name,bus0,bus1,p_nom,efficiency\nCable,North,Süd,20,0.9");
        // 10 MW pumped give 4 back, and 18 MW arrive by cable.
        assertThat(objective()).isCloseTo(50 * 10 + 80 * 10 + (40 - 4 - 18) * 50, within(1e-2));
    }

    @Test
    void aRunPaysACommittableUnitsStartAndListsTheNames() throws IOException, InterruptedException {
        write("generators", """
                name,bus,p_nom,marginal_cost,committable,p_min_pu,start_up_cost,up_time_before
                Coal,North,200,10,False,0,0,1
                Gas,Süd,200,50,True,0.25,300,0""");
        assertThat(Simulation.load(imported().studyFile())
                        .run(folder.resolve("run"))
                        .totalCost())
                .isCloseTo(40 * 10 + 50 * 10 + 50 * 50 + 300, within(1e-2));
        assertThat(folder.resolve("run/names.csv"))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent("kind,number,name\ngenerator,1,Coal\ngenerator,2,Gas\nbus,1,North\nbus,2,Süd\nline,1,Axis");
    }

    @Test
    void seriesAreInMwWhateverTheirNamesAndSizesSuggest() throws IOException {
        write("generators", """
                name,bus,carrier,p_nom,marginal_cost
                Coal_kW,North,coal,200,10
                Gas,Süd,gas,200,50
                Park (GW),Süd,wind,100,0""");
        write("generators-p_max_pu", ",Coal_kW,Park (GW)\n0,1,0.01\n1,0.25,0.005");
        write("links", "name,bus0,bus1,p_nom\nCable (kW),North,Süd,20");
        write("links-p_max_pu", ",Cable (kW)\n0,1\n1,0.5");
        StudyImport done = imported();
        assertThat(done.warnings()).isEmpty();
        assertThat(done.study()
                        .conditions()
                        .period(1, 1)
                        .terms(LinkTerms.class)
                        .get(0)
                        .maxMw())
                .isEqualTo(10);
        assertThat(Simulation.load(done.studyFile()).solve().objective())
                .isCloseTo(39 * 10 + 50 * 10 + 49.5 * 50, within(1e-2));
    }

    @Test
    void tablesThatWereEditedByHandGiveTheSameAnswer() throws IOException {
        write("generators", "Name,Bus,P Nom,Marginal Cost\nCoal,North,200,10\nGas,Su\u0308d,200,50");
        write("loads-p_set", "Town,snapshot\n100,1\n40,0");
        Files.writeString(source.resolve("loads.csv"), "name,bus\nTown,Süd");
        StudyImport done = imported();
        assertThat(Simulation.load(done.studyFile()).solve().prices().get(2))
                .containsExactly(new double[] {10, 50}, within(1e-3));
        assertThat(done.assumed().toString()).contains("line break that PyPSA writes: loads.csv.");
    }

    @Test
    void typesAndTapsGiveTheReactances() throws IOException {
        write(
                "lines",
                "name,bus0,bus1,type,length,num_parallel,s_nom\nAxis,North,Süd,Al/St 240/40 4-bundle 380.0,100,2,100");
        write("transformers", "name,bus0,bus1,x,s_nom,tap_ratio\nStep,North,Süd,0.1,200,1.25");
        assertThat(imported().study().grid().lines().stream()
                        .mapToDouble(Line::mwPerRadian)
                        .toArray())
                .containsExactly(new double[] {100 * 100 / (0.246 * 50), 200 / 0.1 / 1.25}, within(1e-6));
    }

    @Test
    void aTypeThatTheFolderLacksIsAskedForAndFoundBesideIt() throws IOException {
        write("lines", "name,bus0,bus1,type,length,s_nom\nAxis,North,Süd,Rope,10,100");
        assertRefused("lines.csv:2: The type of 'Axis' is 'Rope', which is not in line_types.csv");
        Files.writeString(folder.resolve("line_types.csv"), "name,r_per_length,x_per_length\nRope,0.1,0.5\n");
        assertThat(imported().study().grid().lines().get(0).mwPerRadian()).isCloseTo(2000, within(1e-6));
    }

    @Test
    void whatHasNoPlaceIsListed() throws IOException {
        write("global_constraints", "name,constant\nCO2Limit,5");
        write("links", "name,bus0,bus1,p_nom,marginal_cost\nCable,North,Süd,20,3");
        assertThat(imported().leftOut().toString()).contains("CO2Limit", "marginal_cost of links: Cable");
    }

    @Test
    void expansionIsRefusedByName() throws IOException {
        write("generators", "name,bus,p_nom_extendable\nCoal,North,False\nNew gas,Süd,True");
        assertRefused(
                "generators.csv:3: p_nom_extendable is True for 'New gas', and Windlass does no capacity expansion");
    }

    @Test
    void aCutOffTableOrSeriesIsRefused() throws IOException {
        write("loads-p_set", ",Town\n0,40");
        assertRefused("loads-p_set.csv: The series has 1 row, and snapshots.csv has 2");
        Files.writeString(source.resolve("generators.csv"), "name,bus,carrier,p_nom\nCoal,North,coal,200\nGas,Süd");
        assertRefused("generators.csv:3: The last row has fewer cells");
    }

    @Test
    void scigridsFirstSnapshotHasPypsasCosts() throws IOException {
        source = Files.createDirectory(folder.resolve("scigrid"));
        try (Stream<Path> files = Files.list(SharedData.require("data/pypsa/scigrid-de"))) {
            for (Path file : files.toList()) {
                List<String> rows = Files.readAllLines(file);
                boolean isBySnapshot = file.getFileName().toString().matches("snapshots.csv|.*-.*");
                Files.write(source.resolve(file.getFileName()), isBySnapshot ? rows.subList(0, 2) : rows);
            }
        }
        List<String> lines = Files.readAllLines(source.resolve("lines.csv"));
        int rating = List.of(lines.get(0).split(",")).indexOf("s_nom");
        lines.replaceAll(
                line -> line.replaceFirst("^((?:316|527|602),(?:[^,]*,){" + (rating - 1) + "})[^,]*", "$11200"));
        Files.write(source.resolve("lines.csv"), lines);
        Path study = imported().studyFile();
        assertThat(Simulation.load(study).solve().objective()).isCloseTo(332_383.514, within(1e-2));
        assertThat(Simulation.load(study, "security.outages=[1, 2]").solve().objective())
                .isCloseTo(339_758.458, within(1e-2));
    }

    private void assertRefused(String message) {
        assertThatThrownBy(this::imported).isInstanceOf(InputException.class).hasMessageContaining(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private double objective() {
        return Simulation.load(imported().studyFile()).solve().objective();
    }

    private StudyImport imported() {
        return StudyImport.run(source, folder.resolve("out"), false);
    }

    private void write(String table, String text) throws IOException {
        Files.writeString(source.resolve(table + ".csv"), text + "\n");
    }
}

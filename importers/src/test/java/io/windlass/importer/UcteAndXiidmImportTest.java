package io.windlass.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.iidm.network.Network;
import io.windlass.grid.Grid;
import io.windlass.grid.Line;
import io.windlass.study.LinkTerms;
import io.windlass.study.Period;
import io.windlass.study.Study;
import io.windlass.study.UnitLabel;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On synthetic grids. */
class UcteAndXiidmImportTest {
    private static final String UCTE = """
            ##C 2007.05.01
            ##N
            ##ZFR
            FNORD_11 Nord         0 3 400.00 0.00000 0.00000 -500.00 0.00000 -100.00 -900.00 9999.00 -9999.0                               G
            FNORD_12 Nord 2       0 0        50.0000 0.00000 0.00000 0.00000
            FSUD__11 Sud          0 0        100.000 0.00000 0.00000 0.00000
            FSUD__21 Sud 220      0 0        200.000 0.00000 0.00000 0.00000
            FNORD_21 Nord 220     0 0        0.00000 0.00000 0.00000 0.00000
            ##ZBE
            BEST__11 Est          0 0        110.000 0.00000 0.00000 0.00000
            ##ZXX
            XTIE__11              0 0        0.00000 0.00000 0.00000 0.00000
            XOUT__11              0 0        40.0000 0.00000 0.00000 0.00000
            ##L
            FNORD_11 FNORD_12 1 2 0.0000 0.0000 0.000000   2000
            FNORD_12 FSUD__11 1 0 1.0000 20.000 0.000000   1000 Axe
            FNORD_11 FSUD__11 2 8 1.0000 20.000 0.000000   1000
            FNORD_21 FSUD__21 1 0 1.0000 10.000 0.000000    800
            FSUD__11 XTIE__11 1 0 1.0000 5.0000 0.000000   1000
            BEST__11 XTIE__11 1 0 1.0000 7.0000 0.000000    500
            BEST__11 XOUT__11 1 0 1.0000 7.0000 0.000000    500
            ##T
            FNORD_21 FNORD_11 1 0 225.0 400.0 500.0 0.1000 12.000 0.000000 0.0000   1300
            FSUD__21 FSUD__11 1 0 225.0 400.0 500.0 0.1000 12.000 0.000000 0.0000   1300
            ##R
            FNORD_21 FNORD_11 1 1.250 10   3
            FSUD__21 FSUD__11 1                    1.000 90.00 16  -5       SYMM
            """;

    /** A town behind a breaker, an island behind a DC line, and a farm that is cut off. */
    private static final String XIIDM = """
            <?xml version="1.0" encoding="UTF-8"?>
            <network xmlns="http://www.powsybl.org/schema/iidm/1_4" id="n" caseDate="2024-05-01T12:00:00.000+02:00" forecastDistance="0" sourceFormat="test">
            <substation id="Hill" country="DK">
             <voltageLevel id="A" nominalV="100" topologyKind="NODE_BREAKER">
              <nodeBreakerTopology>
               <busbarSection id="bar1" node="0"/><busbarSection id="bar2" node="1"/>
               <switch id="s1" kind="BREAKER" retained="true" open="true" node1="0" node2="1"/>
               <switch id="s2" kind="BREAKER" retained="false" open="false" node1="0" node2="2"/>
               <switch id="s3" kind="BREAKER" retained="false" open="false" node1="0" node2="3"/>
               <switch id="s4" kind="BREAKER" retained="false" open="false" node1="1" node2="4"/>
               <switch id="s5" kind="BREAKER" retained="false" open="false" node1="1" node2="5"/>
               <switch id="s6" kind="BREAKER" retained="false" open="true" node1="1" node2="6"/>
              </nodeBreakerTopology>
              <generator id="g" name="Dam" energySource="HYDRO" minP="0" maxP="300" voltageRegulatorOn="true" targetP="90" targetV="100" node="2"/>
              <load id="town" loadType="UNDEFINED" p0="40" q0="0" node="5"/><load id="off" loadType="UNDEFINED" p0="7" q0="0" node="6"/>
             </voltageLevel>
             <voltageLevel id="B" nominalV="100" topologyKind="BUS_BREAKER"><busBreakerTopology><bus id="b"/></busBreakerTopology>
              <lccConverterStation id="c1" lossFactor="2" powerFactor="0.9" bus="b" connectableBus="b"/>
             </voltageLevel>
             <voltageLevel id="C" nominalV="100" topologyKind="BUS_BREAKER"><busBreakerTopology><bus id="c"/><bus id="d"/><bus id="e"/></busBreakerTopology>
              <generator id="h" energySource="THERMAL" minP="0" maxP="90" voltageRegulatorOn="true" targetP="11" targetV="100" bus="d" connectableBus="d"/>
              <load id="isle" loadType="UNDEFINED" p0="60" q0="0" bus="d" connectableBus="d"/>
              <load id="farm" loadType="UNDEFINED" p0="3" q0="0" bus="e" connectableBus="e"/>
              <lccConverterStation id="c2" lossFactor="0" powerFactor="0.9" bus="c" connectableBus="c"/>
             </voltageLevel>
            </substation>
            <line id="out" r="0" x="10" g1="0" b1="0" g2="0" b2="0" node1="3" voltageLevelId1="A" bus2="b" connectableBus2="b" voltageLevelId2="B">
             <currentLimits1 permanentLimit="1000"><temporaryLimit name="long" acceptableDuration="1200" value="1200"/><temporaryLimit name="trip" acceptableDuration="60"/></currentLimits1>
            </line>
            <line id="back" r="0" x="10" g1="0" b1="0" g2="0" b2="0" node1="4" voltageLevelId1="A" bus2="b" connectableBus2="b" voltageLevelId2="B"/>
            <line id="shore" r="0" x="10" g1="0" b1="0" g2="0" b2="0" bus1="c" connectableBus1="c" voltageLevelId1="C" bus2="d" connectableBus2="d" voltageLevelId2="C"/>
            <hvdcLine id="cable" r="0" nominalV="200" convertersMode="SIDE_1_INVERTER_SIDE_2_RECTIFIER" activePowerSetpoint="50" maxP="80" converterStation1="c2" converterStation2="c1"/>
            </network>
            """;

    @TempDir
    Path folder;

    @Test
    void ucteHasPowsyblsFlowsAndItsOwnNames() throws IOException {
        Study study = compared("grid.uct", UCTE).study();
        assertThat(study.unitLabels()).containsExactly(new UnitLabel("FNORD_11 Nord", "gas", 0));
        assertThat(study.grid().generators().get(0))
                .extracting(unit -> unit.minMw(), unit -> unit.maxMw())
                .containsExactly(100.0, 900.0);
        assertThat(study.grid().lines().get(0).ratingMw()).isCloseTo(Math.sqrt(3) * 380, within(1e-6));
        assertThat(folder.resolve("out/line-names.csv")).content().contains("1,FNORD_12 FSUD__11 1 Axe");
    }

    @Test
    void aFileIsKnownByItsBeginningOrUnderItsCompression() throws IOException {
        Grid grid = imported("export.txt", UCTE).study().grid();
        for (String method : List.of("gz", "bzip2", "xz")) {
            Path file = folder.resolve("grid.uct." + method.replace("bzip2", "bz2"));
            try (OutputStream packed =
                    new CompressorStreamFactory().createCompressorOutputStream(method, Files.newOutputStream(file))) {
                packed.write(UCTE.getBytes(StandardCharsets.UTF_8));
            }
            assertThat(StudyImport.run(file, folder.resolve(method), false)
                            .study()
                            .grid()
                            .lines())
                    .isEqualTo(grid.lines());
            Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 99));
            assertThatThrownBy(() -> StudyImport.run(file, folder.resolve("cut"), false))
                    .hasMessageContaining(file + ": The archive is damaged");
        }
    }

    @Test
    void brokenUcteIsRefusedWithItsLine() {
        assertThatThrownBy(() -> imported("grid.uct", UCTE.substring(0, UCTE.indexOf("00 Axe"))))
                .hasMessageContaining("grid.uct:16: The file ends within a record");
        assertThatThrownBy(() -> imported("grid.uct", UCTE.replace("5.0000", "5.OOOO")))
                .hasMessageContaining("grid.uct:19:");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void xiidmKeepsSwitchesIslandsAndDcLines() throws IOException {
        StudyImport done = compared("grid.xiidm", XIIDM);
        Period period = done.study().conditions().period(0, 0);
        assertThat(period.demandMw()).containsExactly(0, 40, 0, 0, 60);
        assertThat(period.terms(LinkTerms.class)).containsExactly(new LinkTerms("cable", 2, 3, -80, 80, 0.02));
        assertThat(done.study().timeline().start()).isEqualTo("2024-05-01T10:00:00Z");
        assertThat(done.leftOut().toString()).contains("e (3 MW)");
        assertThat(done.assumed().toString()).contains("2 islands", "no limit: back, shore");
        assertThat(folder.resolve("out/grid.m")).content().containsPattern("\t173.205\\d+\t207.846\\d+\t207.846");
    }

    @Test
    void aNewerXiidmIsReadWithItsNewNamesAndDefaults() throws IOException {
        String limits = """
                <operationalLimitsGroup1 id="a,b"><activePowerLimits permanentLimit="70"><property name="k" value="v"/></activePowerLimits></operationalLimitsGroup1>
                <operationalLimitsGroup1 id="c"><activePowerLimits permanentLimit="80"/></operationalLimitsGroup1>
                <operationalLimitsGroup1 id="unused"><activePowerLimits permanentLimit="5"/></operationalLimitsGroup1>""";
        String text = """
                <network xmlns="http://www.powsybl.org/schema/iidm/1_17" id="n" caseDate="2026-05-01T12:00:00Z" forecastDistance="0" sourceFormat="test" minimumValidationLevel="STEADY_STATE_HYPOTHESIS">
                <dcNode id="plus" nominalV="500"/>
                <voltageLevel id="A" nominalV="100" topologyKind="BUS_BREAKER">
                 <busBreakerTopology><bus id="a"/><bus id="b"/><switch id="s" kind="BREAKER" open="true" bus1="a" bus2="b"/></busBreakerTopology>
                 <boundaryLine id="import" p0="-30" q0="0" r="0" x="5" bus="a" connectableBus="a"/>
                 <load id="town" loadType="UNDEFINED" p0="30" q0="0" bus="b" connectableBus="b"/>
                 <lineCommutatedConverter id="valve"><pccTerminal id="valve"/></lineCommutatedConverter>
                </voltageLevel>
                <line id="one" {ends} selectedOperationalLimitsGroupIds1="c">{limits}</line>
                <line id="two" {ends} selectedOperationalLimitsGroupIds1='"a,b",c'>{limits}</line>
                </network>
                """.replace("{limits}", limits)
                .replace("{ends}", "r='0' x='10' bus1='a' voltageLevelId1='A' bus2='b' voltageLevelId2='A'");
        StudyImport done = imported("grid.xiidm", text);
        assertThat(done.study().grid().lines())
                .extracting(Line::ratingMw)
                .containsExactly(80.0, 70.0, Double.POSITIVE_INFINITY);
        assertThat(done.study().conditions().period(0, 0).demandMw()).containsExactly(0, 30, -30);
        assertThat(done.leftOut().toString()).contains("Add them as links: valve");
    }

    @Test
    void brokenXiidmIsRefusedWithItsCause() {
        assertThatThrownBy(() -> imported("grid.xiidm", XIIDM.substring(0, XIIDM.indexOf("<line"))))
                .hasMessageContaining("grid.xiidm:27: The XML is broken or cut off");
        assertThatThrownBy(() -> imported("grid.xiidm", XIIDM.replace("1_4", "1_99")))
                .hasMessageContaining("XIIDM version 1.99");
        assertThatThrownBy(
                        () -> imported("grid.xiidm", XIIDM.replace("voltageLevelId2=\"C\"", "voltageLevelId2=\"Z\"")))
                .hasMessageContaining("grid.xiidm")
                .hasMessageContaining("Voltage level 'Z' not found");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private StudyImport compared(String name, String text) throws IOException {
        StudyImport done = imported(name, text);
        LoadFlowComparison.of(done.study(), Network.read(folder.resolve(name)), false)
                .assertAgreement();
        return done;
    }

    private StudyImport imported(String name, String text) throws IOException {
        return StudyImport.run(Files.writeString(folder.resolve(name), text), folder.resolve("out"), false);
    }
}

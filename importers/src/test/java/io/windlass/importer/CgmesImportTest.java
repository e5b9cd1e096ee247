package io.windlass.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.powsybl.cgmes.conformity.Cgmes3Catalog;
import com.powsybl.cgmes.conformity.CgmesConformity1Catalog;
import com.powsybl.cgmes.conversion.CgmesImport;
import com.powsybl.commons.datasource.ReadOnlyDataSource;
import com.powsybl.iidm.network.NetworkFactory;
import io.windlass.study.UnitLabel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On ENTSO-E's conformity models, as PowSyBl distributes them. */
class CgmesImportTest {
    private static final ReadOnlyDataSource BELGIUM =
            CgmesConformity1Catalog.microGridBaseCaseBE().dataSource();

    @TempDir
    Path folder;

    @Test
    void twoOperatorsWithTiesShiftersAndThreeWindingsHavePowsyblsFlows() throws IOException {
        compare(Cgmes3Catalog.microGrid().dataSource());
        assertThat(folder.resolve("out/bus-map.csv")).content().contains("PP_Brussels 380", "BE-TR3_1 star point");
    }

    @Test
    void oneOperatorWithItsBoundariesHasPowsyblsFlows() throws IOException {
        StudyImport done = compare(BELGIUM);
        assertThat(done.study().timeline().start()).isEqualTo("2014-06-01T10:30:00Z");
        assertThat(done.study().unitLabels()).extracting(UnitLabel::name).containsExactly("BE-G1", "BE-G2");
        assertThat(folder.resolve("out/bus-map.csv")).content().contains("BE_TR_BUS2,4.30089,50.8038");
        assertThat(done.assumed().toString()).contains("Each exchange with a grid outside is fixed");
    }

    @Test
    void nodesAndBreakersHavePowsyblsFlows() throws IOException {
        compare(CgmesConformity1Catalog.miniNodeBreaker().dataSource());
    }

    @Test
    void aMissingBoundaryIsNamed() throws IOException {
        Map<String, byte[]> files = files(BELGIUM);
        files.keySet().removeIf(name -> name.contains("_BD"));
        assertThatThrownBy(() -> imported(zip(files)))
                .hasMessageContaining("is in none of the files")
                .hasMessageContaining("boundary set");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aCutFileOrArchiveIsNamed() throws IOException {
        Map<String, byte[]> files = files(BELGIUM);
        byte[] whole = zip(files);
        assertThatThrownBy(() -> imported(Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("model.zip: The archive is damaged, cut off");
        files.replaceAll((name, bytes) -> name.contains("SSH") ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
        assertThatThrownBy(() -> imported(zip(files)))
                .hasMessageFindingMatch("SSH_V2.xml:\\d+: The XML is broken or cut off");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void archivesInArchivesAreReadWhateverTheirNamesAndNothingIsUnpacked() throws IOException {
        Map<String, byte[]> outer = new TreeMap<>();
        for (byte[] bytes : files(BELGIUM).values()) {
            outer.put(
                    "../part" + outer.size() + ".zip",
                    zip(Map.of(folder.resolve("escaped.xml").toString(), bytes)));
        }
        Files.createDirectory(folder.resolve("in"));
        Path archive = Files.write(folder.resolve("in/model.zip"), zip(outer));
        assertThat(StudyImport.run(archive, folder.resolve("out"), false)
                        .study()
                        .grid()
                        .generators())
                .hasSize(2);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
    }

    @Test
    void anEntityIsNeverResolved() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "PRIVATE");
        String xml = "<!DOCTYPE r [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>\n<r>&e;</r>";
        Map<String, byte[]> files = files(BELGIUM);
        files.put("extra_EQ.xml", xml.getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> imported(zip(files)))
                .hasMessageContaining("extra_EQ.xml:1: The file has a DOCTYPE")
                .hasMessageNotContaining("PRIVATE");
    }

    private StudyImport compare(ReadOnlyDataSource model) throws IOException {
        StudyImport done = imported(zip(files(model)));
        LoadFlowComparison.of(
                        done.study(),
                        new CgmesImport().importData(model, NetworkFactory.findDefault(), new Properties()),
                        true)
                .assertAgreement();
        return done;
    }

    private StudyImport imported(byte[] archive) throws IOException {
        return StudyImport.run(Files.write(folder.resolve("model.zip"), archive), folder.resolve("out"), false);
    }

    private static Map<String, byte[]> files(ReadOnlyDataSource model) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : model.listNames(".*")) {
            try (InputStream bytes = model.newInputStream(name)) {
                files.put(name, bytes.readAllBytes());
            }
        }
        return files;
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}

package io.windlass.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlass.grid.Grid;
import io.windlass.input.Findings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Struct;

class MatCaseTest {
    private static final Map<String, String> TABLES = Map.of(
            "baseMVA", "100",
            "bus", "1 3 0 0 0 0 1; 2 1 90 0 0 0 2",
            "gen", "1 0 0 0 0 1 100 1 200 10; 2 0 0 0 0 1 100 1 70 0",
            "branch", "1 2 0 0.1 0 60 0 0 0 0 1",
            "gencost", "2 0 0 2 20 0; 2 0 0 2 50 0");

    @TempDir
    Path folder;

    @Test
    void aStructureOfAnyNameAndLooseTablesGiveTheGridOfTheScript() throws IOException {
        StringBuilder script = new StringBuilder();
        TABLES.forEach((name, rows) -> script.append("mpc.%s = [%s];\n".formatted(name, rows)));
        Grid expected = grid(Files.writeString(folder.resolve("grid.m"), script), new Findings());
        MatFile loose = Mat5.newMatFile();
        TABLES.forEach((name, rows) -> loose.addArray(name, numbers(rows)));

        assertThat(grid(save(Mat5.newMatFile().addArray("twoBuses", structure())), new Findings()))
                .usingRecursiveComparison()
                .isEqualTo(expected);
        assertThat(grid(save(loose), new Findings())).usingRecursiveComparison().isEqualTo(expected);
    }

    @Test
    void keepsNamesAndWarnsOfTablesThatAreLeftOut() throws IOException {
        Struct mpc = structure()
                .set(
                        "gen_name",
                        Mat5.newCell(2, 1).set(0, Mat5.newString("Coal")).set(1, Mat5.newString("Gas")))
                .set("storage", numbers("1 2 3"))
                .set("reserves", Mat5.EMPTY_MATRIX);
        Path file = save(Mat5.newMatFile().addArray("mpc", mpc));
        Findings findings = new Findings();
        grid(file, findings);

        assertThat(MatpowerCase.read(file).generatorName(2)).isEqualTo("Gas");
        assertThat(findings.warnings()).singleElement().asString().contains("grid.mat: ", "mpc.storage");
    }

    @Test
    void saysWhyAFileIsNoCase() throws IOException {
        Path file = save(Mat5.newMatFile().addArray("speeds", numbers("1 2")));
        assertThatThrownBy(() -> MatpowerCase.read(file)).hasMessageContainingAll("no case", "'speeds'");
        Files.writeString(file, "MATLAB 7.3 MAT-file");
        assertThatThrownBy(() -> MatpowerCase.read(file)).hasMessageContainingAll("7.3", "-v7");
        byte[] whole = Files.readAllBytes(save(Mat5.newMatFile().addArray("mpc", structure())));
        for (int length = 129; length < whole.length; length += 7) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> MatpowerCase.read(file)).hasMessageContainingAll("grid.mat", "cut short");
        }
    }

    @Test
    void limitsTheUnpackedSize() throws IOException {
        Path file = save(Mat5.newMatFile().addArray("mpc", structure().set("zeros", Mat5.newMatrix(500, 500))));
        assertThat(Files.size(file)).isLessThan(100_000);
        assertThatThrownBy(() -> MatCase.read(file, 100_000)).hasMessageContaining("size limit");
    }

    private static Grid grid(Path file, Findings findings) {
        return MatpowerCase.read(file).grid(new CaseOptions(Set.of(), Map.of(), false, false, 0, false), findings);
    }

    private Path save(MatFile variables) throws IOException {
        Files.deleteIfExists(folder.resolve("grid.mat"));
        return Mat5.writeToFile(variables, folder.resolve("grid.mat").toFile()).toPath();
    }

    private static Struct structure() {
        Struct mpc = Mat5.newStruct().set("version", Mat5.newString("2"));
        TABLES.forEach((name, rows) -> mpc.set(name, numbers(rows)));
        return mpc;
    }

    private static Array numbers(String text) {
        String[][] rows =
                Arrays.stream(text.split("; ")).map(row -> row.split(" ")).toArray(String[][]::new);
        us.hebi.matlab.mat.types.Matrix table = Mat5.newMatrix(rows.length, rows[0].length);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length; column++) {
                table.setDouble(row, column, Double.parseDouble(rows[row][column]));
            }
        }
        return table;
    }
}

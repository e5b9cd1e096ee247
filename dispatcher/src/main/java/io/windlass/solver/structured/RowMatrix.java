package io.windlass.solver.structured;

import io.windlass.solver.kernel.Dense;
import java.util.List;

/** H: a slab's rows by its shared sites. It is the same in every lane. */
final class RowMatrix {
    final int lanes;
    final Row[] rows;
    final double[][] byRow;
    final double[][] bySite;
    /** {@code [site][lane]} */
    final double[][] siteTheta;

    RowMatrix(List<Row> rowList, List<Site> sites, int lanes) {
        this.lanes = lanes;
        rows = rowList.toArray(Row[]::new);
        byRow = rowList.stream().map(row -> row.factors).toArray(double[][]::new);
        siteTheta = sites.stream().map(site -> site.theta).toArray(double[][]::new);

        bySite = new double[sites.size()][rows.length];
        for (int r = 0; r < rows.length; r++) {
            for (int site = 0; site < sites.size(); site++) {
                bySite[site][r] = byRow[r][site];
            }
        }
    }

    /** {@code byRowLanes −= H · siteMw} */
    void subtractTimes(double[][] byRowLanes, double[][] siteMw) {
        Dense.addProduct(byRowLanes, -1, bySite, siteMw, 0, rows.length, 0, siteMw.length, 0, lanes);
    }

    /** {@code bySiteLanes = Hᵀ · duals} */
    void priceSites(double[][] duals, double[][] bySiteLanes) {
        Dense.clear(bySiteLanes);
        Dense.addProduct(bySiteLanes, 1, byRow, duals, 0, bySite.length, 0, rows.length, 0, lanes);
    }
}

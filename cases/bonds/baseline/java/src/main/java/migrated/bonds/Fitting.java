package migrated.bonds;

import java.math.BigInteger;
import migrated.runtime.core.Lists;
import migrated.runtime.excel.Averages;
import migrated.runtime.excel.BetaDistribution;
import migrated.runtime.excel.NormalDistribution;
import migrated.runtime.excel.Worksheet;
import migrated.runtime.vb.Formats;
import migrated.runtime.vb.Longs;
import migrated.runtime.vb.Numbers;
import migrated.runtime.vb.VariantArray;
import migrated.runtime.vb.VariantMath;
import migrated.runtime.vb.VariantOrder;
import migrated.runtime.vb.Variants;
import migrated.runtime.vb.VbDate;
import migrated.runtime.vb.VbMath;

/** Migrated from Bonds.xlsm/Fitting. */
public final class Fitting {
    private final Project project;
    private final DoubleArray best = DoubleArray.sized(1, 6);
    private double bestError = 0.0;
    private int evaluations = 0;
    private final VbDate lastRun = VbDate.ZERO_VALUE;

    public Fitting(Project project) {
        this.project = project;
    }

    public void main() {
        fitCurve();
        priceBonds();
        project.workbook.sheet("Results").range("A30").setValue("Done");
        project.debug.printLine("Fitting error: " + Formats.format(bestError, "0.0000"));
    }

    public double fitError(double beta0, double beta1, double beta2, double beta3, double tau1, double tau2) {
        double weight = 0.0;
        VbDate settle = Variants.toDate(project.application.range("Settlement").value());
        double squares = 0.0;
        for (int r = 4; r <= 11; r++) {
            VbDate maturity = Variants.toDate(project.workbook.sheet("Market").cell(r, 2).value());
            double coupon = Variants.toDouble(project.workbook.sheet("Market").cell(r, 3).value());
            double quoted = Variants.toDouble(project.workbook.sheet("Market").cell(r, 4).value());
            double clean = Curves.pvNss(settle, maturity, coupon, 100, beta0, beta1, beta2, beta3, tau1, tau2)
                    - Curves.accruedInterest(settle, maturity, coupon, 100);
            // weight = 1 / PVD_NSS(settle, maturity, coupon, beta0, beta1, beta2, beta3, tau1, tau2)
            squares += Numbers.divide(Numbers.power(clean - quoted, 2.0), Utilities.yearsBetween(settle, maturity));
        }
        evaluations = Longs.add(evaluations, 1);
        return VbMath.sqr(squares / 8.0);
    }

    public void fitCurve() {
        int elite = 0;
        double temperature = 0.0;
        int stalled = 0;
        String message = "";
        Worksheet settingsWorksheet = project.workbook.sheet("Settings");
        int size = Variants.toInteger(settingsWorksheet.range("B1").value());
        int generations = Variants.toInteger(settingsWorksheet.range("B2").value());
        double mutationRate = Variants.toDouble(settingsWorksheet.range("B3").value());
        double spread = Variants.toDouble(settingsWorksheet.range("B4").value());
        project.utilities.startRandom(Variants.toDouble(settingsWorksheet.range("B5").value()));
        DoubleArray lowest = DoubleArray.sized(1, 6);
        DoubleArray highest = DoubleArray.sized(1, 6);
        for (int p = 1; p <= 6; p++) {
            lowest.set(p, Variants.toDouble(settingsWorksheet.range("B7").offset(p, 0).value()));
            highest.set(p, Variants.toDouble(settingsWorksheet.range("B7").offset(p, 1).value()));
        }
        if (size < 4 || size % 2 != 0) {
            project.workbook.sheet("Results").range("A1").setValue("The population must be an even number from 4");
            return;
        }
        DoubleArray pop = new DoubleArray();
        pop.redim2(1, size, 1, 6);
        DoubleArray children = new DoubleArray();
        children.redim2(1, size, 1, 6);
        DoubleArray score = new DoubleArray();
        score.redim(1, size);
        int i = 0;
        for (i = 1; i <= size; i++) {
            for (int p = 1; p <= 6; p++) {
                pop.set2(i, p, lowest.get(p)
                        + (highest.get(p) - lowest.get(p))
                        * BetaDistribution.inverse(project.utilities.nextRandom(), 2.0, 2.0, 0.0, 1.0));
            }
        }
        bestError = 1e30;
        double mother = 0.0;
        double father = 0.0;
        for (int g = 1; g <= generations; g++) {
            for (i = 1; i <= size; i++) {
                score.set(i, fitError(pop.get2(i, 1), pop.get2(i, 2), pop.get2(i, 3), pop.get2(i, 4), pop.get2(i, 5),
                        pop.get2(i, 6)));
                // A short rate below zero is not believed.
                if (pop.get2(i, 1) + pop.get2(i, 2) < 0.0) {
                    score.set(i, score.get(i) + 1000.0);
                }
                if (score.get(i) < bestError - 0.000001) {
                    bestError = score.get(i);
                    for (int p = 1; p <= 6; p++) {
                        best.set(p, pop.get2(i, p));
                    }
                }
            }
            if (g % 5 == 0) {
                project.workbook.sheet("Results").cellAt(1.0 + (double) g / 5.0, BigInteger.valueOf(4))
                        .setValue(BigInteger.valueOf(g));
                project.workbook.sheet("Results").cellAt(1.0 + (double) g / 5.0, BigInteger.valueOf(5))
                        .setValue(bestError);
                project.workbook.sheet("Results").cellAt(1.0 + (double) g / 5.0, BigInteger.valueOf(6))
                        .setValue(Averages.average(Lists.of(score)));
            }
            for (i = 1; i <= size; i += 2) {
                double a = Math.floor(project.utilities.nextRandom() * (double) size) + 1.0;
                double b = Math.floor(project.utilities.nextRandom() * (double) size) + 1.0;
                if (score.get(Numbers.toLong(a)) < score.get(Numbers.toLong(b)) - 0.000001) {
                    mother = a;
                } else {
                    mother = b;
                }
                a = Math.floor(project.utilities.nextRandom() * (double) size) + 1.0;
                b = Math.floor(project.utilities.nextRandom() * (double) size) + 1.0;
                if (score.get(Numbers.toLong(a)) < score.get(Numbers.toLong(b)) - 0.000001) {
                    father = a;
                } else {
                    father = b;
                }
                for (int p = 1; p <= 6; p++) {
                    double share = project.utilities.nextRandom() * 1.5 - 0.25;
                    children.set2(i, p,
                            share * pop.get2(Numbers.toLong(mother), p)
                            + (1.0 - share) * pop.get2(Numbers.toLong(father), p));
                    children.set2(i + 1, p,
                            share * pop.get2(Numbers.toLong(father), p)
                            + (1.0 - share) * pop.get2(Numbers.toLong(mother), p));
                    if (project.utilities.nextRandom() < mutationRate) {
                        if ((double) g < (double) generations / 2.0) {
                            children.set2(i, p,
                                    children.get2(i, p)
                                    + NormalDistribution.inverse(project.utilities.nextRandom(), 0.0,
                                        spread * (highest.get(p) - lowest.get(p))));
                        } else {
                            children.set2(i, p,
                                    children.get2(i, p)
                                    + NormalDistribution.inverse(project.utilities.nextRandom(), 0.0,
                                        spread * (highest.get(p) - lowest.get(p)) / 4.0));
                        }
                    }
                    children.set2(i, p, Utilities.clamp(children.get2(i, p), lowest.get(p), highest.get(p)));
                    children.set2(i + 1, p, Utilities.clamp(children.get2(i + 1, p), lowest.get(p), highest.get(p)));
                }
            }
            // If stalled > 10 Then Exit For
            // temperature = temperature * 0.95
            for (i = 1; i <= size; i++) {
                for (int p = 1; p <= 6; p++) {
                    if (i == 1) {
                        pop.set2(i, p, best.get(p));
                    } else {
                        pop.set2(i, p, children.get2(i, p));
                    }
                }
            }
        }
        project.workbook.sheet("Results").range("A1").setValue("Parameter");
        project.workbook.sheet("Results").range("D1").setValue("Generation");
        project.workbook.sheet("Results").range("E1").setValue("Best error");
        project.workbook.sheet("Results").range("F1").setValue("Mean error");
        for (int p = 1; p <= 6; p++) {
            project.workbook.sheet("Results").cell(1 + p, 1)
                    .setValue(project.workbook.sheet("Settings").cell(7 + p, 1).value());
            project.workbook.sheet("Results").cell(1 + p, 2).setValue(best.get(p));
        }
        project.workbook.sheet("Results").range("A8").setValue("Error");
        project.workbook.sheet("Results").range("B8").setValue(bestError);
        project.workbook.sheet("Results").range("A9").setValue("Evaluations");
        project.workbook.sheet("Results").range("B9").setValue(Variants.ofLong(evaluations));
    }

    public void priceBonds() {
        VbDate settle = Variants.toDate(project.application.range("Settlement").value());
        double horizon = Variants.toDouble(project.application.range("Horizon").value());
        double b0 = Variants.toDouble(project.workbook.sheet("Settings").range("D8").value());
        double b1 = Variants.toDouble(project.workbook.sheet("Settings").range("D9").value());
        double b2 = Variants.toDouble(project.workbook.sheet("Settings").range("D10").value());
        double t1 = Variants.toDouble(project.workbook.sheet("Settings").range("D12").value());
        double t2 = Variants.toDouble(project.workbook.sheet("Settings").range("D13").value());
        VariantArray headings = VariantArray.of(1,
                Lists.of("Bond", "Fitted price", "Duration", "Forward", "House price", "House duration",
                    "House forward", "Verdict"));
        for (int c = 1; c <= 8; c++) {
            project.workbook.sheet("Results").cell(14, c).setValue(Variants.copied(headings.get(c)));
        }
        double r = 4.0;
        String verdict = "";
        while (!Variants.toText(project.workbook.sheet("Market").cellAt(r, BigInteger.ONE).value()).equals("")) {
            VbDate maturity = Variants.toDate(project.workbook.sheet("Market").cellAt(r, BigInteger.valueOf(2))
                    .value());
            double coupon = Variants.toDouble(project.workbook.sheet("Market").cellAt(r, BigInteger.valueOf(3))
                    .value());
            Object quoted = project.workbook.sheet("Market").cellAt(r, BigInteger.valueOf(4)).value();
            double clean = Curves.pvNss(settle, maturity, coupon, 100, best.get(1), best.get(2), best.get(3),
                    best.get(4), best.get(5), best.get(6)) - Curves.accruedInterest(settle, maturity, coupon, 100);
            Worksheet resultsWorksheet = project.workbook.sheet("Results");
            resultsWorksheet.cellAt(r + 11.0, BigInteger.ONE)
                    .setValue(project.workbook.sheet("Market").cellAt(r, BigInteger.ONE).value());
            resultsWorksheet.cellAt(r + 11.0, BigInteger.valueOf(2)).setValue(clean);
            resultsWorksheet.cellAt(r + 11.0, BigInteger.valueOf(3))
                    .setValue(
                        Curves.pvdNss(settle, maturity, coupon, best.get(1), best.get(2), best.get(3), best.get(4),
                            best.get(5), best.get(6)));
            resultsWorksheet.cellAt(r + 11.0, BigInteger.valueOf(4))
                    .setValue(
                        Curves.pvfNss(settle, maturity, coupon, 100, horizon, best.get(1), best.get(2), best.get(3),
                            best.get(4), best.get(5), best.get(6)));
            resultsWorksheet.cellAt(r + 11.0, BigInteger.valueOf(5))
                    .setValue(Curves.pvNs(settle, maturity, coupon, 100, b0, b1, b2, t1, t2)
                        - Curves.accruedInterest(settle, maturity, coupon, 100));
            resultsWorksheet.cellAt(r + 11.0, BigInteger.valueOf(6))
                    .setValue(Curves.pvdNs(settle, maturity, coupon, b0, b1, b2, t1, t2));
            resultsWorksheet.cellAt(r + 11.0, BigInteger.valueOf(7))
                    .setValue(Curves.pvfNs(settle, maturity, coupon, 100, horizon, b0, b1, b2, t1, t2));
            Object selected = VariantMath.subtract(quoted, clean);
            if (VariantOrder.magnitude(selected) > 0.1) {
                verdict = "Dear";
            } else if (VariantOrder.magnitude(selected) < -0.1) {
                verdict = "Cheap";
            } else {
                verdict = "Fair";
            }
            resultsWorksheet.cellAt(r + 11.0, BigInteger.valueOf(8)).setValue(verdict);
            r += 1.0;
        }
    }
}

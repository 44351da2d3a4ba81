package migrated.application;

import java.math.BigInteger;
import java.util.ArrayList;
import migrated.runtime.core.Lists;
import migrated.runtime.py.Aggregates;
import migrated.runtime.py.Builtins;
import migrated.runtime.py.Comparisons;
import migrated.runtime.py.Exceptions;
import migrated.runtime.py.Floats;
import migrated.runtime.py.InputOutput;
import migrated.runtime.py.Ints;
import migrated.runtime.py.Items;
import migrated.runtime.py.MathModule;
import migrated.runtime.py.PercentFormat;
import migrated.runtime.py.PrintStatement;
import migrated.runtime.py.PyDict;
import migrated.runtime.py.PyError;
import migrated.runtime.py.PyFile;
import migrated.runtime.py.PyIterator;
import migrated.runtime.py.PyRuntime;
import migrated.runtime.py.PyTuple;
import migrated.runtime.py.Python2Builtins;
import migrated.runtime.py.Python2DictMethods;
import migrated.runtime.py.TextMethods;
import migrated.runtime.py.Values;

/**
 * Prepares loan applications for the scoring model.
 *
 * Migrated from prepare.py.
 */
public final class PrepareModule {
    private final Program program;
    private final PyRuntime runtime;
    public boolean isMain = false;
    public BigInteger rejected = BigInteger.ZERO;

    public PrepareModule(Program program, PyRuntime runtime) {
        this.program = program;
        this.runtime = runtime;
    }

    /** The statements of the module. */
    public void run() {
        program.cleaning.run();
        rejected = BigInteger.ZERO;
        int debugLevel = 0;
        if (isMain) {
            main();
        }
    }

    public static String riskBand(BigInteger income, BigInteger debt, BigInteger age, BigInteger years,
            boolean ownsHome) {
        // TODO: ask the credit desk whether these limits still hold
        if (income.signum() > 0) {
            BigInteger ratio = Ints.floorDivide(debt.multiply(BigInteger.valueOf(100)), income);
            if (ratio.compareTo(BigInteger.valueOf(35)) < 0) {
                if (years.compareTo(BigInteger.valueOf(3)) >= 0) {
                    if (ownsHome) {
                        String band = "A";
                        return band;
                    } else {
                        String band = "B";
                        return band;
                    }
                } else {
                    return "C";
                }
            } else if (ratio.compareTo(BigInteger.valueOf(60)) < 0) {
                if (age.compareTo(BigInteger.valueOf(25)) >= 0) {
                    return "C";
                } else {
                    return "D";
                }
            } else {
                return "E";
            }
        } else {
            return "E";
        }
    }

    public static String formatRow(String ident, String region, BigInteger age, BigInteger years, BigInteger income,
            BigInteger debt, double mean, double spread, String band) {
        double score = Floats.divide(Ints.toReal(income) - mean, spread);
        if (score > 3.0) {
            score = 3.0;
        }
        // score = round(score, 1)
        return ident + ";" + region + ";" + age.toString() + ";" + years.toString() + ";"
                + PercentFormat.apply("%.3f", score, true) + ";"
                + Ints.floorDivide(debt, BigInteger.valueOf(1000)).toString() + ";" + band;
    }

    public void reject(BigInteger number, String reason) {
        rejected = rejected.add(BigInteger.ONE);
        PrintStatement.line(runtime.output, "line " + number.toString() + ": " + reason);
    }

    public static Object oldBand(Object income) {
        boolean value = Comparisons.holds(income, ">", BigInteger.valueOf(50_000));
        Object value2 = value ? Values.of("A") : value;
        return Values.isTrue(value2) ? value2 : "B";
    }

    public void main() {
        TupleList rows = new TupleList(new ArrayList<>());
        PyDict seen = PyDict.of(new ArrayList<>());
        BigInteger number = BigInteger.ZERO;
        BigInteger total = BigInteger.ZERO;
        PyFile source = Python2Builtins.open(runtime, "applications.csv", null, null);
        source.readLine();
        PyIterator iterator = Items.iterator(source);
        while (iterator.advance()) {
            String line = (String) iterator.current;
            number = number.add(BigInteger.ONE);
            StringList fields = new StringList(
                    Items.ofTexts(TextMethods.split(TextMethods.rStrip(line, null), ",", null)));
            if (fields.size() == 7) {
                if (!Python2DictMethods.hasKey(seen, fields.at(0))) {
                    try {
                        Object age = fields.at(2);
                        age = Builtins.intOperation(age, null);
                        BigInteger years = Ints.parse(fields.at(3), 10);
                        BigInteger income = CleaningModule.parseAmount(fields.at(4));
                        BigInteger debt = CleaningModule.parseAmount(fields.at(5));
                        if (Comparisons.holds(age, "<", BigInteger.valueOf(18))
                                || Comparisons.holds(age, ">", BigInteger.valueOf(99))) {
                            throw new PyError("ValueError", "age out of range");
                        }
                        seen.setItem(fields.at(0), number);
                        rows.append(new PyTuple(
                                Lists.of(fields.at(0), CleaningModule.cleanRegion(fields.at(1)),
                                    Builtins.intOperation(age, null), years, income, debt, fields.at(6).equals("Y"))));
                        total = total.add(income);
                    } catch (PyError raised) {
                        if (raised.isA("ValueError")) {
                            Object error = Exceptions.valueOf(raised);
                            reject(number, Python2Builtins.str(error));
                        } else {
                            throw raised;
                        }
                    }
                } else {
                    reject(number, "repeats line " + ((BigInteger) seen.item(fields.at(0))).toString());
                }
            } else {
                reject(number, "has " + Integer.toString(fields.size()) + " fields");
            }
        }
        source.close();
        if (!rows.isTrue()) {
            PrintStatement.line(runtime.output, "nothing to prepare");
            InputOutput.exit(BigInteger.valueOf(2));
        }
        // Scale the incomes.
        double mean = Floats.divide(Ints.toReal(total), (double) rows.size());
        double squares = 0.0;
        for (int index = 0; index < rows.size(); index++) {
            PyTuple row = rows.at(index);
            squares += (Ints.toReal((BigInteger) row.element(4)) - mean)
                    * (Ints.toReal((BigInteger) row.element(4)) - mean);
        }
        double value = MathModule.sqrt(Floats.divide(squares, (double) rows.size()));
        double spread = value != 0.0 ? value : 1.0;
        // Write the features.
        PyDict counts = PyDict.of(new ArrayList<>());
        PyFile target = Python2Builtins.open(runtime, "features.txt", "w", null);
        for (int index2 = 0; index2 < rows.size(); index2++) {
            PyTuple parts = rows.at(index2);
            String ident = (String) parts.element(0);
            String region = (String) parts.element(1);
            BigInteger ageNow = (BigInteger) parts.element(2);
            BigInteger yearsThere = (BigInteger) parts.element(3);
            BigInteger earned = (BigInteger) parts.element(4);
            BigInteger owed = (BigInteger) parts.element(5);
            boolean owns = (boolean) parts.element(6);
            String band = riskBand(earned, owed, ageNow, yearsThere, owns);
            counts.setItem(band, ((BigInteger) counts.get(band, BigInteger.ZERO)).add(BigInteger.ONE));
            PrintStatement.line(target, formatRow(ident, region, ageNow, yearsThere, earned, owed, mean, spread, band));
        }
        target.close();
        // Sum up.
        StringList elements = new StringList(
                Aggregates.sorted(new StringList(Python2DictMethods.keys(counts)), null, null, null));
        for (int index3 = 0; index3 < elements.size(); index3++) {
            String key = elements.at(index3);
            PrintStatement.item(runtime.output, key);
            PrintStatement.item(runtime.output, ((BigInteger) counts.item(key)).toString());
            PrintStatement.line(runtime.output,
                    Ints.floorDivide(((BigInteger) counts.item(key)).multiply(BigInteger.valueOf(100)),
                        BigInteger.valueOf(rows.size())).toString() + "%");
        }
        PrintStatement.line(runtime.output, "mean income " + Python2Builtins.str(mean));
        PrintStatement.line(runtime.output,
                Integer.toString(rows.size()) + " kept, " + rejected.toString() + " rejected");
    }
}

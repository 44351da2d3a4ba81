package migrated.bonds;

import java.util.ArrayList;
import java.util.List;
import migrated.runtime.core.DoubleList;
import migrated.runtime.vb.Variants;
import migrated.runtime.vb.VbArray;
import migrated.runtime.vb.VbError;

/** An array of Double, with VB's bounds. */
public final class DoubleArray extends VbArray {
    public List<Double> items = new DoubleList();

    public static DoubleArray sized(int lower, int upper) {
        return sizedTo(new ArrayList<>(List.of(lower, upper)));
    }

    public static DoubleArray sizedTo(List<Integer> bounds) {
        DoubleArray array = new DoubleArray();
        array.setBounds(bounds);
        array.resize(array.count());
        return array;
    }

    /** The array takes the items for its own. */
    public static DoubleArray of(int lower, List<Double> items) {
        DoubleArray array = new DoubleArray();
        array.setBounds(new ArrayList<>(List.of(lower, lower + items.size() - 1)));
        array.items = items;
        return array;
    }

    public double get(int index) {
        if (index < lowest || index > highest) {
            throw VbError.of(9);
        }
        return items.get(index - lowest);
    }

    public void set(int index, double value) {
        if (index < lowest || index > highest) {
            throw VbError.of(9);
        }
        items.set(index - lowest, value);
    }

    public double get2(int row, int column) {
        return items.get(place2(row, column) - 1);
    }

    public void set2(int row, int column, double value) {
        items.set(place2(row, column) - 1, value);
    }

    public DoubleArray copy() {
        DoubleArray array = new DoubleArray();
        array.assign(this);
        return array;
    }

    public void assign(DoubleArray other) {
        List<Double> copies = new DoubleList();
        for (double item : other.items) {
            copies.add(item);
        }
        setBounds(other.boundsOf());
        items = copies;
    }

    @Override
    public int elementType() {
        return 5;
    }

    @Override
    public String elementName() {
        return "Double";
    }

    @Override
    public Object valueAt(int position) {
        return items.get(position - 1);
    }

    @Override
    public void putValue(int position, Object value) {
        items.set(position - 1, Variants.toDouble(value));
    }

    @Override
    public void resize(int size) {
        if (size == 0) {
            items = new DoubleList();
        }
        while (items.size() > size) {
            items.remove(items.size() - 1);
        }
        for (int added = items.size() + 1; added <= size; added++) {
            items.add(0.0);
        }
    }

    @Override
    public VbArray duplicate() {
        return copy();
    }
}

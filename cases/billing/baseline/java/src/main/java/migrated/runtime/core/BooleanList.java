package migrated.runtime.core;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** A list that keeps its items in an array of boolean, where an ArrayList would keep an object for each. */
public final class BooleanList extends AbstractList<Boolean> implements RandomAccess {
    private boolean[] items = new boolean[8];
    private int size;

    @Override
    public int size() {
        return size;
    }

    @Override
    public Boolean get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    @Override
    public Boolean set(int index, Boolean item) {
        boolean former = items[Objects.checkIndex(index, size)];
        items[index] = item;
        return former;
    }

    @Override
    public boolean add(Boolean item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
        return true;
    }

    @Override
    public void add(int index, Boolean item) {
        Objects.checkIndex(index, size + 1);
        add(item);
        System.arraycopy(items, index, items, index + 1, size - 1 - index);
        items[index] = item;
    }

    @Override
    public Boolean remove(int index) {
        boolean former = items[Objects.checkIndex(index, size)];
        size--;
        System.arraycopy(items, index + 1, items, index, size - index);
        return former;
    }
}

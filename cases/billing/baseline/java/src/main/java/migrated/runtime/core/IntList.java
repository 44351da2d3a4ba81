package migrated.runtime.core;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** A list that keeps its items in an array of int, where an ArrayList would keep an object for each. */
public final class IntList extends AbstractList<Integer> implements RandomAccess {
    private int[] items = new int[8];
    private int size;

    @Override
    public int size() {
        return size;
    }

    @Override
    public Integer get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    @Override
    public Integer set(int index, Integer item) {
        int former = items[Objects.checkIndex(index, size)];
        items[index] = item;
        return former;
    }

    @Override
    public boolean add(Integer item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
        return true;
    }

    @Override
    public void add(int index, Integer item) {
        Objects.checkIndex(index, size + 1);
        add(item);
        System.arraycopy(items, index, items, index + 1, size - 1 - index);
        items[index] = item;
    }

    @Override
    public Integer remove(int index) {
        int former = items[Objects.checkIndex(index, size)];
        size--;
        System.arraycopy(items, index + 1, items, index, size - index);
        return former;
    }
}

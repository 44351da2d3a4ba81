package migrated.application;

import java.util.List;
import migrated.runtime.py.PyList;
import migrated.runtime.py.PyTuple;

public final class TupleList extends PyList {
    public TupleList(List<Object> items) {
        super(items);
    }

    public PyTuple at(int index) {
        return (PyTuple) element(index);
    }

    public void put(int index, PyTuple value) {
        setElement(index, value);
    }
}

package migrated.application;

import java.util.List;
import migrated.runtime.py.PyList;

public final class StringList extends PyList {
    public StringList(List<Object> items) {
        super(items);
    }

    public String at(int index) {
        return (String) element(index);
    }

    public void put(int index, String value) {
        setElement(index, value);
    }
}

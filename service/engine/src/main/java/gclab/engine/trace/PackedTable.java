package gclab.engine.trace;

import java.util.Arrays;
import tools.jackson.core.JsonGenerator;

/** Packed columns of one length. */
final class PackedTable {
    private final String[] names;
    private final PackedNumbers[] columns;
    private int count;
    private int column;

    PackedTable(String... names) {
        this.names = names;
        this.columns = new PackedNumbers[names.length];
        Arrays.setAll(columns, each -> new PackedNumbers());
    }

    /** Fills the next cell, row by row. A call for a whole row would make an array for each. */
    PackedTable add(long cell) {
        columns[column++].add(cell);
        if (column == columns.length) {
            column = 0;
            count++;
        }
        return this;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Writes its properties into an object that is open. */
    void write(JsonGenerator out) {
        out.writeNumberProperty("count", count);
        for (int each = 0; each < names.length; each++) {
            columns[each].write(names[each], out);
        }
    }
}

package gclab.engine.trace;

import java.util.Arrays;
import tools.jackson.core.JsonGenerator;

/** Packed columns of one length. */
final class PackedTable {
    private final String[] names;
    private final PackedNumbers[] columns;
    private int count;

    PackedTable(String... names) {
        this.names = names;
        this.columns = new PackedNumbers[names.length];
        Arrays.setAll(columns, column -> new PackedNumbers());
    }

    void add(long... row) {
        for (int column = 0; column < row.length; column++) {
            columns[column].add(row[column]);
        }
        count++;
    }

    /** Writes its properties into an object that is open. */
    void write(JsonGenerator out) {
        out.writeNumberProperty("count", count);
        for (int column = 0; column < names.length; column++) {
            columns[column].write(names[column], out);
        }
    }
}

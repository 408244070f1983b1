package gclab.engine.trace;

import org.jspecify.annotations.Nullable;

/** The operands of the change or step last decoded, by position. One is reused for a whole replay. */
final class Operands {
    final long[] numbers = new long[Op.MOST_OPERANDS];
    final @Nullable String[] texts = new String[Op.MOST_OPERANDS];

    /** Each value's target, as {@link FieldPool} keeps it. The id that a dangling one names is among the texts. */
    final int[] targets = new int[Op.MOST_OPERANDS];

    ItemTable.Shape shape = ItemTable.Shape.UNNAMED;
    private final ItemTable table;

    Operands(ItemTable table) {
        this.table = table;
    }

    String text(int i) {
        String text = texts[i];
        if (text == null) {
            throw new CorruptTrace("a name is missing");
        }
        return text;
    }

    /** An operand that must be from 0 to {@code most}. */
    int index(int i, int most) {
        CorruptTrace.unless(numbers[i] >= 0 && numbers[i] <= most, "an index is out of range");
        return (int) numbers[i];
    }

    @Nullable
    Item target(int i) {
        if (targets[i] == FieldPool.DANGLING) {
            return Item.gone(table, text(i));
        }
        return targets[i] == FieldPool.NO_TARGET ? null : table.named(targets[i]);
    }

    Cell cell(int name, int value) {
        return new Cell(texts[name], numbers[value], target(value));
    }
}

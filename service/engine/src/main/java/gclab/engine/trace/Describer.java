package gclab.engine.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts one step's changes and sentence into words. */
final class Describer {
    final List<Map<String, @Nullable Object>> changes = new ArrayList<>();
    final List<String> objects = new ArrayList<>();
    private final Picture picture;
    private final Operands in;

    Describer(Picture picture, Operands in) {
        this.picture = picture;
        this.in = in;
    }

    void addChange(Op op) {
        if (op.names[0].equals("-")) {
            return;
        }
        Map<String, @Nullable Object> change = new LinkedHashMap<>();
        change.put("op", op.jsonName);
        for (int i = 0; i < op.types.length; i++) {
            if (!op.names[i].equals("-")) {
                change.put(op.names[i], operand(op, i));
            }
        }
        changes.add(change);
    }

    private @Nullable Object operand(Op op, int i) {
        return switch (op.types[i]) {
            case OBJECT -> picture.item(in.numbers[i]).id();
            case NUMBER -> in.numbers[i];
            case OPTIONAL -> in.numbers[i] == Op.ABSENT ? null : in.numbers[i];
            case FLAG -> in.numbers[i] != 0;
            case TEXT -> in.texts[i];
            case WORD -> Words.json(in.numbers[i]);
            case NAMES -> in.shape.names();
            case VALUE ->
                op == Op.LIST || op == Op.WEAK
                        ? in.cell(i, i).plain()
                        : in.cell(i, i).located();
        };
    }

    String text(Sentence sentence) {
        List<String> words = new ArrayList<>();
        int operand = 0;
        for (int blank = 0; blank < sentence.blanks.length(); blank++, operand++) {
            long number = in.numbers[operand];
            words.add(
                    switch (sentence.blanks.charAt(blank)) {
                        case 'o' -> mention(picture.item(number));
                        case 'f' -> field(picture.item(number), in.numbers[++operand]);
                        case 'v' -> value(in.cell(operand, operand));
                        case 'r' -> root(number);
                        case 'w' -> Words.text(number);
                        case 's' -> in.text(operand);
                        default -> Long.toString(number);
                    });
        }
        return sentence.filledWith(words);
    }

    private String mention(Item item) {
        if (!objects.contains(item.id())) {
            objects.add(item.id());
        }
        return item.id();
    }

    private String field(Item holder, long field) {
        String name =
                field >= 0 && field < holder.names().size() ? holder.names().get((int) field) : null;
        return mention(holder) + (name == null ? "[" + field + "]" : "." + name);
    }

    private String value(Cell cell) {
        Item target = cell.target();
        if (target != null) {
            return mention(target);
        }
        String plain = String.valueOf(cell.plain());
        return picture.facts.getOrDefault(Picture.INTEGER_NAMES, Map.of()).getOrDefault(plain, plain);
    }

    /** Roots are counted through the globals and on up each thread's stack in turn. */
    private String root(long index) {
        String name = picture.root(index).name();
        if (name != null) {
            return name;
        }
        return index < picture.globals.size() ? "root " + (index + 1) : "a temporary";
    }
}

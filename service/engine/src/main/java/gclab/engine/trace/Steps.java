package gclab.engine.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Plays encoded changes onto a picture, a step at a time. */
final class Steps {
    private static final int MOST_CUES = 1024;

    /** A cue as a segment defines it. */
    @SuppressWarnings("ArrayRecordComponent") // Cues are never compared.
    record Defined(String kind, long listingLine, Sentence sentence, Op.Type[] blanks) {}

    final Operands operands;
    private final Picture picture;
    private final BiConsumer<Op, Operands> apply;
    private Decoder in;
    private final List<Defined> cues = new ArrayList<>();

    Steps(Content content, Picture picture) {
        this(new Decoder(content, 0, picture.table, null), picture, picture::apply);
    }

    private Steps(Decoder in, Picture picture, BiConsumer<Op, Operands> apply) {
        this.in = in;
        this.operands = new Operands(picture.table);
        this.picture = picture;
        this.apply = apply;
    }

    /** Tells of the objects that are named and of the changes, but makes none. Their values are not read. */
    static void skim(Content content, IntConsumer onObject, BiConsumer<Op, Operands> onChange) {
        Picture unused = new Picture();
        new Steps(new Decoder(content, 0, unused.table, onObject), unused, onChange).playToEnd();
    }

    void playKeyframe() {
        int code;
        do {
            code = in.code();
            CorruptTrace.unless(code < Op.FIRST_STEP_CODE, "a step is in the keyframe");
        } while (change(code) != Op.END_OF_KEYFRAME);
        in = in.afresh();
    }

    /** Plays up to the end of the next step, whose blanks are then in {@link #operands}. */
    Defined playStep(@Nullable Consumer<Op> onChange) {
        picture.endStep();
        int code;
        while ((code = in.code()) < Op.FIRST_STEP_CODE) {
            Op op = change(code);
            if (onChange != null) {
                onChange.accept(op);
            }
        }
        return readBlanks(code);
    }

    void playToEnd() {
        while (!in.atEnd()) {
            int code = in.code();
            if (code < Op.FIRST_STEP_CODE) {
                change(code);
            } else {
                readBlanks(code);
                picture.endStep();
            }
        }
        picture.endStep();
    }

    private Defined readBlanks(int code) {
        Defined cue = cues.get(code - Op.FIRST_STEP_CODE);
        in.read(cue.blanks, operands);
        picture.changingStep++;
        return cue;
    }

    private Op change(int code) {
        Op op = Op.of(code);
        in.read(op, operands);
        if (op == Op.CUE) {
            define(operands.text(0), operands.numbers[1], new Sentence(operands.text(2)));
        } else if (op == Op.AFRESH) {
            in = in.afresh();
            cues.clear();
        }
        apply.accept(op, operands);
        return op;
    }

    private void define(String kind, long listingLine, Sentence sentence) {
        List<Op.Type> types = new ArrayList<>();
        for (int i = 0; i < sentence.blanks.length(); i++) {
            switch (sentence.blanks.charAt(i)) {
                case 'o' -> types.add(Op.Type.OBJECT);
                case 'f' -> types.addAll(List.of(Op.Type.OBJECT, Op.Type.NUMBER));
                case 'v' -> types.add(Op.Type.VALUE);
                case 's' -> types.add(Op.Type.TEXT);
                default -> types.add(Op.Type.NUMBER);
            }
        }
        CorruptTrace.unless(types.size() <= Op.MOST_OPERANDS && cues.size() < MOST_CUES, "too many cues or blanks");
        cues.add(new Defined(kind, listingLine, sentence, types.toArray(new Op.Type[0])));
        in.addCue();
    }
}

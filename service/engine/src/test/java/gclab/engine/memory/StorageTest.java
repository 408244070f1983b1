package gclab.engine.memory;

import static org.assertj.core.api.Assertions.assertThat;

import gclab.engine.model.Layout;
import gclab.engine.model.Limits;
import gclab.engine.model.TraceMode;
import gclab.engine.trace.Listing;
import gclab.engine.trace.Recorder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The ways in which memory rearranges itself for speed change nothing that it holds. */
class StorageTest {
    @Test
    void aTableAgreesWithAMapAsItsAddressesGrowLessAligned() {
        Random random = new Random(1);
        long base = 1_001;
        AddressTable table = new AddressTable(base);
        Map<Long, Integer> model = new HashMap<>();
        for (int bits : new int[] {12, 8, 6, 3, 0}) {
            for (int i = 0; i < 500; i++) {
                long offset = random.nextLong(-512, i % 4 == 0 ? 1 << 26 : 1 << 16);
                long address = base + (offset >> bits << bits);
                model.put(address, random.nextInt(-2, 5));
                table.put(address, model.get(address));
            }
            for (long address : model.keySet()) {
                for (long near = address - 1; near <= address + 1; near++) {
                    assertThat(table.get(near)).isEqualTo(model.getOrDefault(near, 0));
                }
            }
        }
    }

    @Test
    void afterManyObjectsGoTheirRecordsAreEachUsedOnceMore() {
        Memory memory = new Memory(
                new Layout(0, 20_000, List.of(), List.of(), null),
                Limits.DEFAULT,
                new Recorder(TraceMode.NONE, new Listing(List.of()), segment -> {}));
        memory.trace.on = false;
        for (int address = 0; address < 20_000; address++) {
            memory.create(address, 1, 0, address % 23, address, true);
        }
        Set<Integer> spare = new HashSet<>();
        for (int address = 1; address < 20_000; address += 2) {
            spare.add(memory.at(address));
            memory.destroy(memory.at(address));
        }

        for (int address = 1; address < 20_000; address += 2) {
            assertThat(spare.remove(memory.create(address, 1, 0, address % 23, address, true)))
                    .isTrue();
        }
        for (int address = 0; address < 20_000; address++) {
            assertThat(memory.fieldCount(memory.at(address))).isEqualTo(address % 23);
        }
    }
}

package univac.cobol.code;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import univac.cpu.Opcode;

/** Which register addresses which page of static storage. */
final class Pages {
    private static final List<Integer> PERMANENT_REGISTERS = List.of(8, 9, 10, 12);

    private final Map<Integer, Integer> registers = new LinkedHashMap<>();

    Pages(Deque<Line> lines) {
        Map<Integer, Integer> uses = new TreeMap<>();
        for (Line line : lines) {
            if (line instanceof Line.Instruction instruction) {
                for (Address operand : instruction.operands()) {
                    if (operand instanceof Address.Static item && page(item) != 0) {
                        uses.merge(page(item), 1, Integer::sum);
                    }
                }
            }
        }
        uses.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .limit(PERMANENT_REGISTERS.size())
                .forEachOrdered(use -> registers.put(use.getKey(), PERMANENT_REGISTERS.get(registers.size())));
    }

    private static int page(Address.Static item) {
        return Math.floorDiv(item.offset(), Layout.PAGE_SIZE) * Layout.PAGE_SIZE;
    }

    /** Takes the lines, and gives each static operand a base. One that has no permanent register borrows R15 or R14. */
    List<Line> resolve(Deque<Line> lines) {
        List<Line> resolved = new ArrayList<>();
        Map<Integer, Integer> borrowed = new HashMap<>();
        while (!lines.isEmpty()) {
            Line line = lines.remove();
            if (line instanceof Line.LoadPages) {
                registers.forEach((page, register) -> resolved.add(load(register, page)));
            } else if (line instanceof Line.Instruction instruction) {
                resolved.add(resolve(instruction, borrowed, resolved));
                if (changesLinkRegisters(instruction)) {
                    borrowed.clear();
                }
            } else {
                resolved.add(line);
                if (line instanceof Line.Define || line instanceof Line.Landing) {
                    borrowed.clear();
                }
            }
        }
        return resolved;
    }

    private static boolean changesLinkRegisters(Line.Instruction instruction) {
        return instruction.opcode().format().length() <= Literal.WORD && instruction.secondByte() >> 4 >= Emitter.LINK;
    }

    private Line resolve(Line.Instruction instruction, Map<Integer, Integer> borrowed, List<Line> before) {
        List<Address> operands = new ArrayList<>();
        for (Address operand : instruction.operands()) {
            if (!(operand instanceof Address.Static item)) {
                operands.add(operand);
                continue;
            }
            int page = page(item);
            int register =
                    page == 0 ? Emitter.SAVE_AREA : registers.getOrDefault(page, Emitter.ENTRY - operands.size());
            if (register >= Emitter.LINK && !Objects.equals(borrowed.put(register, page), page)) {
                before.add(load(register, page));
            }
            operands.add(new Address.Based(register, item.offset() - page));
        }
        return new Line.Instruction(instruction.opcode(), instruction.secondByte(), List.copyOf(operands));
    }

    private static Line load(int register, int page) {
        return new Line.Instruction(Opcode.L, register << 4, List.of(Address.of(new Literal.StaticAddress(page))));
    }
}

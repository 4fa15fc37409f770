package univac.asm.link;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModule.Relocation;
import univac.os3.module.ObjectModule.Text;

/** Finds a module's constants that are the whole address of an external name, with nothing added or taken away. */
final class PlainAddresses {
    static final int LENGTH = 3;

    private PlainAddresses() {}

    static List<Relocation> of(ObjectModule module) {
        byte[] image = new byte[module.length()];
        for (Text text : module.texts()) {
            System.arraycopy(text.bytes(), 0, image, text.offset(), text.bytes().length);
        }
        Map<Integer, Long> terms =
                module.relocations().stream().collect(Collectors.groupingBy(Relocation::offset, Collectors.counting()));
        return module.relocations().stream()
                .filter(constant ->
                        constant.reference() != Relocation.SELF && !constant.subtract() && constant.length() >= LENGTH)
                .filter(constant -> terms.getOrDefault(constant.offset(), 0L) == 1)
                .filter(constant ->
                        new BigInteger(1, image, constant.offset() + constant.length() - LENGTH, LENGTH).signum() == 0)
                .toList();
    }
}

package univac.cpu.translate.emit;

import univac.cpu.Storage;
import univac.cpu.translate.region.RegionCache;

/** Storage as translated code reaches it: 1, 2, 4 or 8 bytes at a time, at absolute addresses that have been checked. */
final class HostAccess {
    private final ArrayAccess access;
    private final Value bytes;
    private final Value nearness;

    HostAccess(Bytecode code, Storage storage) {
        access = ArrayAccess.best(code);
        bytes = code.constant(storage.bytes);
        nearness = code.constant(RegionCache.of(storage).nearness);
    }

    Value bytes() {
        return bytes;
    }

    /** See {@link RegionCache#nearness}. */
    Value nearness(Value address) {
        return access.get(nearness, address, 1).and(0xFF);
    }

    /** As an unsigned long. */
    Value load(Value address, int width) {
        Value value = access.get(bytes, address, width);
        return switch (width) {
            case Long.BYTES -> value;
            case Integer.BYTES -> value.unsigned();
            default -> value.and(Storage.mask(width)).signed();
        };
    }

    /** Stores the last bytes of a long. */
    Value store(Value address, int width, Value value) {
        return access.set(bytes, address, width, width == Long.BYTES ? value : value.low());
    }

    Value copy(Value target, Value source, int width) {
        return access.copy(bytes, target, source, width);
    }
}

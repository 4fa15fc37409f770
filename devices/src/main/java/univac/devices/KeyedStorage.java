package univac.devices;

import univac.cpu.Storage;

/** Main storage, under the key of a channel address word. */
record KeyedStorage(Storage storage, int key) implements ChannelMemory {
    @Override
    public CommandWord word(int address) {
        if (address % CommandWord.BYTES != 0) {
            throw new Check(Status.PROGRAM_CHECK);
        }
        check(address, CommandWord.BYTES, false);
        return CommandWord.of(storage.getDoubleword(address));
    }

    @Override
    public byte[] fetch(int address, int length) {
        check(address, length, false);
        return storage.read(address, length);
    }

    @Override
    public void store(int address, byte[] bytes) {
        check(address, bytes.length, true);
        storage.write(address, bytes);
    }

    private void check(int address, int length, boolean storing) {
        if (!storage.contains(address, length)) {
            throw new Check(Status.PROGRAM_CHECK);
        }
        for (int at = address; at < address + length; at += Storage.KEY_BLOCK - at % Storage.KEY_BLOCK) {
            if (!(storing ? storage.mayStore(key, at) : storage.mayFetch(key, at))) {
                throw new Check(Status.PROTECTION_CHECK);
            }
        }
    }
}

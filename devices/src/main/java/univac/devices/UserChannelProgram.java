package univac.devices;

import java.nio.ByteBuffer;

/** A channel program that a problem program has built in its own storage, run under the supervisor's eye. */
public final class UserChannelProgram {
    private UserChannelProgram() {}

    /** The program's storage, and what its job may do. */
    public interface Owner {
        boolean owns(int address, int length);

        byte[] fetch(int address, int length);

        void store(int address, byte[] bytes);

        /** Asked just before a command that would change a pack or a reel. */
        boolean mayWrite();
    }

    /** Runs it to its end. What the owner does not allow ends it with a protection check. */
    public static Ending run(Device device, int address, Owner owner) {
        return Subchannel.run(new Guarded(device, owner), device, address);
    }

    private record Guarded(Device device, Owner owner) implements ChannelMemory {
        @Override
        public CommandWord word(int address) {
            if (address % CommandWord.BYTES != 0) {
                throw new Check(Status.PROGRAM_CHECK);
            }
            CommandWord word = CommandWord.of(
                    ByteBuffer.wrap(fetch(address, CommandWord.BYTES)).getLong());
            require(!writes(word.command()) || owner.mayWrite());
            return word;
        }

        @Override
        public byte[] fetch(int address, int length) {
            require(owner.owns(address, length));
            return owner.fetch(address, length);
        }

        @Override
        public void store(int address, byte[] bytes) {
            require(owner.owns(address, bytes.length));
            owner.store(address, bytes);
        }

        /** A disc's searches have the form of writes, and change nothing. */
        private boolean writes(int command) {
            if (device instanceof TapeDrive) {
                return command == TapeDrive.WRITE || command == TapeDrive.WRITE_MARK || command == TapeDrive.ERASE;
            }
            return device instanceof DiscDrive && (command & 0x63) == 0x01;
        }

        private static void require(boolean allowed) {
            if (!allowed) {
                throw new Check(Status.PROTECTION_CHECK);
            }
        }
    }
}

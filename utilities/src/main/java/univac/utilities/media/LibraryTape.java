package univac.utilities.media;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.os3.program.Access;

/**
 * Writes and reads the blocks of a library on tape.
 *
 * <p>The library is one tape file of undefined records, with labels if the reel has them. Each block starts with its
 * number (3 bytes) and an EBCDIC letter.
 *
 * <table>
 * <caption>The blocks</caption>
 * <tr><th>Letter<th>The rest of the block
 * <tr><td>V<td>{@code U9LB}, and the version 1 (1). The numbers start from 1 here.
 * <tr><td>H<td>A module's type letter, {@code P} if it is a prefix loader, its version (4 digits), its name
 * <tr><td>T<td>Up to 4,000 bytes of the module
 * <tr><td>E<td>The module's length and CRC-32 (4 each)
 * <tr><td>Z<td>Nothing: the end of what one step wrote
 * </table>
 */
public final class LibraryTape {
    public static final String NO_VERSION = "0000";
    private static final int TEXT = 4000;

    /** A library is read into memory whole. */
    private static final int MOST_BYTES = 100_000_000;

    private static final int MOST_BLOCKS = 1_000_000;

    public static final Access ACCESS = NumberedBlocks.access(NumberedBlocks.PREFIX + TEXT);

    /** A module of the tape. A prefix is a copy of the tape loader, which stands before a load module. */
    public record Module(Member member, String version, boolean isPrefix, byte[] content) {}

    /** Gives null at the end. */
    public interface Source {
        byte @Nullable [] next();
    }

    private static final class Bounded implements Source {
        private final Source tape;
        private final NumberedBlocks blocks;
        private long bytes;
        private int count;

        Bounded(Source tape, NumberedBlocks blocks) {
            this.tape = tape;
            this.blocks = blocks;
        }

        @Override
        public byte @Nullable [] next() {
            byte[] block = tape.next();
            if (block != null) {
                bytes += block.length;
                count++;
            }
            if (bytes > MOST_BYTES || count > MOST_BLOCKS) {
                throw blocks.fault(String.format(
                        Locale.ROOT, "A LIBRARY ON TAPE HAS AT MOST %d BYTES AND %d BLOCKS", MOST_BYTES, MOST_BLOCKS));
            }
            return block;
        }
    }

    private final Consumer<byte[]> output;
    private final NumberedBlocks blocks = blocks();

    public LibraryTape(Consumer<byte[]> output) {
        this.output = output;
        output.accept(blocks.first(new byte[0]));
    }

    public void write(Module module) {
        byte[] content = module.content();
        String kind = module.member().letter() + (module.isPrefix() ? "P" : " ");
        byte[] header = Ebcdic.encode(
                "%s%s%-8s".formatted(kind, module.version(), module.member().name()));
        output.accept(blocks.next('H', header));
        for (int at = 0; at < content.length; at += TEXT) {
            output.accept(blocks.next('T', ArrayUtils.subarray(content, at, at + TEXT)));
        }
        output.accept(blocks.next('E', transferRecord(content)));
    }

    public void end() {
        output.accept(blocks.next('Z', new byte[0]));
    }

    /** Throws {@link NumberedBlocks.Fault}. */
    public static List<Module> read(Source tape) {
        NumberedBlocks blocks = blocks();
        Source source = new Bounded(tape, blocks);
        List<Module> modules = new ArrayList<>();
        boolean ended = false;
        for (byte[] bytes = source.next(); bytes != null; bytes = source.next()) {
            NumberedBlocks.Block block = blocks.open(bytes);
            ended = block.kind() == 'Z';
            if (!ended && block.kind() != 'V') {
                modules.add(module(block, source, blocks));
            }
        }
        if (!ended) {
            throw blocks.fault("THE TAPE ENDS BEFORE THE LIBRARY DOES");
        }
        return modules;
    }

    private static Module module(NumberedBlocks.Block header, Source source, NumberedBlocks blocks) {
        String text = header.text(header.body().remaining());
        if (header.kind() != 'H' || !text.matches("[SPOL][P ]\\d{4}.+")) {
            throw blocks.fault("IT SHOULD BE THE HEADER OF A MODULE");
        }
        Member member = new Member(Member.type(text.substring(0, 1)).orElseThrow(), text.substring(6));
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (byte[] bytes = source.next(); bytes != null; bytes = source.next()) {
            NumberedBlocks.Block block = blocks.open(bytes);
            byte[] body = block.take(block.body().remaining());
            if (block.kind() == 'E' && Arrays.equals(body, transferRecord(content.toByteArray()))) {
                return new Module(member, text.substring(2, 6), text.charAt(1) == 'P', content.toByteArray());
            }
            if (block.kind() != 'T') {
                break;
            }
            content.writeBytes(body);
        }
        throw blocks.fault(member.title() + " HAS NO TRANSFER RECORD THAT AGREES WITH ITS TEXT");
    }

    private static byte[] transferRecord(byte[] content) {
        CRC32 check = new CRC32();
        check.update(content);
        return ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(content.length)
                .putInt((int) check.getValue())
                .array();
    }

    private static NumberedBlocks blocks() {
        return new NumberedBlocks("U9LB", 1, "A LIBRARY THAT LIBS WROTE");
    }
}

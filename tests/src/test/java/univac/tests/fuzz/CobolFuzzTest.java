package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import univac.cpu.Model;
import univac.tests.CobolStep;

/**
 * An input's first byte chooses the compiler, the model and the options. The rest is a source, and then the members
 * that it may copy.
 */
class CobolFuzzTest extends FuzzTarget {
    private static final List<String> COMPILERS = List.of("COBL85", "COBL74", "COBOL", "COBOLB");
    private static final List<String> OPTIONS = List.of("LST=N", "LST=N,SUBCK=YES", "LST=N,SYNCHK=YES", "LST=(O,P,C)");
    private static final Pattern WORD = Pattern.compile("[-\\w\\x80-\\xDF]+");
    private static final Pattern DAMAGE = Pattern.compile("[\\x80-\\xDF]");

    @Override
    List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String folder : List.of("src/test/resources/cobol", "src/test/resources/cobol-seeds")) {
            for (byte[] source : files(folder, ".cob")) {
                seeds.add(ArrayUtils.insert(0, source, (byte) (seeds.size() * 4)));
                seeds.add(ArrayUtils.insert(0, source, (byte) (seeds.size() * 11)));
            }
        }
        return seeds;
    }

    @Override
    void read(byte[] input) {
        if (input.length > 0) {
            int choices = input[0] & 0xFF;
            new CobolStep(withWordsExchanged(new String(input, 1, input.length - 1, ISO_8859_1)))
                    .compile(
                            COMPILERS.get(choices % 4), Model.values()[choices / 8 % 2], OPTIONS.get(choices / 16 % 4));
        }
    }

    /** A misspelt word stops at the parser, so many a damaged one is made another word of the text, which goes deeper. */
    private static String withWordsExchanged(String text) {
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        return WORD.matcher(text)
                .replaceAll(word -> DAMAGE.matcher(word.group()).find()
                        ? words.get(Math.floorMod(word.group().hashCode(), words.size()))
                        : word.group());
    }

    @Override
    int mutations() {
        return 200;
    }
}

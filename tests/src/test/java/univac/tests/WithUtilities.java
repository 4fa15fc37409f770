package univac.tests;

import static univac.tests.Jobs.job;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.disks.Image;
import univac.disks.TapeImage;
import univac.disks.TapeItem;

/** What the tests of the utility routines share. */
abstract class WithUtilities extends WithImages {
    /** Runs cards as the job UTIL. Options are parted by blanks, and a word that ends like an image's name is mounted. */
    Run run(String options, String... cards) {
        Stream<String> words = Stream.of(StringUtils.split(options))
                .flatMap(word -> word.matches(".*\\.(aws|tap|ckd|8410)(,ro)?")
                        ? Stream.of(
                                "--mount", word.replaceFirst("[^=]*$", Matcher.quoteReplacement(folder + "/") + "$0"))
                        : Stream.of(word));
        return Run.jobs(folder, job("UTIL", cards), words.toArray());
    }

    /** The lines that are not blank, with their blanks squeezed. */
    static List<String> listing(Run run) {
        return run.lines("UTIL/PRNTR.txt").stream()
                .map(StringUtils::normalizeSpace)
                .filter(StringUtils::isNotEmpty)
                .toList();
    }

    /** What a reel holds, as text, with an asterisk for each tape mark. */
    List<String> blocks(String name) {
        List<String> blocks = new ArrayList<>();
        try (TapeImage reel = (TapeImage) Image.open(folder.resolve(name), true)) {
            for (TapeItem item = reel.read(); item != TapeItem.Mark.END; item = reel.read()) {
                blocks.add(item instanceof TapeItem.Block block ? Ebcdic.decode(block.data()) : "*");
            }
        }
        return blocks;
    }

    /** Writes a reel as {@link #blocks} gives it. */
    void record(String name, List<String> blocks) {
        try (TapeImage reel = (TapeImage) Image.open(folder.resolve(name), false)) {
            for (String block : blocks) {
                if (block.equals("*")) {
                    reel.writeMark();
                } else {
                    reel.write(Ebcdic.encode(block));
                }
            }
        }
    }
}
